package notation

import (
	"slices"
	"strings"

	"krdbg/model"
)

// A Trimmed is a text without its headings. Lines keep their numbers.
type Trimmed struct {
	Text     Text
	Headings []int // the numbers of their lines
	Doubt    int   // the first line that may be a heading or an action, or 0
	Bare     Text  // without such lines too
}

// Trim picks one of the [Text.Readings], for a model answer, whose author can be warned. With no bottom, the text is a derivation.
// Known reports whether an action belongs to the exercise; those that services answer always do.
func (t Text) Trim(known func(model.Action) bool, bottom bool) Trimmed {
	shape := DerivationShape
	if bottom {
		shape = ProgramShape
	}
	readings := t.Readings(shape, func(a model.Action) bool { return isServed(a.String()) || known(a) })
	// Where each line is an instruction, a few words may well be one.
	hasSemicolons := strings.Contains(t.Content, ";")
	picked, bare := readings[0], readings[0]
	for _, r := range readings[1:] {
		if r.Harmless && r.Likely && hasSemicolons {
			picked = r
		}
		if r.Harmless {
			bare = r
		}
	}
	trimmed := Trimmed{Text: picked.Text, Headings: picked.PassedOver, Bare: bare.Text}
	doubtful := slices.IndexFunc(bare.PassedOver, func(line int) bool { return !slices.Contains(picked.PassedOver, line) })
	switch {
	case doubtful >= 0:
		trimmed.Doubt = bare.PassedOver[doubtful]
	case bare.Text.Content != picked.Text.Content:
		trimmed.Doubt = bare.Doubt
	}
	if trimmed.Doubt > 0 && !hasSemicolons && plainAction().MatchString(codeOf(strings.Split(t.Content, "\n")[trimmed.Doubt-1])) {
		trimmed.Doubt = 0
	}
	return trimmed
}
