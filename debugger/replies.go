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

// Planned returns the reply that a step would give to the test that is due: the recorded one, its service's
// or its toggle's. It reports false if the test asks, or if the step would leave the record and its service
// alone knows.
func (d *Debugger) Planned() (reply, ok bool) { return d.PlannedAt(d.now.Index) }

// PlannedAt is Planned for the instruction at an index, if only jumps lead there from the one that is due.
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

// Asker returns the program whose test gets a reply if this one moves, if there is one. Two in step get
// theirs together, so there it may be the other, and it is neither while one has more to do in silence.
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
