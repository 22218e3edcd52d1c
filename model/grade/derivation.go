package grade

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// An End is one of a derivation's two. The zero value is neither.
type End uint8

// The ends.
const (
	From End = iota + 1
	To
)

func (e End) String() string { return [...]string{"", "from", "to"}[e] }

// A Step is a line, judged against the one before it.
type Step struct {
	Before, Line notation.Line
	Verdict      proof.Verdict
	Rule         proof.Rule
}

// A Verification is a derivation, judged.
type Verification struct {
	OK     bool
	Steps  []Step
	Forms  []model.Form // that the last line is, if there is a step
	Missed End          // the first that is not as the question has it
	Miss   string       // says how
}

// Verify judges each line against the line before it, and the ends against the question. It takes at least one line.
func (q Question) Verify(lines []notation.Line) (v Verification, err error) {
	first, last := lines[0], lines[len(lines)-1]
	v.OK = len(lines) > 1 || q.From != nil && (q.To != nil || q.Form != nil)
	for i, line := range lines[1:] {
		s := Step{Before: lines[i], Line: line}
		if s.Verdict, s.Rule, err = proof.Judge(s.Before.Expression, line.Expression, line.Cited...); err != nil {
			return Verification{}, err
		}
		v.Steps, v.OK = append(v.Steps, s), v.OK && q.accepts(s)
	}
	p := programOf(last.Expression)
	isForm := func(f model.Form) bool { return slices.Equal(p.Canonical(f).Expression(), last.Expression) }
	for _, f := range model.Forms() {
		if len(lines) > 1 && isForm(f) {
			v.Forms = append(v.Forms, f)
		}
	}
	const shown = 100
	switch {
	case q.From != nil && !slices.Equal(q.From, first.Expression):
		v.Missed, v.Miss = From, fmt.Sprintf("it starts at %s on line %d, and should start at %s", clipped(first.Expression.String(), shown), first.Number, clipped(q.From.String(), shown))
	case q.To != nil && !slices.Equal(q.To, last.Expression):
		v.Missed, v.Miss = To, fmt.Sprintf("it ends at %s on line %d, and should end at %s", clipped(last.Expression.String(), shown), last.Number, clipped(q.To.String(), shown))
	case q.Form != nil && !isForm(*q.Form):
		v.Missed, v.Miss = To, fmt.Sprintf("it ends at %s on line %d, which is not yet in %v form", clipped(last.Expression.String(), shown), last.Number, *q.Form)
	}
	v.OK = v.OK && v.Missed == 0
	return v, nil
}

func (q Question) accepts(s Step) bool {
	return s.Verdict == proof.OK || s.Verdict == proof.Leap && q.AllowLeaps
}

// programOf is for an expression that the reader has accepted.
func programOf(x model.Expression) model.Program {
	p, _ := model.NewProgram(x)
	return p
}

// Sides returns what to call the step's two programs.
func (s Step) Sides() Sides {
	if s.Before.Number == s.Line.Number {
		return Sides{"the left side", "the right side"}
	}
	return Sides{fmt.Sprint("line ", s.Before.Number), "this one"}
}

// Programs returns those two.
func (s Step) Programs() (before, after model.Program) {
	return programOf(s.Before.Expression), programOf(s.Line.Expression)
}

// Fault says what is wrong with the step, or "" if it holds.
func (s Step) Fault() string {
	switch s.Verdict {
	case proof.WrongRule:
		cited := make([]string, len(s.Line.Cited))
		for k, r := range s.Line.Cited {
			cited[k] = r.Citation()
		}
		return fmt.Sprintf("the step is right, but it is by %s, not %s: %s", s.Rule.Citation(), strings.Join(cited, " or "), s.Rule.Gist())
	case proof.Leap:
		return "it is congruent to the line before, but no single use of a rule gives it"
	case proof.Wrong:
		return "it is not congruent to " + s.Sides()[0]
	default:
		return ""
	}
}
