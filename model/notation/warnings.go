package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// mostSlips is how many a program is told of.
const mostSlips = 12

// Review returns the warnings for each of some programs that run over one state, from these
// starting values: those of its reading, and what is legal but likely not to do what was meant.
func Review(programs []*Source, settings []service.Setting) [][]Diagnostic {
	r := reviewer{usages: map[model.Action]*service.Usage{}, given: map[service.Name]bool{}}
	for _, s := range programs {
		for _, setting := range slices.Concat(s.State, settings) {
			r.give(setting.Place().Named())
		}
		if s.isReal() {
			r.gather(s.Program)
		}
	}
	warnings := make([][]Diagnostic, len(programs))
	for i, s := range programs {
		warnings[i] = r.review(s, i+1)
	}
	return warnings
}

// Merge joins the warnings of a review with those of a run, so that an instruction gets just one.
func (s *Source) Merge(reviewed, failed []Diagnostic) []Diagnostic {
	all := slices.Clone(reviewed)
	for _, f := range failed {
		_, written := s.adviser().statementAt(f.Offset)
		if i := slices.IndexFunc(reviewed, func(d Diagnostic) bool { return f.Offset <= d.Offset && d.Offset < f.Offset+len(written) }); i >= 0 {
			all[i].Place, all[i].Cause = f.Place, f.Cause+"; "+all[i].Cause
		} else {
			all = append(all, f)
		}
	}
	return all
}

func (s *Source) adviser() adviser {
	start, end := s.Extent()
	return adviser{Text: s.Text, start: start, end: end, inSystem: s.inSystem}
}

func (s *Source) isReal() bool { return s.Use || s.Higher != nil }

type reviewer struct {
	usages    map[model.Action]*service.Usage // nil for an action that no service knows
	given     map[service.Name]bool
	names     [service.OfField + 1][]string // those, in order
	computing bool
}

func (r *reviewer) give(n service.Name) {
	if !r.given[n] {
		r.given[n], r.names[n.Of] = true, append(r.names[n.Of], n.Text)
	}
}

func (r *reviewer) gather(p model.Program) {
	for i := range p.Len() {
		a := p.At(i).Action()
		if _, known := r.usages[a]; known {
			continue
		}
		r.usages[a] = nil
		if u, served := service.UsageOf(a.String()); served {
			r.usages[a], r.computing = &u, true
			for _, n := range u.Gives {
				r.give(n)
			}
		}
	}
}

func (r *reviewer) review(s *Source, member int) []Diagnostic {
	a := s.adviser()
	a.member = member
	a.given = r.given
	switch {
	case s.isReal() && r.computing:
		a.on = computing
	case s.isReal():
		a.on = practical
	case !strings.Contains(s.Text.Content, ":="):
		return s.Warnings
	}
	warnings := a.advise(s.Warnings)
	sound, told := map[model.Instruction]bool{}, map[service.Name]bool{}
	for i, last := 0, -1; i < s.Program.Len() && len(warnings) < mostSlips && len(sound) < manyActions; i++ {
		u := s.Program.At(i)
		start, end := s.Span(i)
		// What follows an action can make a slip of it, although it was none elsewhere.
		follower := afterBlanks(s.Text.Content[end:])
		if !u.IsAction() || start <= last || sound[u] && follower != '%' && follower != '}' {
			continue
		}
		last = start
		if f := r.fault(s, i, a, told); f == nil {
			sound[u] = true
		} else {
			d := s.Text.diagnose(f.offset, f.cause, f.mend)
			d.Warning = true
			warnings = append(slices.DeleteFunc(warnings, func(old Diagnostic) bool { return start <= old.Offset && old.Offset < end }), d)
		}
	}
	slices.SortStableFunc(warnings, func(a, b Diagnostic) int { return cmp.Compare(a.Offset, b.Offset) })
	return warnings
}

// fault returns what is amiss with the action at an index, if anything is. Each name is told of once.
func (r *reviewer) fault(s *Source, i int, a adviser, told map[service.Name]bool) *fault {
	u := s.Program.At(i)
	start, _ := s.Span(i)
	_, written := a.statementAt(start)
	usage, sign, bare := r.usages[u.Action()], "+", strings.TrimLeft(written, "+- ")
	if strings.HasPrefix(written, "-") {
		sign = "-"
	}
	// x = n-m is served, as one name with a hyphen, and x = n % 2 as far as its comment.
	if usage == nil || strings.Contains(bare, "%") || r.lacks(usage) && strings.Contains(bare, "-") {
		cause, mend, ok := a.adviceAt(start)
		if ok && (usage == nil || !strings.Contains(bare, "%") || strings.HasPrefix(cause, "`%`")) {
			return &fault{start, cause, mend}
		}
	}
	switch name := u.Action().String(); {
	case a.on == always:
		return nil
	case usage == nil && u.IsTest() && r.given[service.Name{Text: strings.Split(name, ".")[0]}] && strings.TrimFunc(name, isPathPart) == "":
		return &fault{start, cite(name) + " alone tests nothing, so it asks for a reply", a.testOf(name, sign)}
	case usage == nil:
		return nil
	case usage.AlwaysTrue && u.IsTest() && strings.HasSuffix(name, "=new"):
		return &fault{start, "this assigns, and always replies true", fmt.Sprintf("Write just `%s`, with no sign and no braces.", bare)}
	case usage.AlwaysTrue && u.IsTest():
		return &fault{start, "this assigns, and always replies true", fmt.Sprintf("To compare, write `%s %s`.", sign, strings.Replace(bare, "=", "==", 1))}
	case usage.OnlyTests && !u.IsTest() && !s.opensBlock(i):
		return &fault{start, "this is a test, and nothing heeds its reply", fmt.Sprintf("A test needs `+` or `-` before it, as in `%s`. To assign, write one `=`.", s.asTest(bare))}
	}
	return r.missingValue(s, i, told)
}

// testOf is the mend for a test of a bare name.
func (a adviser) testOf(name, sign string) string {
	isNonZero := test{positive: sign == "-", action: name + " == 0"}
	if isDigit(a.assigned(name)) {
		return write(isNonZero.String())
	}
	return fmt.Sprintf("Write `%s %s == true`, or `%v` for a number, or `%[1]s %[2]s?` to test for an atom.", sign, name, isNonZero)
}

// asTest writes an action as a test, with a block if the program's notation has those or would come to have them.
func (s *Source) asTest(action string) string {
	if s.Notation().Has(projection.If) || s.showsNoNotation() {
		return "+ " + action + " { … }"
	}
	return "+ " + action
}

func (s *Source) opensBlock(i int) bool {
	return s.Higher != nil && (s.Higher.At(s.Origin(i)).Op == projection.If || s.Higher.At(s.Origin(i)).Op == projection.While)
}

func isPathPart(r rune) bool { return r == '.' || isWordPart(r) }

// foreignConstants are other languages' names for ours, in lower case.
var foreignConstants = map[string]string{"true": "true", "false": "false", "null": "null", "none": "null", "nil": "null", "nullptr": "null", "undefined": "null", "new": "new"}
