package debugger

import (
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// A goal says where a move forwards stops. It is asked after each step, and says [step.Paused] to go on.
type goal func(arrival) step.Stop

// A turnRule says who gets the turns of a system while one of its programs makes a move forwards.
// Two programs in step have no choice of turns, and it only matters to them whether the rule is ownStep.
type turnRule uint8

const (
	// asScheduled follows the record, and past its end the policy.
	asScheduled turnRule = iota
	// recordThenAlone follows the record, and past its end gives every turn to the program.
	recordThenAlone
	// ownTurn is recordThenAlone, but the next turn is the program's, whatever the record has.
	ownTurn
	// ownStep is ownTurn, but the move may stop in the middle of a turn.
	ownStep
)

// claimsTurn reports whether the next turn must go to the program that makes the move.
func (r turnRule) claimsTurn() bool { return r == ownTurn || r == ownStep }

// runForward makes any move forwards, and returns why it stopped. It assigns the turns by the rule, takes steps until
// stopAfter says other than [step.Paused], and then finishes the turn.
func (d *Debugger) runForward(budget int64, rule turnRule, stopAfter goal) step.Stop {
	t := d.timeline
	t.origin = 0 // a move back that has paused is given up
	if t.hasSeveral() {
		d.assignTurns(rule)
	}
	last, stop := d.advanceUntil(budget, rule, stopAfter)
	if t.hasSeveral() {
		t.finishMove(stop, last, rule)
	}

	if t.now.Over() {
		stop = step.Ended
	}
	if stop != step.Paused {
		t.dropPausedMove()
	}
	return stop
}

// advanceUntil takes steps until the goal is met or no step can be taken, and returns the last one and the reason.
// That is [step.Paused] if the budget is spent or the run is over.
//
// The budget counts turns, which for a single program are steps, so a move never pauses in the middle of one.
// The loop ends because each turn takes one off the budget, and has only so many steps: see finishTurn.
func (d *Debugger) advanceUntil(budget int64, rule turnRule, stopAfter goal) (last arrival, stop step.Stop) {
	t := d.timeline
	single := !t.hasSeveral()
	movesAlone := t.IsSystem() && rule != asScheduled

	for !t.now.Over() {
		if single || t.now.BetweenTurns() {
			if budget <= 0 {
				break
			}
			budget--

			// Past the record no other program gets a turn, so there is nowhere further to go.
			if movesAlone && t.isAtEnd() && t.now.Ended(d.number) {
				return last, step.Arrived
			}
		}

		last, stop = t.advance()
		if stop == step.Arrived {
			stop = stopAfter(last)
		}
		if stop != step.Paused {
			return last, stop
		}
	}
	return last, step.Paused
}

// assignTurns prepares a move of one of several programs, so that advance, which knows
// nothing of rules, takes the turns that the rule wants. Advance has two sources of turns.
//
// Past the record it asks the runner, which is told here whether the program moves alone.
// Within the record it replays, which suits the rule unless the program claims the next turn
// and the record has another's. Then the record is cut off, and the runner decides at once.
func (d *Debugger) assignTurns(rule turnRule) {
	t := d.timeline

	// Of two programs in step, the one that is "alone" only goes first with what cannot be seen.
	alone := d.number
	if t.IsSystem() && rule == asScheduled {
		alone = parallel.Anyone
	}
	// A loop is proved for one way of giving turns. While that stays the
	// same the proof is kept, so that a move that paused can complete it.
	if t.end.Alone != alone {
		t.end.Alone = alone
		t.end.Loop.Break()
	}

	// To choose a program and then move it is to ask for its turn. That holds for the first
	// turn only: the same move, when it goes on after a pause, must not cut the record again.
	claims := rule.claimsTurn() || rule == recordThenAlone && t.justChosen
	if t.IsSystem() && claims {
		d.claimTurn()
	}
	t.justChosen = false
}

// claimTurn makes this program the next to take a step, unless it has ended. The record is kept if it agrees. The
// runner's Alone must already be this program, or the runner may give the turn to another.
func (d *Debugger) claimTurn() {
	t := d.timeline

	// Turns do not overlap, so another program that is in the middle of one finishes it.
	if program, ok := t.now.Unfinished(); ok && program != d.number {
		t.finishTurn()
	}

	next := t.nextMover(&t.now)
	if next != nil && next != d && !t.now.Ended(d.number) {
		t.newFuture()
	}
}

// finishMove ends a move of one of several programs, which came to a stop after a last step.
//
// A goal may be met at any step, but several programs are shown between turns, and their next move starts there.
// So the turn is finished here, unless the rule is ownStep. Even then the second of two programs in step does
// the visible action that the first has just done, or the two would seem to differ.
//
// The goal is not asked about these further steps, so the stop stays the first that the turn had. They are few,
// as finishTurn explains, and need no budget.
func (t *Timeline) finishMove(stop step.Stop, last arrival, rule turnRule) {
	if t.now.Owed() {
		t.advance()
	}
	if rule != ownStep {
		t.finishTurn()
	}
	if t.IsSystem() {
		t.chooseAfterMove(stop, last.mover, rule)
	}
}

// chooseAfterMove chooses the program of a system that the user will want to see after a move forwards.
// The mover took the last step, and is nil if no program did.
func (t *Timeline) chooseAfterMove(stop step.Stop, mover *Debugger, rule turnRule) {
	stoppedByMover := stop == step.Breakpoint || stop == step.Failed || stop == step.Watched || stop == step.Satisfied
	hadItsTurn := rule.claimsTurn() && t.now.BetweenTurns()

	switch {
	case stop == step.Waiting || stop == step.Limited:
		t.chosen = t.due
	case stoppedByMover && mover != nil && !t.now.Ended(mover.number):
		t.chosen = mover.number
	case hadItsTurn || rule == asScheduled || t.now.Ended(t.chosen):
		// The choice follows the record, so that to take turn after turn replays it and cuts nothing off.
		t.chooseRecorded()
	default:
		// The program is in the middle of its turn, or is going by its own rounds, and stays chosen.
	}
}
