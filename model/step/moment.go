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

	reply      bool  // the reply that the last action got
	lastAction int32 // the index of that action, or none
	cycleEntry int32 // the index at which the run entered a cycle of jumps, or none
	seen       int32 // how many of the actions were seen
}

// none stands for no index.
const none = -1

// LastAction returns the index of the last action, or -1, and its reply.
func (m *Moment) LastAction() (index int, reply bool) { return int(m.lastAction), m.reply }

// Seen returns how many of the actions could be seen from outside, as [Code.IsSeen] defines it.
func (m *Moment) Seen() int64 { return int64(m.seen) }

// Start returns the moment before the first step.
func (c *Code) Start() Moment {
	m := Moment{J: PositionOf(1), lastAction: none, cycleEntry: none}
	if !c.Program.At(0).IsAction() {
		c.updateEnding(&m)
	}
	return m
}

// Pass moves m past a step that had this reply, and led to an index. It leaves the state alone.
func (c *Code) Pass(m *Moment, reply bool, next int) {
	u := c.Program.At(m.Index)
	if u.IsAction() {
		m.Actions++
		m.lastAction = int32(m.Index)
		m.reply = reply
		if u.IsTest() {
			m.Tests++
		}
		if call := c.Call(m.Index); call == nil || call.IsOutput() {
			m.seen++
		}
	}
	m.Step++
	m.J = m.J.Add(u.Advance(reply))
	m.Index = next
	if !c.Program.At(next).IsAction() {
		c.updateEnding(m)
	}
}

// updateEnding works out m.Ending where no action is due. For most jumps that is [model.NoEnding].
//
// A run goes once round a cycle of jumps, so that one can watch it do so. The moment remembers where it
// entered the cycle, and on coming back there it deadlocks, which the paper calls the default rule.
func (c *Code) updateEnding(m *Moment) {
	if int(m.cycleEntry) == m.Index {
		m.Ending = model.DefaultRule
		return
	}
	m.Ending = c.Program.EndingAt(m.Index)
	if m.cycleEntry == none && c.Chains.Circular(m.Index) {
		m.cycleEntry = int32(m.Index)
	}
}
