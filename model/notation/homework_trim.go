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
	Bare     Text  // Text, without the doubtful lines either
}

// Trim returns the text without its headings, by picking the likeliest of its [Text.Readings]. It is meant for a model
// answer, whose author can be warned of a doubt. The text is read as a program if isProgram is set, and otherwise as a
// derivation. known reports whether an action belongs to the exercise; those that services answer always do.
func (t Text) Trim(known func(model.Action) bool, isProgram bool) Trimmed {
	shape := DerivationShape
	if isProgram {
		shape = ProgramShape
	}
	belongs := func(a model.Action) bool { return isServed(a.String()) || known(a) }
	readings := t.Readings(shape, belongs)

	// With no semicolons each line is an instruction, and a few words may well be one.
	hasSemicolons := strings.Contains(t.Content, ";")
	picked, bare := readings[0], readings[0]
	for _, r := range readings[1:] {
		if !r.Harmless {
			continue
		}
		bare = r
		if r.Likely && hasSemicolons {
			picked = r
		}
	}

	doubt := firstDifference(picked, bare)
	if doubt > 0 && !hasSemicolons {
		line := strings.Split(t.Content, "\n")[doubt-1]
		if plainAction().MatchString(codeOf(line)) {
			doubt = 0
		}
	}
	return Trimmed{Text: picked.Text, Headings: picked.PassedOver, Doubt: doubt, Bare: bare.Text}
}

// firstDifference returns the number of the first line that bare skips, or takes a label from, and picked does not. It
// returns 0 if there is none.
func firstDifference(picked, bare Reading) int {
	for _, line := range bare.PassedOver {
		if !slices.Contains(picked.PassedOver, line) {
			return line
		}
	}
	if bare.Text.Content != picked.Text.Content { // it has taken a label
		return bare.Doubt
	}
	return 0
}
