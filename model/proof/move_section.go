package proof

import (
	"slices"

	"krdbg/model"
)

// A section is a part of a line that ends with a repeater, or with the line.
// Only the first section counts, but a rule may fit in any. Each rule but (2) stays inside one.
type section struct {
	term
	start int // its index in the line
}

// sectionsOf cuts a line after each repeater.
func sectionsOf(x model.Expression) []section {
	var sections []section
	start := 0
	for i, u := range x {
		if u.Op() == model.OpRepeater || i == len(x)-1 {
			sections = append(sections, section{term: term(x[start : i+1]), start: start})
			start = i + 1
		}
	}
	return sections
}

// sectionAt returns the section of a line that holds an index.
func sectionAt(x model.Expression, index int) section {
	sections := sectionsOf(x)
	holds := func(s section) bool { return index < s.end() }
	return sections[slices.IndexFunc(sections, holds)]
}

// end returns the index in the line after the section.
func (s section) end() int { return s.start + len(s.term) }

// hasPeriod reports whether the section has a repeater, with enough instructions before it.
func (s section) hasPeriod() bool { return s.period() > 0 && s.prefix() >= 0 }

// canStartEarlier reports whether the prefix and the period end in the same m instructions.
func (s section) canStartEarlier(m int) bool {
	return m <= s.prefix() && slices.Equal(s.term[s.prefix()-m:s.prefix()], s.term[s.size()-m:s.size()])
}
