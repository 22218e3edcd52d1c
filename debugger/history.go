package debugger

import (
	"iter"
	"sort"

	"krdbg/model"
)

// A Moment is the state of a run between two steps.
type Moment struct {
	Step    int64    // how many instructions have been executed
	Actions int64    // how many of them were actions
	Tests   int64    // how many of those were tests
	J       Position // of the instruction that is due
	Index   int      // of that instruction in the program
	Ending  model.Ending

	reply  bool  // that the last action got
	actor  int32 // the index of that action, or -1
	circle int32 // where the run entered a cycle of jumps, or -1
}

// An Event is one step of a run: an instruction, at the moment before it is executed.
type Event struct {
	Moment
	Instruction model.Instruction
	Reply       bool // if it is a test
}

// checkpointEvery trades the time to reach a step against memory: 256 makes a
// quarter of a byte a step.
const checkpointEvery = 256

// A history is a recorded run: its replies, a bit each, and a checkpoint now and then.
type history struct {
	program     model.Program
	chains      model.Chains
	replies     []uint64
	checkpoints []Moment
	end         Moment
	forgets     bool // all but the end
}

func newHistory(p model.Program) history {
	h := history{program: p, chains: p.Chains()}
	h.end = Moment{J: PositionOf(1), actor: -1, circle: -1}
	h.arrive(&h.end)
	h.checkpoints = []Moment{h.end}
	return h
}

// execute moves m one step on.
func (h *history) execute(m *Moment, reply bool) {
	u := h.program.At(m.Index)
	if u.IsAction() {
		m.Actions++
		m.actor, m.reply = int32(m.Index), reply
	}
	if u.IsTest() {
		m.Tests++
	}
	m.Step++
	m.J = m.J.Add(u.Advance(reply))
	m.Index = h.program.Next(m.Index, reply)
	h.arrive(m)
}

func (h *history) arrive(m *Moment) {
	m.Ending = h.program.EndingAt(m.Index)
	switch {
	case int(m.circle) == m.Index:
		m.Ending = model.DefaultRule
	case m.circle < 0 && h.chains.Circular(m.Index):
		m.circle = int32(m.Index)
	}
}

// replyAt returns the reply recorded at a moment before the end; true where there is no test.
func (h *history) replyAt(m *Moment) bool {
	return !h.program.At(m.Index).IsTest() || h.reply(m.Tests)
}

// reply returns the one that a test got, by the number of tests before it.
func (h *history) reply(test int64) bool { return h.replies[test/64]>>(test%64)&1 == 1 }

// extend records one more step.
func (h *history) extend(reply bool) {
	if h.forgets {
		h.execute(&h.end, reply)
		return
	}
	if h.program.At(h.end.Index).IsTest() {
		word, bit := int(h.end.Tests/64), uint64(1)<<(h.end.Tests%64)
		if word == len(h.replies) {
			h.replies = append(h.replies, 0)
		}
		if h.replies[word] &^= bit; reply {
			h.replies[word] |= bit
		}
	}
	if h.execute(&h.end, reply); h.end.Step%checkpointEvery == 0 {
		h.checkpoints = append(h.checkpoints, h.end)
	}
}

// cut forgets what came after m.
func (h *history) cut(m Moment) {
	h.end = m
	h.checkpoints = h.checkpoints[:m.Step/checkpointEvery+1]
}

// at returns the moment of a recorded step.
func (h *history) at(step int64) Moment {
	m := h.checkpoints[step/checkpointEvery]
	for m.Step < step {
		h.execute(&m, h.replyAt(&m))
	}
	return m
}

// lastCheckpoint returns the last checkpoint that is not past something, or the first.
func (h *history) lastCheckpoint(past func(*Moment) bool) Moment {
	i := sort.Search(len(h.checkpoints), func(i int) bool { return past(&h.checkpoints[i]) })
	return h.checkpoints[max(i-1, 0)]
}

// take returns the recorded event at m, and moves m past it.
func (h *history) take(m *Moment) Event {
	e := Event{*m, h.program.At(m.Index), h.replyAt(m)}
	h.execute(m, e.Reply)
	return e
}

// Trace yields the recorded actions, leaving out the first n.
func (d *Debugger) Trace(n int64) iter.Seq[Event] {
	h := &d.history
	return func(yield func(Event) bool) {
		var m Moment
		for next := n; next < h.end.Actions; {
			if m.Step%checkpointEvery == 0 { // passes over a long chain of jumps
				m = h.lastCheckpoint(func(c *Moment) bool { return c.Actions > next })
			}
			if e := h.take(&m); m.Actions > next {
				if next++; !yield(e) {
					return
				}
			}
		}
	}
}

// Executed yields the steps taken up to now, from position j on.
func (d *Debugger) Executed(j Position) iter.Seq[Event] {
	h := &d.history
	return func(yield func(Event) bool) {
		for m := h.lastCheckpoint(func(c *Moment) bool { return c.J.Compare(j) > 0 }); m.Step < d.now.Step; {
			if e := h.take(&m); e.J.Compare(j) >= 0 && !yield(e) {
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
	m := d.history.at(d.now.Step - 1)
	return d.history.take(&m), true
}
