package debugger

import (
	"krdbg/model"
	"krdbg/model/step"
)

// Toggles returns the four toggles, in the order in which they cycle.
func Toggles() []step.Toggle {
	return []step.Toggle{step.Ask, step.True, step.False, step.Random}
}

// SetReplier says who answers the tests that ask. It may be nil.
func (d *Debugger) SetReplier(r step.Replier) { d.timeline.end.Replies.Replier = r }

// Toggle returns an action's toggle, which all programs share.
func (d *Debugger) Toggle(a model.Action) step.Toggle { return d.timeline.end.Replies.Toggles[a] }

// SetToggle changes an action's toggle, which starts a new future.
func (d *Debugger) SetToggle(a model.Action, t step.Toggle) {
	if d.Toggle(a) != t {
		d.timeline.end.Replies.Toggles[a] = t
		d.timeline.newFuture()
	}
}

// Planned returns the reply that a step would give to the test that is due: the recorded one, its service's or its
// toggle's. Where no test is due it returns true. Ok is false if the test asks, or if a service answers it in a turn
// that the record does not have next.
func (d *Debugger) Planned() (reply, ok bool) { return d.PlannedAt(d.now.Index) }

// PlannedAt is Planned for the instruction at an index. Only jumps may lie between that and the one that is due, or the
// reply may be that of another test.
func (d *Debugger) PlannedAt(index int) (reply, ok bool) {
	t := d.timeline
	u := d.Program().At(index)
	if !u.IsTest() {
		return true, true
	}

	leavesRecord := t.IsSystem() && !t.isAtEnd() && t.nextMover(&t.now) != d
	if recorded, ok := d.nextRecordedReply(); ok && !leavesRecord {
		return recorded, true
	}
	if d.Answers(index) {
		// The state stands at the end of the record, so it cannot tell what would happen on leaving that sooner.
		foreseen := d.code.State.Foresee(d.code.Call(index))
		return foreseen.Reply, !leavesRecord
	}
	return t.end.Replies.Toggled(u.Action(), t.now.Tests())
}

// nextRecordedReply returns the reply to the program's next test, if the record goes that far.
func (d *Debugger) nextRecordedReply() (reply, ok bool) {
	if d.now.Tests >= d.end.Tests {
		return false, false
	}
	return d.history.reply(d.now.Tests), true
}

// Asker returns the program whose test needs a reply if this one moves, or false if none does. Two programs in step get
// their reply together, so there it may be the other, and it is neither while one has a silent step to take.
func (d *Debugger) Asker() (*Debugger, bool) {
	t := d.timeline
	if t.InStep() {
		_, silent := t.now.Silent(0)
		if silent || !t.now.BetweenTurns() || t.now.Parted() {
			return nil, false
		}
	}

	i, asks := t.now.Asker(d.number)
	if !asks {
		return nil, false
	}
	return t.programs[i], true
}
