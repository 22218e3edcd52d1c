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
	// ErrTooLong is the refusal of a derivation past the limits on its size.
	ErrTooLong = fmt.Errorf("the derivation is too long to write out: the limit is %d steps and %d instructions in all",
		MaxSteps, MaxInstructions)

	// ErrNotCongruent says that no derivation exists.
	ErrNotCongruent = errors.New("the programs are not structurally congruent, so the axioms cannot derive one from the other")
)

// Canonical derives a canonical form of the program x.
func Canonical(x model.Expression, f model.Form) (Derivation, error) {
	d, err := begin(x)
	if err != nil {
		return Derivation{}, err
	}
	switch f {
	case model.FirstMin:
		d.minimise()
	case model.Second:
		d.unchain(nil)
	case model.SecondMin:
		d.secondMin()
	case model.First:
	}
	return d.finish()
}

// Congruence derives x = y for two programs, without axioms (4) to (7) if they
// are single-pass congruent.
func Congruence(x, y model.Expression) (Derivation, error) {
	left, err := begin(x)
	if err != nil {
		return Derivation{}, err
	}
	right, err := begin(y)
	if err != nil {
		return Derivation{}, err
	}
	p, q := left.program(), right.program()
	switch {
	case slices.Equal(x, y):
		return Derivation{Start: x}, nil
	case model.SinglePassDifference(p, q) == nil:
		left.reshape(q.Prefix(), q.Period())
		return left.meet(right)
	case model.StructuralDifference(p, q) != nil:
		return Derivation{}, ErrNotCongruent
	}
	if p.Canonical(model.Second).Equal(q.Canonical(model.Second)) {
		// Only jumps differ, so those that the two share can stay as they are.
		only := differingChains(p, q)
		left.unchain(only)
		right.unchain(only)
	} else {
		left.secondMin()
		right.secondMin()
	}
	return left.meet(right)
}

// A deriver extends a derivation. Once that is too long, err is set and no step is added.
type deriver struct {
	Derivation
	now     term
	written int // instructions in all lines
	err     error
}

// begin starts a derivation with axiom (2), if that applies.
func begin(x model.Expression) (*deriver, error) {
	p, err := model.NewProgram(x)
	if err != nil {
		return nil, err
	}
	if len(x) > MaxInstructions {
		return nil, ErrTooLong
	}
	d := &deriver{Derivation: Derivation{Start: x}, now: term(p.Expression()), written: len(x)}
	if n := len(d.now); n < len(x) {
		d.add(Step{Axiom2, p.Expression(), false, Span{n - 1, len(x)}, Span{n - 1, n}})
	}
	return d, nil
}

func (d *deriver) add(s Step) {
	d.written += len(s.Result)
	if len(d.Steps) == MaxSteps || d.written > MaxInstructions {
		d.err = ErrTooLong
	}
	if d.err == nil {
		d.Steps = append(d.Steps, s)
		d.now = term(s.Result)
	}
}

func (d *deriver) program() model.Program {
	p, _ := model.NewProgram(model.Expression(d.now)) // every rule leads from a program to a program
	return p
}

// meet goes on to the start of another derivation with the same end.
func (d *deriver) meet(other *deriver) (Derivation, error) {
	if other.err != nil {
		return Derivation{}, other.err
	}
	for _, s := range other.reversed().Steps {
		d.add(s)
	}
	return d.finish()
}

func (d *deriver) finish() (Derivation, error) {
	if d.err != nil {
		return Derivation{}, d.err
	}
	return shorten(d.Derivation, d.written), nil
}

func (d *deriver) secondMin() {
	for before := -1; d.err == nil && before < len(d.Steps); {
		before = len(d.Steps)
		d.minimise()
		d.unchain(nil)
	}
}
