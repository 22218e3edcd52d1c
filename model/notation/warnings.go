package notation

import (
	"cmp"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
)

// maxWarnings is the most warnings that a review gives one program.
const maxWarnings = 12

// Review returns the warnings for each of some programs that share one state, which starts from the given settings.
// They are the parser's warnings, and those about what is legal but unlikely to do what was meant.
func Review(programs []*Source, settings []service.Setting) [][]Diagnostic {
	r := reviewer{usages: map[model.Action]*service.Usage{}, given: map[service.Name]bool{}}
	for _, s := range programs {
		for _, setting := range slices.Concat(s.State, settings) {
			r.addGiven(setting.Place().Named())
		}
		if s.isPractical() {
			r.recordUsages(s.Program)
		}
	}

	warnings := make([][]Diagnostic, len(programs))
	for i, s := range programs {
		warnings[i] = r.review(s, i+1)
	}
	return warnings
}

// Merge returns the warnings of a review together with those about failures in a run. Two about the same instruction
// become one.
func (s *Source) Merge(reviewed, failed []Diagnostic) []Diagnostic {
	all := slices.Clone(reviewed)
	for _, failure := range failed {
		_, written := s.adviser().statementAt(failure.Offset)
		i := slices.IndexFunc(reviewed, liesBetween(failure.Offset, failure.Offset+len(written)))
		if i < 0 {
			all = append(all, failure)
			continue
		}
		all[i].Place = failure.Place
		all[i].Cause = failure.Cause + "; " + all[i].Cause
	}
	return all
}

// liesBetween returns a test of whether a message points between two offsets.
func liesBetween(start, end int) func(Diagnostic) bool {
	return func(d Diagnostic) bool { return start <= d.Offset && d.Offset < end }
}

func (s *Source) adviser() adviser {
	start, end := s.Extent()
	return adviser{Text: s.Text, start: start, end: end, inSystem: s.inSystem}
}

// isPractical reports whether the program uses services or a higher notation, unlike the paper's with their abstract
// actions. See [occasion].
func (s *Source) isPractical() bool { return s.Use || s.Higher != nil }

// A reviewer knows what all the programs together do with the state.
type reviewer struct {
	usages    map[model.Action]*service.Usage // nil for an action that no service knows
	anyServed bool

	given        map[service.Name]bool         // the names that some action or setting gives a value
	givenInOrder [service.OfField + 1][]string // the same, by what they are a name of
}

func (r *reviewer) addGiven(n service.Name) {
	if !r.given[n] {
		r.given[n] = true
		r.givenInOrder[n.Of] = append(r.givenInOrder[n.Of], n.Text)
	}
}

// recordUsages records what each action of a program does with the state.
func (r *reviewer) recordUsages(p model.Program) {
	for i := range p.Len() {
		action := p.At(i).Action()
		if _, known := r.usages[action]; known {
			continue
		}
		usage, served := service.UsageOf(action.String())
		if !served {
			r.usages[action] = nil
			continue
		}
		r.usages[action] = new(usage)
		r.anyServed = true
		for _, n := range usage.Gives {
			r.addGiven(n)
		}
	}
}

// review returns the warnings for one program, whose number counts from 1.
func (r *reviewer) review(s *Source, member int) []Diagnostic {
	a := s.adviser()
	a.member = member
	a.given = r.given
	switch {
	case s.isPractical() && r.anyServed:
		a.occasion = computing
	case s.isPractical():
		a.occasion = practical
	case !strings.Contains(s.Text.Content, ":="): // the sign of a slip that is worth a review in any program
		return s.Warnings
	}

	c := actionChecker{reviewer: r, source: s, adviser: a, warned: map[service.Name]bool{}}
	warnings := c.checkAll(a.advise(s.Warnings))
	slices.SortStableFunc(warnings, func(a, b Diagnostic) int { return cmp.Compare(a.Offset, b.Offset) })
	return warnings
}
