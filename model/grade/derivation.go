package grade

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// An End is the start or the goal of a derivation. The zero value is neither.
type End uint8

// The ends.
const (
	neitherEnd End = iota
	From
	To
)

var endNames = [...]string{neitherEnd: "", From: "from", To: "to"}

func (e End) String() string { return endNames[e] }

// A Verification is the result of checking a derivation.
type Verification struct {
	OK     bool
	Steps  []Step
	Forms  []model.Form // the canonical forms that the last line is in; nil if there is no step
	Missed End          // the first end that does not match the question, if any
	Miss   string       // how that end differs, in words
}

// Verify judges each line against the line before it, and the first and last lines against the question. It panics if
// there are no lines.
func (q Question) Verify(lines []notation.Line) (Verification, error) {
	steps, err := judgeSteps(lines)
	if err != nil {
		return Verification{}, err
	}
	first, last := lines[0], lines[len(lines)-1]

	v := Verification{Steps: steps}
	if len(steps) > 0 {
		v.Forms = formsOf(last.Expression)
	}
	v.Missed, v.Miss = q.missedEnd(first, last)

	// A line by itself shows nothing, unless it is both the start and the goal that were asked for.
	showsSomething := len(steps) > 0 || q.hasBothEnds()
	v.OK = showsSomething && v.Missed == neitherEnd && !slices.ContainsFunc(steps, q.refuses)
	return v, nil
}

func judgeSteps(lines []notation.Line) ([]Step, error) {
	var steps []Step
	for i := 1; i < len(lines); i++ {
		before, line := lines[i-1], lines[i]
		verdict, rule, err := proof.Judge(before.Expression, line.Expression, line.Cited...)
		if err != nil {
			return nil, err
		}
		steps = append(steps, Step{Before: before, Line: line, Verdict: verdict, Rule: rule})
	}
	return steps, nil
}

func (q Question) hasBothEnds() bool { return q.From != nil && (q.To != nil || q.Form != nil) }

// refuses reports whether the question rejects a step: one that is faulty, or a leap where those are not allowed.
func (q Question) refuses(s Step) bool {
	if s.Verdict == proof.Leap {
		return !q.AllowLeaps
	}
	return s.Verdict != proof.OK
}

// missedEnd returns the first end that does not match the question, and how it differs. If both match, it returns
// neitherEnd and "".
func (q Question) missedEnd(first, last notation.Line) (End, string) {
	switch {
	case q.From != nil && !slices.Equal(q.From, first.Expression):
		return From, fmt.Sprintf("it starts at %s, and should start at %s", describeLine(first), shortText(q.From))
	case q.To != nil && !slices.Equal(q.To, last.Expression):
		return To, fmt.Sprintf("it ends at %s, and should end at %s", describeLine(last), shortText(q.To))
	case q.Form != nil && !isInForm(programOf(last.Expression), last.Expression, *q.Form):
		return To, fmt.Sprintf("it ends at %s, which is not yet in %v form", describeLine(last), *q.Form)
	}
	return neitherEnd, ""
}

// shortText returns an expression as text, cut to fit in a sentence.
func shortText(x model.Expression) string {
	const longest = 100
	return words.Shorten(x.String(), longest)
}

func describeLine(line notation.Line) string {
	return fmt.Sprintf("%s on line %d", shortText(line.Expression), line.Number)
}

// formsOf returns the canonical forms that an expression is in.
func formsOf(x model.Expression) []model.Form {
	p := programOf(x)
	var forms []model.Form
	for _, form := range model.Forms() {
		if isInForm(p, x, form) {
			forms = append(forms, form)
		}
	}
	return forms
}

// isInForm reports whether a program, as it is written, is in a canonical form.
func isInForm(p model.Program, written model.Expression, form model.Form) bool {
	return slices.Equal(p.Canonical(form).Expression(), written)
}

// programOf returns the program of an expression that the reader has accepted. It ignores the error that any other
// expression may have.
func programOf(x model.Expression) model.Program {
	p, _ := model.NewProgram(x)
	return p
}

// A Step is a line, judged against the one before it.
type Step struct {
	Before, Line notation.Line
	Verdict      proof.Verdict
	Rule         proof.Rule
}

// Sides returns what to call the step's two programs.
func (s Step) Sides() Sides {
	if s.Before.Number == s.Line.Number {
		return Sides{"the left side", "the right side"}
	}
	return Sides{fmt.Sprint("line ", s.Before.Number), "this one"}
}

// Programs returns the step's two programs.
func (s Step) Programs() (before, after model.Program) {
	return programOf(s.Before.Expression), programOf(s.Line.Expression)
}

// Fault says what is wrong with the step, or "" if it holds.
func (s Step) Fault() string {
	switch s.Verdict {
	case proof.WrongRule:
		cited := make([]string, len(s.Line.Cited))
		for i, rule := range s.Line.Cited {
			cited[i] = rule.Citation()
		}
		return fmt.Sprintf("the step is right, but it is by %s, not %s: %s",
			s.Rule.Citation(), strings.Join(cited, " or "), s.Rule.Gist())
	case proof.Leap:
		return "it is congruent to the line before, but no single use of a rule gives it"
	case proof.Wrong:
		return "it is not congruent to " + s.Sides()[0]
	default:
		return ""
	}
}
