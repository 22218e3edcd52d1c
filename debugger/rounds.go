package debugger

import (
	"slices"

	"krdbg/model/notation"
)

// A Move goes on for a budget of steps. It returns [Paused] until it is done.
type Move func(budget int64) Stop

// The moves in this file take the blocks of the program's source, which may be none. Like Continue, they
// also stop at a breakpoint, a watch or a condition, and forwards at a question or the end.

// NextRound goes to the head of the innermost loop in its next round, or to what follows the loop if that was the last.
// Outside all loops it goes to the next head. With no loop in the source it goes one lap on, and is nil if there are none.
func (d *Debugger) NextRound(blocks notation.Blocks) Move {
	loop, inside := blocks.LoopAround(d.now.Index)
	there := func(m *Moment) bool { return m.Index == loop.Start || !loop.Holds(m.Index) }
	switch p := d.Program(); {
	case !blocks.HasLoop() && p.Period() == 0:
		return nil
	case !blocks.HasLoop():
		j := d.now.J.Add(int64(max(p.Period(), p.Prefix()-d.now.Index)))
		there = func(m *Moment) bool { return m.J.Compare(j) >= 0 }
	case !inside:
		there = func(m *Moment) bool { return blocks.LoopAt(m.Index).End > 0 }
	}
	return func(budget int64) Stop { return d.runUntil(budget, recordThenAlone, there) }
}

// PreviousRound is NextRound backwards: to where the program last stood at that head. At the head of
// the first round it stays, and returns [AtStart].
func (d *Debugger) PreviousRound(blocks notation.Blocks) Move {
	t, period, origin := d.timeline, d.Program().Period(), d.timeline.now.Steps
	loop, inside := blocks.LoopAround(d.now.Index)
	switch j := d.now.J; {
	case !blocks.HasLoop() && period == 0:
		return nil
	case !blocks.HasLoop():
		return d.backUntil(func(m *Moment, _ int) Stop { return arrivedIf(m.J.Add(int64(period)).Compare(j) <= 0) })
	case !inside:
		return d.backUntil(func(m *Moment, _ int) Stop { return arrivedIf(blocks.LoopAt(m.Index).End > 0) })
	}
	back := d.backUntil(func(m *Moment, _ int) Stop {
		if !loop.Holds(m.Index) {
			return AtStart
		}
		return arrivedIf(m.Index == loop.Start)
	})
	return func(budget int64) Stop {
		stop := back(budget)
		if stop == AtStart {
			t.seek(origin)
			t.chosen = d.number
		}
		return stop
	}
}

// Leave goes to the first instruction after the innermost loop or block. It is nil outside all of them.
func (d *Debugger) Leave(blocks notation.Blocks) Move {
	around := blocks.Around(d.now.Index)
	if len(around) == 0 {
		return nil
	}
	return func(budget int64) Stop {
		return d.runUntil(budget, recordThenAlone, func(m *Moment) bool { return !around[0].Holds(m.Index) })
	}
}

// Reenter goes back to where the innermost loop or block was entered or, from there, the one
// round that. Outside all of them it goes to where the last one was entered. It is nil if there are none.
func (d *Debugger) Reenter(blocks notation.Blocks) Move {
	around := blocks.Around(d.now.Index)
	if len(around) == 0 {
		around = blocks.Outermost()
	}
	if len(around) == 0 {
		return nil
	}
	return d.backUntil(func(m *Moment, from int) Stop {
		return arrivedIf(slices.ContainsFunc(around, func(b notation.Block) bool { return b.Holds(m.Index) && !b.Holds(from) }))
	})
}

// backUntil goes back until a step of the program, from an index to a moment, is the one looked for.
func (d *Debugger) backUntil(there func(m *Moment, from int) Stop) Move {
	shared := d.timeline.usualStopsBack()
	return func(budget int64) Stop {
		return d.timeline.runBack(budget, func(p *bookmark, a arrival) Stop {
			if a.mover == d {
				if stop := there(&p.At[d.number], a.from); stop != Paused {
					return stop
				}
			}
			return shared(p, a)
		})
	}
}
