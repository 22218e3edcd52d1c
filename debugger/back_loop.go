package debugger

import "krdbg/model/step"

// A backGoal says where a move back stops. It is asked about a point in the record and the step that led
// there, and says [step.Paused] if that is no place to stop. It may be asked about a point more than once.
type backGoal func(*bookmark, arrival) step.Stop

// windowSteps is how many steps a move back looks through at a time.
const windowSteps = 4096

// A hit is a point at which a backGoal has said to stop.
type hit struct {
	stop  step.Stop // [step.Paused] if there is no hit
	mover *Debugger // the program whose step led there; nil for an action of the user's own
}

// runBack is the one loop of all moves back. It goes to the latest hit that lands before the origin, and returns
// that hit's stop. It returns [step.AtStart] if there is none, and [step.Paused] if the budget is spent first.
//
// The origin is where the present stood when the move set out. A hit "lands" where the move would leave the present
// for it. For a single program that is the hit itself. With several it is the end of the hit's turn, where a move
// forwards would have stopped. So a hit in the turn that has led to the origin does not count, and the same move
// again goes further back.
//
// Steps can only be replayed forwards. So the record is divided into windows, at the multiples of
// windowSteps. The latest window is searched first, from its start to its end, and then the one before.
//
// The invariant is that no hit after the window to be searched lands before the origin. It holds at first,
// since that window reaches up to the origin, and a window with no hit passes it on to the one before.
// So the last hit in the first window that has any is the latest of all.
//
// After a window with no hit the present goes to its start. That is an earlier step, so the loop ends. It
// also means that the present says which window is next: a move that pauses has only its origin to keep.
func (t *Timeline) runBack(budget int64, stopAt backGoal) step.Stop {
	origin := t.origin
	if origin == 0 {
		origin = t.now.Steps
	}

	for t.now.Steps > t.start {
		if budget <= 0 {
			t.origin = origin
			return step.Paused
		}
		budget -= windowSteps

		windowStart := (t.now.Steps - 1) / windowSteps * windowSteps
		found, landing := t.searchWindow(windowStart, origin, stopAt)
		if found.stop == step.Paused {
			t.seekBack(windowStart)
			continue
		}
		t.seekBack(landing)
		t.chooseAfterHit(found)
		return found.stop
	}

	t.dropPausedMove()
	return step.AtStart
}

// searchWindow returns the last hit in a window that lands before the origin, and after how many steps it lands. If
// there is none, found.stop is [step.Paused]. A window has the points after its start, up to and including its end. The
// first window has step 0 as well.
func (t *Timeline) searchWindow(start, origin int64, stopAt backGoal) (found hit, landing int64) {
	b := t.bookmarkAt(start)
	single := !t.hasSeveral()
	found = hit{stop: step.Paused}
	pending := hit{stop: step.Paused} // the last hit in the turn that is under way

	look := func(a arrival) {
		if stop := stopAt(b, a); stop != step.Paused {
			pending = hit{stop: stop, mover: a.mover}
		}
		if pending.stop != step.Paused && (single || b.BetweenTurns()) {
			found, landing = pending, b.Steps
			pending.stop = step.Paused
		}
	}

	// No step leads to step 0, but each program may stand at a place to stop there.
	if start == 0 {
		for _, d := range t.programs {
			look(arrival{mover: d, from: noIndex})
		}
	}

	// The end is not taken from the present, which is one step short of it
	// if seekBack would not stop between the two halves of a joint action.
	end := min(start+windowSteps, origin-1)
	for b.Steps < end {
		look(t.replayNext(b))
	}

	// A turn may run on into the next window, whose search could not see a hit in the part
	// that lies in this one. So such a hit is followed here, until it lands or meets the origin.
	for pending.stop != step.Paused && b.Steps < origin-1 {
		look(t.replayNext(b))
	}
	return found, landing
}

// chooseAfterHit chooses the program of a system that a move back has stopped for. A watch stops before
// the step that changes the value, so it is about the program that moves next, which seekBack has chosen.
func (t *Timeline) chooseAfterHit(h hit) {
	if !t.IsSystem() || h.stop == step.Watched {
		return
	}
	if h.mover != nil && !t.now.Ended(h.mover.number) {
		t.chosen = h.mover.number
	}
}
