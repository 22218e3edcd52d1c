package debugger

import (
	"slices"

	"krdbg/model/notation"
	"krdbg/model/step"
)

// The moves in this file go by the blocks of the program's source, if it has any. Like Continue, they
// also stop at a breakpoint, a watch or a condition, and forwards at a question or the end.
//
// The record knows nothing of rounds, and need not. A block is a range of indices, and a loop's head is the first
// of them. So a round starts whenever a step leads to the head, and a block is entered or left whenever a step
// crosses the bounds of its range. The goals see every step, jumps too, so they miss neither.
//
// Which block is meant depends on where the program stands when the move sets out. That is why these methods
// return a Move: it holds on to the block, wherever the program stands when the move goes on after a pause.

// A Move goes on for a budget of steps. It returns [step.Paused] until it is done.
type Move func(budget int64) step.Stop

// NextRound returns the move to the head of the innermost loop in its next round, or to what follows the loop if that
// was the last. Outside all loops the move goes to the next head. With no loop in the source it goes one lap on, and is
// nil for a finite program.
func (d *Debugger) NextRound(blocks notation.Blocks) Move {
	if !blocks.HasLoop() {
		return d.nextLap()
	}

	loop, inside := blocks.LoopAround(d.now.Index)
	if !inside {
		return d.forwardUntil(func(m *step.Moment) bool { return isHead(blocks, m.Index) })
	}
	return d.forwardUntil(func(m *step.Moment) bool {
		return m.Index == loop.Start || !loop.Holds(m.Index)
	})
}

// PreviousRound is NextRound backwards: its move goes to where the program last stood at that head. At the head of the
// first round the move stays, and returns [step.AtStart].
func (d *Debugger) PreviousRound(blocks notation.Blocks) Move {
	if !blocks.HasLoop() {
		return d.previousLap()
	}

	loop, inside := blocks.LoopAround(d.now.Index)
	if !inside {
		return d.backUntil(func(m *step.Moment, _ int) step.Stop {
			return arrivedIf(isHead(blocks, m.Index))
		})
	}
	return d.backToHead(loop)
}

// isHead reports whether a loop starts at an index.
func isHead(blocks notation.Blocks, index int) bool { return blocks.LoopAt(index).End > 0 }

// backToHead returns the move back to the head of a loop that the program is in. If it would have to leave the loop,
// the move stays and returns [step.AtStart].
func (d *Debugger) backToHead(loop notation.Block) Move {
	t := d.timeline
	origin := t.now.Steps

	// A move back stops at the latest point that its goal accepts. If that is outside the loop,
	// the program has not stood at the head since it came in, so there is no round to go back to.
	back := d.backUntil(func(m *step.Moment, _ int) step.Stop {
		if !loop.Holds(m.Index) {
			return step.AtStart
		}
		return arrivedIf(m.Index == loop.Start)
	})

	return func(budget int64) step.Stop {
		stop := back(budget)
		if stop == step.AtStart {
			t.seek(origin)
			t.chosen = d.number
		}
		return stop
	}
}

// nextLap returns the move that goes a period further along the tape, and at least out of the prefix. It is nil for a
// finite program.
func (d *Debugger) nextLap() Move {
	p := d.Program()
	if p.Period() == 0 {
		return nil
	}

	// A jump may pass over the very position, so any from there on will do.
	distance := max(p.Period(), p.Prefix()-d.now.Index)
	target := d.now.J.Add(int64(distance))
	return d.forwardUntil(func(m *step.Moment) bool { return m.J.Compare(target) >= 0 })
}

// previousLap returns the move that goes at least a period back along the tape. It is nil for a finite program.
func (d *Debugger) previousLap() Move {
	period := int64(d.Program().Period())
	if period == 0 {
		return nil
	}

	j := d.now.J
	return d.backUntil(func(m *step.Moment, _ int) step.Stop {
		return arrivedIf(m.J.Add(period).Compare(j) <= 0)
	})
}

// Leave returns the move to the first instruction after the innermost loop or block, or nil outside all of them.
func (d *Debugger) Leave(blocks notation.Blocks) Move {
	around := blocks.Around(d.now.Index)
	if len(around) == 0 {
		return nil
	}
	innermost := around[0]
	return d.forwardUntil(func(m *step.Moment) bool { return !innermost.Holds(m.Index) })
}

// Reenter returns the move back to where one of the loops and blocks around the present instruction was last entered.
// That is the innermost, unless the program stands just where it entered that. Outside all of them the move goes to
// where the last one was entered. It is nil if the source has none.
func (d *Debugger) Reenter(blocks notation.Blocks) Move {
	around := blocks.Around(d.now.Index)
	if len(around) == 0 {
		around = blocks.Outermost()
	}
	if len(around) == 0 {
		return nil
	}

	return d.backUntil(func(m *step.Moment, from int) step.Stop {
		isEntered := func(b notation.Block) bool { return b.Holds(m.Index) && !b.Holds(from) }
		return arrivedIf(slices.ContainsFunc(around, isEntered))
	})
}

// forwardUntil returns the move that goes on until a step of the program leads to a moment that isThere accepts.
func (d *Debugger) forwardUntil(isThere func(*step.Moment) bool) Move {
	return func(budget int64) step.Stop {
		return d.runUntil(budget, recordThenAlone, isThere)
	}
}

// backUntil returns the move that goes back to the last step of the program for which stopAt says other than
// [step.Paused], or to a usual stop. StopAt gets the moment that a step led to, and the index that it came from.
func (d *Debugger) backUntil(stopAt func(m *step.Moment, from int) step.Stop) Move {
	usualStop := d.timeline.usualStopsBack()
	either := func(b *bookmark, a arrival) step.Stop {
		if a.mover == d {
			if stop := stopAt(&b.At[d.number], a.from); stop != step.Paused {
				return stop
			}
		}
		return usualStop(b, a)
	}
	return func(budget int64) step.Stop {
		return d.timeline.runBack(budget, either)
	}
}
