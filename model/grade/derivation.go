package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/spelling"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// A Question says what a derivation must do, beside having steps that hold.
type Question struct {
	From, To   model.Expression // or nil
	Form       *model.Form      // that the last line must be, or nil
	AllowLeaps bool
}

// An Opener reads the file that has a name. If there is none, its error is [fs.ErrNotExist].
type Opener func(name string) (notation.Text, error)

// NewQuestion reads the one that some flags ask. With no opener, no flag names a file.
func NewQuestion(f notation.Flags, dialect notation.Dialect, open Opener) (q Question, err error) {
	q.AllowLeaps = f.AllowLeaps
	if f.From != "" {
		lines, err := linesNamed("--from", f.From, dialect, open)
		if err != nil {
			return q, err
		}
		q.From = lines[0].Expression
	}
	var names []string
	for _, form := range model.Forms() {
		if names = append(names, form.String()); strings.EqualFold(strings.NewReplacer("_", "-", " ", "-").Replace(f.To), form.String()) {
			q.Form = &form
			return q, nil
		}
	}
	if f.To != "" {
		lines, err := linesNamed("--to", f.To, dialect, open)
		if err != nil {
			return q, err
		}
		q.To = lines[len(lines)-1].Expression
		if nearest, likely := spelling.Nearest(q.To.String(), names); likely && len(q.To) == 1 {
			return q, fmt.Errorf("--to: there is no form `%v`\nDid you mean `%s`?", q.To, nearest)
		}
	}
	return q, nil
}

var fileLike = regexp.MustCompile(`^[^;#!]*(?:\.(?i:kr|txt|pga)|[/\\][^;#!]*)$`)

// linesNamed reads a flag's file or text, which is a program or a whole derivation.
func linesNamed(flag, value string, dialect notation.Dialect, open Opener) (lines []notation.Line, err error) {
	text, err := notation.Text{}, fs.ErrNotExist
	if open != nil {
		text, err = open(value)
	}
	if errors.Is(err, fs.ErrNotExist) && fileLike.MatchString(value) {
		return nil, fmt.Errorf("%s: there is no file %s\nGive a file, or the program itself", flag, notation.Printable(value))
	} else if errors.Is(err, fs.ErrNotExist) {
		text, err = notation.Read(flag, strings.NewReader(value))
	}
	if err != nil {
		return nil, err
	}
	text = text.Trim(func(model.Action) bool { return false }, false).Text
	if s, err := notation.ParseProgram(text, dialect); err == nil && !text.ShowsSteps() {
		return []notation.Line{{Expression: s.Expression()}}, nil
	}
	return notation.ParseDerivation(text, dialect)
}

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

// mark gives the first thing that is wrong, from the top.
func (q Question) mark(lines []notation.Line) Mark {
	v, err := q.Verify(lines)
	faulty := slices.IndexFunc(v.Steps, func(s Step) bool { return !q.accepts(s) })
	switch {
	case err != nil:
		return Mark{Undecided, err.Error()}
	case v.OK && len(v.Steps) == 0:
		return Mark{OK, "it needs no step"}
	case v.OK:
		words := count(len(v.Steps), "step") + " from the question to its goal"
		if leaps := len(slices.DeleteFunc(v.Steps, func(s Step) bool { return s.Verdict != proof.Leap })); leaps > 0 {
			words += ", with " + count(leaps, "leap")
		}
		return Mark{OK, words}
	case len(v.Steps) == 0:
		return Mark{Wrong, "there is no step: below the first program, write a line for each, with = and the next program"}
	case v.Missed == From || faulty < 0:
		return Mark{Wrong, v.Miss}
	}
	s := v.Steps[faulty]
	words := fmt.Sprintf("line %d: %s", s.Line.Number, s.Fault())
	if s.Verdict == proof.Wrong {
		words += ": " + s.Sides().Difference(thread.Verdict{Structural: model.StructuralDifference(s.Programs())}, thread.SC)
	}
	return Mark{Wrong, words}
}
