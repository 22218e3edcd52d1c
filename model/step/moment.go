package step

import "krdbg/model"

// A Moment is where a program stands between two steps.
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
	seen   int32
}

// LastAction returns the index of the last action, or -1, and its reply.
func (m *Moment) LastAction() (index int, reply bool) { return int(m.actor), m.reply }

// Seen returns how many of the actions were seen.
func (m *Moment) Seen() int64 { return int64(m.seen) }

// Start returns the moment before the first step.
func (c *Code) Start() Moment {
	m := Moment{J: PositionOf(1), actor: -1, circle: -1}
	c.arrive(&m, 0)
	return m
}

// Pass moves m past a step that had this reply, and led to an index. It leaves the state alone.
func (c *Code) Pass(m *Moment, reply bool, next int) {
	u := c.Program.At(m.Index)
	if u.IsAction() {
		m.Actions++
		if m.actor, m.reply = int32(m.Index), reply; u.IsTest() {
			m.Tests++
		}
		if call := c.Call(m.Index); call == nil || call.IsOutput() {
			m.seen++
		}
	}
	m.Step++
	m.J = m.J.Add(u.Advance(reply))
	c.arrive(m, next)
}

func (c *Code) arrive(m *Moment, index int) {
	if m.Index = index; c.Program.At(index).IsAction() {
		return
	}
	switch m.Ending = c.Program.EndingAt(index); {
	case int(m.circle) == index:
		m.Ending = model.DefaultRule
	case m.circle < 0 && c.Chains.Circular(index):
		m.circle = int32(index)
	}
}
