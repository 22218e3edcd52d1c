package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/internal/spelling"
	"krdbg/internal/words"
	"krdbg/model/service"
)

// This file warns of a name that some action needs, and that nothing gives a value.

// lacksValue reports whether an action needs a name that nothing gives a value.
func (r *reviewer) lacksValue(usage *service.Usage) bool {
	return slices.ContainsFunc(usage.Needs, func(n service.Name) bool { return !r.given[n] })
}

// checkValues returns a problem for the first name that a served action needs and nothing gives a value, or nil. Each
// name is reported only once.
func (c *actionChecker) checkValues(st statement) *problem {
	for _, n := range st.usage.Needs {
		if c.given[n] || c.warned[n] {
			continue
		}
		c.warned[n] = true

		cause := "nothing gives " + cite(n.Text) + " a value"
		if n.Of == service.OfField {
			cause = "nothing adds a field " + cite(n.Text)
		}
		start, end := c.source.Span(st.index)
		offset := start + indexOfWord(c.source.Text.Content[start:end], n.Text)
		return problemAt(offset, cause, c.howToGive(n, st.Action().String()))
	}
	return nil
}

// indexOfWord returns the offset at which a word first stands whole in a text, or 0 if it never does.
func indexOfWord(text, word string) int {
	s := scan(text)
	for s.peek() != endOfText {
		start := s.pos
		if s.word() == word {
			return start
		}
		if s.pos == start {
			s.next()
		}
	}
	return 0
}

// howToGive returns the mend for a name that an action needs.
func (r *reviewer) howToGive(n service.Name, action string) string {
	ours, isForeign := foreignConstants[strings.ToLower(n.Text)]
	if isForeign && n.Of != service.OfField && n.Of != service.OfMachine {
		return "Write `" + ours + "`."
	}
	if meant, ok := r.nearestGiven(n); ok {
		return "Did you mean " + cite(meant) + "?"
	}

	name := words.Shorten(n.Text, longestCited)
	switch n.Of {
	case service.OfField:
		const longestAction = 80
		return "Add it first, as in `" + words.Shorten(actionToAdd(n.Text, action), longestAction) + "`."
	case service.OfMachine:
		return fmt.Sprintf("So it stays as it starts. Give it one, or start with --state %s=VALUE.", name)
	default:
		return fmt.Sprintf("Assign it first, or start with --state %s=VALUE. Text goes in double quotes.", name)
	}
}

// nearestGiven returns the name with a value of which n is likely to be a misspelling, and whether there is one.
func (r *reviewer) nearestGiven(n service.Name) (string, bool) {
	// Only what follows a machine's kind counts, or smnnc:a would pass for a misspelling of smnnc:b.
	kindEnd := strings.IndexByte(n.Text, ':') + 1
	kind, own := n.Text[:kindEnd], n.Text[kindEnd:]
	var candidates []string
	for _, name := range r.givenInOrder[n.Of] {
		if candidate, ok := strings.CutPrefix(name, kind); ok {
			candidates = append(candidates, candidate)
		}
	}
	nearest, likely := spelling.Nearest(own, candidates)
	return kind + nearest, likely
}

// fieldTypes say from an action, in its one spelling, what type its field must have.
var fieldTypes = []struct {
	shownBy func() *regexp.Regexp
	suffix  string
}{
	{lazy.Regexp(`^(?:incr|decr) |=\d+$`), ":int"},
	{lazy.Regexp(`=(?:true|false)$`), ":bool"},
	{lazy.Regexp(`^(?:append|delfirst|first|read|write) |"$`), ":str"},
}

// actionToAdd returns the action that adds a field which another action needs.
func actionToAdd(field, action string) string {
	adding := ownerOf(field, action) + ".+" + field
	for _, t := range fieldTypes {
		if t.shownBy().MatchString(action) {
			return adding + t.suffix
		}
	}
	return adding
}

// ownerOf returns the path that stands before a field in an action, or else "x".
func ownerOf(field, action string) string {
	before := action[:indexOfWord(action, field)]
	before, _, _ = strings.Cut(before, ".+")
	before = strings.TrimRight(before, ".-/")
	pathStart := len(strings.TrimRightFunc(before, isPathPart))
	if pathStart == len(before) {
		return "x"
	}
	return before[pathStart:]
}
