package parallel

import (
	"slices"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// A Point is where all programs stand between two steps of a run.
type Point struct {
	System System
	Policy Policy
	At     []step.Moment
	Steps  int64 // of all programs, and whatever else was done to the state
	Last   int   // the program that took the last of them
}

// Turns counts the actions of all programs.
func (p *Point) Turns() (n int64) {
	for i := range p.At {
		n += p.At[i].Actions
	}
	return n
}

// Tests counts the tests of all programs.
func (p *Point) Tests() (n int64) {
	for i := range p.At {
		n += p.At[i].Tests
	}
	return n
}

// Places returns each program's part of the configuration.
func (p *Point) Places() []Place {
	places := make([]Place, len(p.At))
	for i, c := range p.System {
		places[i] = PlaceOf(c, p.At[i].Index)
	}
	return places
}

// Ended reports whether a program has.
func (p *Point) Ended(i int) bool { return p.At[i].Ending != model.NoEnding }

func (p *Point) jumps(i int) bool {
	return !p.Ended(i) && !p.System[i].Program.At(p.At[i].Index).IsAction()
}

// Owed reports whether the first of two programs in step has done what the second has yet to.
func (p *Point) Owed() bool { return p.Policy == InStep && p.At[0].Seen() > p.At[1].Seen() }

// Unfinished returns a program that is in the middle of its turn, or has its first jumps to do.
func (p *Point) Unfinished() (int, bool) {
	switch {
	case p.Owed():
		return 1, true
	case p.jumps(p.Last):
		return p.Last, true
	case p.At[p.Last].Actions > 0 && p.Policy != InStep: // no turn starts before all have done their jumps
		return 0, false
	}
	for i := range p.At {
		if p.jumps(i) {
			return i, true
		}
	}
	return 0, false
}

// BetweenTurns reports whether every program stands at an action or has ended.
func (p *Point) BetweenTurns() bool {
	_, unfinished := p.Unfinished()
	return !unfinished
}

// Silent returns one of two programs in step that has more to do before it is seen or ends: the given one, if it can.
func (p *Point) Silent(first int) (int, bool) {
	for _, i := range [...]int{first, 1 - first} {
		if !p.Ended(i) && !p.System[i].IsSeen(p.At[i].Index) {
			return i, true
		}
	}
	return 0, false
}

// Parted reports whether two programs in step differ in what is seen next.
func (p *Point) Parted() bool {
	if _, silent := p.Silent(0); silent || p.Owed() {
		return false
	}
	a, b, i, k := p.System[0], p.System[1], p.At[0].Index, p.At[1].Index
	return thread.End(a.Program.At(i)) != thread.End(b.Program.At(k)) || a.Program.At(i).Action() != b.Program.At(k).Action() && a.Action(i) != b.Action(k)
}

// Over reports whether no step is left to take.
func (p *Point) Over() bool {
	if p.Policy == InStep && p.Parted() {
		return true
	}
	return p.Ended(p.Last) && !slices.ContainsFunc(p.At, func(m step.Moment) bool { return m.Ending == model.NoEnding })
}

// After returns the first program after another, or before it, that has not ended. That is the same one if there is no other.
func (p *Point) After(i, by int) int {
	for n, k := len(p.At), 1; k < n; k++ {
		if next := (i + n + k*by) % n; !p.Ended(next) {
			return next
		}
	}
	return i
}

// Asker returns the program whose test gets the reply, if a step of this one needs one. In step that may be the other.
func (p *Point) Asker(i int) (int, bool) {
	if p.System[i].Asks(p.At[i].Index) {
		return i, true
	}
	return 1 - i, p.Policy == InStep && p.System[i].IsSeen(p.At[i].Index) && p.System[1-i].Asks(p.At[1-i].Index)
}
