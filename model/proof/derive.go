package proof

import (
	"errors"
	"fmt"
	"slices"

	"krdbg/model"
)

// A derivation writes out the whole program at every step, so its size is limited.
const (
	MaxSteps        = 10_000
	MaxInstructions = 2_000_000
)

var (
	// ErrTooLong says that a derivation would exceed MaxSteps or MaxInstructions.
	ErrTooLong = fmt.Errorf(
		"the derivation is too long to write out: the limit is %d steps and %d instructions in all",
		MaxSteps, MaxInstructions)

	// ErrNotCongruent says that no derivation exists.
	ErrNotCongruent = errors.New(
		"the programs are not structurally congruent, so the axioms cannot derive one from the other")
)

// Canonical derives a canonical form of the program x.
func Canonical(x model.Expression, f model.Form) (Derivation, error) {
	d, err := newDeriver(x)
	if err != nil {
		return Derivation{}, err
	}
	switch f {
	case model.First:
		// A deriver starts by deriving that.
	case model.FirstMin:
		d.firstMin()
	case model.Second:
		d.second()
	case model.SecondMin:
		d.secondMin()
	}
	return d.finish()
}

// Congruence derives x = y for two programs, without axioms (4) to (7) if they
// are single-pass congruent.
func Congruence(x, y model.Expression) (Derivation, error) {
	left, err := newDeriver(x)
	if err != nil {
		return Derivation{}, err
	}
	right, err := newDeriver(y)
	if err != nil {
		return Derivation{}, err
	}

	// Both sides are taken to one line, as near to them as can be. Every
	// rule holds both ways, so the right side's steps can then be appended in reverse.
	p, q := left.program(), right.program()
	switch {
	case slices.Equal(x, y):
		return Derivation{Start: x}, nil
	case model.SinglePassDifference(p, q) == nil:
		left.reshape(q.Prefix(), q.Period())
	case model.StructuralDifference(p, q) != nil:
		return Derivation{}, ErrNotCongruent
	case p.Canonical(model.Second).Equal(q.Canonical(model.Second)):
		// Only jumps differ, so those that the two share can stay as they are.
		differing := differingChains(p, q)
		left.unchain(differing)
		right.unchain(differing)
	default:
		left.secondMin()
		right.secondMin()
	}
	return left.meet(right)
}

// A deriver extends a derivation, step by step.
//
// Once the derivation is too long, err is set and no step is added any more.
// The last line then stays as it is, so a loop that waits for it to change must watch err.
type deriver struct {
	Derivation
	line    term // the last one
	written int  // instructions in all lines
	err     error
}

// newDeriver starts a derivation, and takes it to the first canonical form by axiom (2) if that applies.
func newDeriver(x model.Expression) (*deriver, error) {
	p, err := model.NewProgram(x)
	if err != nil {
		return nil, err
	}
	if len(x) > MaxInstructions {
		return nil, ErrTooLong
	}

	first := term(p.Expression())
	d := &deriver{Derivation: Derivation{Start: x}, line: first, written: len(x)}
	if len(first) < len(x) {
		d.add(dropAfterRepeater(x, first))
	}
	return d, nil
}

// add appends a step from the last line. If that would make the derivation too long, it sets d.err instead.
func (d *deriver) add(step Step) {
	d.written += len(step.Result)
	if len(d.Steps) == MaxSteps || d.written > MaxInstructions {
		d.err = ErrTooLong
	}
	if d.err != nil {
		return
	}
	d.Steps = append(d.Steps, step)
	d.line = term(step.Result)
}

// program returns the last line as a program.
func (d *deriver) program() model.Program {
	p, _ := model.NewProgram(model.Expression(d.line)) // every rule leads from a program to a program
	return p
}

// firstMin derives the minimal first canonical form.
func (d *deriver) firstMin() {
	goal := d.program().Canonical(model.FirstMin)
	d.reshape(goal.Prefix(), goal.Period())
}

// second derives the second canonical form.
func (d *deriver) second() {
	all := slices.Repeat([]bool{true}, d.line.size())
	d.unchain(all)
}

// secondMin derives the minimal second canonical form, by its definition: it repeats firstMin and second until a
// round adds no step. Such a round comes, since a round after the first unchains nothing, and can only make the
// program or a counter smaller.
func (d *deriver) secondMin() {
	for d.err == nil {
		before := len(d.Steps)
		d.firstMin()
		d.second()
		if len(d.Steps) == before {
			return
		}
	}
}

// meet appends the steps of other in reverse, and returns the finished derivation from d's start to other's. The two
// must have the same last line, or the result is no valid derivation.
func (d *deriver) meet(other *deriver) (Derivation, error) {
	if other.err != nil {
		return Derivation{}, other.err
	}
	for _, step := range other.reversed().Steps {
		d.add(step)
	}
	return d.finish()
}

// finish returns the derivation without its detours, or ErrTooLong.
func (d *deriver) finish() (Derivation, error) {
	if d.err != nil {
		return Derivation{}, d.err
	}
	return shorten(d.Derivation, d.written), nil
}
