package debugger

import (
	"iter"
	"sort"

	"krdbg/model"
	"krdbg/model/step"
)

// An Event is one step of a program: an instruction, at the moment before it is executed.
type Event struct {
	step.Moment
	Instruction model.Instruction
	Reply       bool // if it is a test
}

// checkpointEvery trades the time to reach a step against memory: 256 makes a
// quarter of a byte a step.
const checkpointEvery = 256

// repliesPerWord is how many replies, a bit each, are packed into a uint64.
const repliesPerWord = 64

// A history is one program's part of a record, from which any of its recorded moments can be had again.
//
// A program's next moment depends only on its present one and, at a test, on the reply. The history has
// the reply to every test, those that a service answered too. So a replay needs neither the state nor
// the other programs, and performs no action again. It need not start at step 0 either: checkpoints[k]
// is the moment of step k*checkpointEvery, for every such step up to the end of the record, so any
// moment is fewer than checkpointEvery steps from one.
type history struct {
	replies     []uint64 // bit n is the reply to the test that had n tests before it
	checkpoints []step.Moment
	stretches   []int32 // which of the record's stretches are this program's, in order
}

// reply returns the reply that a test got. Test is the number of tests before it.
func (h *history) reply(test int64) bool {
	return h.replies[test/repliesPerWord]>>(test%repliesPerWord)&1 == 1
}

// addReply records the reply to the next test, which has so many before it.
func (h *history) addReply(test int64, reply bool) {
	word := int(test / repliesPerWord)
	if word == len(h.replies) {
		h.replies = append(h.replies, 0)
	}

	bit := uint64(1) << (test % repliesPerWord)
	h.replies[word] &^= bit // a future that was cut off may have left it set
	if reply {
		h.replies[word] |= bit
	}
}

// addMoment keeps a new moment if its step is that of a checkpoint.
func (h *history) addMoment(m *step.Moment) {
	if m.Step%checkpointEvery == 0 {
		h.checkpoints = append(h.checkpoints, *m)
	}
}

// cut keeps only so many of the program's steps, when the record has so many stretches left.
// The replies need no cutting: those past the end are never read, and addReply overwrites them.
func (h *history) cut(steps int64, stretches int) {
	h.checkpoints = h.checkpoints[:steps/checkpointEvery+1]

	kept := countBefore(h.stretches, int64(stretches), func(i int32) int32 { return i })
	h.stretches = h.stretches[:kept]
}

// lastCheckpoint returns the last checkpoint that is not too late, or the first if all are. It bisects, so once tooLate
// is true it must stay true for later moments, or the result may be wrong.
func (h *history) lastCheckpoint(tooLate func(*step.Moment) bool) step.Moment {
	inTime := sort.Search(len(h.checkpoints), func(i int) bool { return tooLate(&h.checkpoints[i]) })
	if inTime == 0 {
		return h.checkpoints[0]
	}
	return h.checkpoints[inTime-1]
}

// replay moves m past its recorded step, and returns the reply; true where there is no test.
func (d *Debugger) replay(m *step.Moment) bool {
	reply := true
	if d.code.Program.At(m.Index).IsTest() {
		reply = d.history.reply(m.Tests)
	}
	d.code.Pass(m, reply, d.code.Program.Next(m.Index, reply))
	return reply
}

// replayEvent moves m past its recorded step, and returns that step.
func (d *Debugger) replayEvent(m *step.Moment) Event {
	e := Event{Moment: *m, Instruction: d.code.Program.At(m.Index)}
	e.Reply = d.replay(m)
	return e
}

// momentAt returns the program's moment after so many of its steps. Past the record it gives nonsense or panics.
func (d *Debugger) momentAt(steps int64) step.Moment {
	m := d.history.checkpoints[steps/checkpointEvery]
	for m.Step < steps {
		d.replay(&m)
	}
	return m
}

// Trace yields the recorded actions, leaving out the first n.
func (d *Debugger) Trace(n int64) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		var m step.Moment
		next := n // the action to yield has so many before it
		for next < d.end.Actions {
			// From a checkpoint, leap to the last one before that action. The first leap finds where
			// to start, since m is then at step 0. Later ones pass over long chains of jumps.
			if m.Step%checkpointEvery == 0 {
				m = d.history.lastCheckpoint(func(c *step.Moment) bool { return c.Actions > next })
			}

			if m.Actions < next || !d.code.Program.At(m.Index).IsAction() {
				d.replay(&m)
				continue
			}
			if !yield(d.replayEvent(&m)) {
				return
			}
			next++
		}
	}
}

// Executed yields the steps taken up to now, from position j on.
func (d *Debugger) Executed(j step.Position) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		// Positions only grow, so the checkpoints are in their order too.
		m := d.history.lastCheckpoint(func(c *step.Moment) bool { return c.J.Compare(j) > 0 })
		for m.Step < d.now.Step {
			e := d.replayEvent(&m)
			if e.J.Compare(j) >= 0 && !yield(e) {
				return
			}
		}
	}
}

// Previous returns the program's step that led to now. It reports false at step 0.
func (d *Debugger) Previous() (Event, bool) {
	if d.now.Step == 0 {
		return Event{}, false
	}
	m := d.momentAt(d.now.Step - 1)
	return d.replayEvent(&m), true
}
