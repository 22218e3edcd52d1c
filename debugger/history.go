package debugger

import (
	"iter"
	"sort"

	"krdbg/model"
)

// An Event is one step of a program: an instruction, at the moment before it is executed.
type Event struct {
	Moment
	Instruction model.Instruction
	Reply       bool // if it is a test
}

// checkpointEvery trades the time to reach a step against memory: 256 makes a
// quarter of a byte a step.
const checkpointEvery = 256

// A history is one program's part of a record: its replies, a bit each, and a checkpoint now and then.
type history struct {
	replies     []uint64
	checkpoints []Moment
	stretches   []int32 // which of the record's are its own
}

// reply returns the one that a test got, by the number of tests before it.
func (h *history) reply(test int64) bool { return h.replies[test/64]>>(test%64)&1 == 1 }

// add records the step that has led to a moment.
func (h *history) add(end *Moment, tested, reply bool) {
	if tested {
		word, bit := int((end.Tests-1)/64), uint64(1)<<((end.Tests-1)%64)
		if word == len(h.replies) {
			h.replies = append(h.replies, 0)
		}
		if h.replies[word] &^= bit; reply {
			h.replies[word] |= bit
		}
	}
	if end.Step%checkpointEvery == 0 {
		h.checkpoints = append(h.checkpoints, *end)
	}
}

// cut forgets what came after a step, when the record has so many stretches left.
func (h *history) cut(step int64, stretches int) {
	h.checkpoints = h.checkpoints[:step/checkpointEvery+1]
	h.stretches = h.stretches[:countBefore(h.stretches, int64(stretches), func(i int32) int32 { return i })]
}

// lastCheckpoint returns the last checkpoint that is not past something, or the first.
func (h *history) lastCheckpoint(past func(*Moment) bool) Moment {
	i := sort.Search(len(h.checkpoints), func(i int) bool { return past(&h.checkpoints[i]) })
	return h.checkpoints[max(i-1, 0)]
}

// replay moves m past its recorded step, and returns the reply; true where there is no test.
func (d *Debugger) replay(m *Moment) bool {
	reply := !d.code.Program.At(m.Index).IsTest() || d.history.reply(m.Tests)
	d.code.Pass(m, reply, d.code.Program.Next(m.Index, reply))
	return reply
}

// momentAt returns the moment of a recorded step.
func (d *Debugger) momentAt(step int64) Moment {
	m := d.history.checkpoints[step/checkpointEvery]
	for m.Step < step {
		d.replay(&m)
	}
	return m
}

// replayEvent returns the recorded event at m, and moves m past it.
func (d *Debugger) replayEvent(m *Moment) Event {
	e := Event{Moment: *m, Instruction: d.code.Program.At(m.Index)}
	e.Reply = d.replay(m)
	return e
}

// Trace yields the recorded actions, leaving out the first n.
func (d *Debugger) Trace(n int64) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		var m Moment
		for next := n; next < d.end.Actions; {
			if m.Step%checkpointEvery == 0 { // passes over a long chain of jumps
				m = d.history.lastCheckpoint(func(c *Moment) bool { return c.Actions > next })
			}
			if e := d.replayEvent(&m); m.Actions > next {
				if next++; !yield(e) {
					return
				}
			}
		}
	}
}

// Executed yields the steps taken up to now, from position j on.
func (d *Debugger) Executed(j Position) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		for m := d.history.lastCheckpoint(func(c *Moment) bool { return c.J.Compare(j) > 0 }); m.Step < d.now.Step; {
			if e := d.replayEvent(&m); e.J.Compare(j) >= 0 && !yield(e) {
				return
			}
		}
	}
}

// Previous returns the step that led to now, if there is one.
func (d *Debugger) Previous() (Event, bool) {
	if d.now.Step == 0 {
		return Event{}, false
	}
	m := d.momentAt(d.now.Step - 1)
	return d.replayEvent(&m), true
}
