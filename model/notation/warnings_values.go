package notation

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/internal/spelling"
	"krdbg/model/service"
)

// missingValue returns a fault for the first name that a served action needs, that nothing gives, and that has not been told of.
func (r *reviewer) missingValue(s *Source, i int, told map[service.Name]bool) *fault {
	action := s.Program.At(i).Action()
	start, end := s.Span(i)
	for _, n := range r.usages[action].Needs {
		if !r.given[n] && !told[n] {
			told[n] = true
			cause, mend := r.ungiven(n, action.String())
			return &fault{start + wordIn(s.Text.Content[start:end], n.Text), cause, mend}
		}
	}
	return nil
}

func (r *reviewer) lacks(u *service.Usage) bool {
	return slices.ContainsFunc(u.Needs, func(n service.Name) bool { return !r.given[n] })
}

// wordIn returns where a word first stands whole in a text, or 0.
func wordIn(text, word string) int {
	for s := (scanner{Text: Text{Content: text}}); s.peek() != endOfText; {
		if start := s.pos; s.word() == word {
			return start
		} else if s.pos == start {
			s.next()
		}
	}
	return 0
}

func (r *reviewer) ungiven(n service.Name, action string) (cause, mend string) {
	cause = "nothing gives " + cite(n.Text) + " a value"
	mend = fmt.Sprintf("Assign it first, or start with --state %s=VALUE. Text goes in double quotes.", shorten(n.Text, 30))
	switch ours, isConstant := foreignConstants[strings.ToLower(n.Text)]; {
	case n.Of == service.OfField:
		cause, mend = "nothing adds a field "+cite(n.Text), "Add it first, as in `"+shorten(adding(n.Text, action), 80)+"`."
	case n.Of == service.OfMachine:
		mend = fmt.Sprintf("So it stays as it starts. Give it one, or start with --state %s=VALUE.", shorten(n.Text, 30))
	case isConstant:
		return cause, "Write `" + ours + "`."
	}
	// Only a machine's own name counts, or smnnc:a would pass for a slip of smnnc:b.
	kind, _, _ := strings.Cut(n.Text, ":")
	prefix := strings.Repeat(kind+":", min(strings.Count(n.Text, ":"), 1))
	var candidates []string
	for _, name := range r.names[n.Of] {
		if rest, ok := strings.CutPrefix(name, prefix); ok {
			candidates = append(candidates, rest)
		}
	}
	if nearest, likely := spelling.Nearest(strings.TrimPrefix(n.Text, prefix), candidates); likely {
		mend = "Did you mean " + cite(prefix+nearest) + "?"
	}
	return cause, mend
}

// fieldTypes say from an action, in its one spelling, what type its field must have.
var fieldTypes = []struct {
	shown func() *regexp.Regexp
	name  string
}{
	{lazy.Regexp(`^(?:incr|decr) |=\d+$`), ":int"},
	{lazy.Regexp(`=(?:true|false)$`), ":bool"},
	{lazy.Regexp(`^(?:append|delfirst|first|read|write) |"$`), ":str"},
}

// adding returns the action that adds a field which another action needs.
func adding(field, action string) string {
	path, _, _ := strings.Cut(action[:wordIn(action, field)], ".+")
	path = strings.TrimRight(path, ".-/")
	owner := cmp.Or(path[len(strings.TrimRightFunc(path, isPathPart)):], "x")
	for _, t := range fieldTypes {
		if t.shown().MatchString(action) {
			return owner + ".+" + field + t.name
		}
	}
	return owner + ".+" + field
}
