package parallel

import (
	"krdbg/model"
	"krdbg/model/step"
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
func (p *Point) Turns() int64 {
	var turns int64
	for i := range p.At {
		turns += p.At[i].Actions
	}
	return turns
}

// Tests counts the tests of all programs.
func (p *Point) Tests() int64 {
	var tests int64
	for i := range p.At {
		tests += p.At[i].Tests
	}
	return tests
}

// Places returns each program's part of the configuration.
func (p *Point) Places() []Place {
	places := make([]Place, len(p.At))
	for i, code := range p.System {
		places[i] = PlaceOf(code, p.At[i].Index)
	}
	return places
}

// Ended reports whether program i has ended.
func (p *Point) Ended(i int) bool { return p.At[i].Ending != model.NoEnding }

// due returns the instruction that a program stands at.
func (p *Point) due(i int) model.Instruction { return p.System[i].Program.At(p.At[i].Index) }

func (p *Point) isAtJump(i int) bool { return !p.Ended(i) && !p.due(i).IsAction() }

// Unfinished returns a program that must step before a new turn can start, if there is one. That program is in the
// middle of its turn, has its first jumps still to do, or owes a step: see [Point.Owed].
func (p *Point) Unfinished() (int, bool) {
	if p.Owed() {
		return 1, true
	}
	if p.isAtJump(p.Last) {
		return p.Last, true
	}
	// No turn starts before all have done their first jumps. So once one has, only the last to move can be at a jump.
	if p.At[p.Last].Actions > 0 && p.Policy != InStep {
		return 0, false
	}
	for i := range p.At {
		if p.isAtJump(i) {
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

// Over reports whether no step is left to take.
func (p *Point) Over() bool {
	// Unless two programs are in step, a run can be over only once the last to move has ended.
	return (p.Policy == InStep || p.Ended(p.Last)) && p.hasNoStep()
}

func (p *Point) hasNoStep() bool {
	if p.Policy == InStep && p.Parted() {
		return true
	}
	for i := range p.At {
		if !p.Ended(i) {
			return false
		}
	}
	return true
}

// After returns the next program after program i that has not ended, going round. By is 1 to go forwards,
// or -1 to go backwards. After returns i itself if all the others have ended.
func (p *Point) After(i, by int) int {
	n := len(p.At)
	for k := 1; k < n; k++ {
		next := (i + n + k*by) % n
		if !p.Ended(next) {
			return next
		}
	}
	return i
}

// Asker reports whether the next step of program i needs a reply, and if so returns the program whose test asks
// for it. That is i itself, except under [InStep], where it may be the other program.
func (p *Point) Asker(i int) (int, bool) {
	if p.asks(i) {
		return i, true
	}
	if p.Policy != InStep {
		return other(i), false
	}
	return other(i), p.isSeen(i) && p.asks(other(i))
}

func (p *Point) asks(i int) bool { return p.System[i].Asks(p.At[i].Index) }

func (p *Point) isSeen(i int) bool { return p.System[i].IsSeen(p.At[i].Index) }
