package debugger

import (
	"krdbg/model"
)

// SetReplier says who answers the tests that ask. It may be nil.
func (d *Debugger) SetReplier(r Replier) { d.timeline.end.Replies.Replier = r }

// Toggle returns an action's toggle, which all programs share.
func (d *Debugger) Toggle(a model.Action) Toggle { return d.timeline.end.Replies.Toggles[a] }

// SetToggle changes an action's toggle, which starts a new future.
func (d *Debugger) SetToggle(a model.Action, t Toggle) {
	if d.Toggle(a) != t {
		d.timeline.end.Replies.Toggles[a] = t
		d.timeline.newFuture()
	}
}

// Planned returns the reply that a step would give to the test that is due: the recorded one, its
// service's or its toggle's. It reports false if the test asks, or if the step would leave the record and its service alone knows.
func (d *Debugger) Planned() (reply, ok bool) { return d.PlannedAt(d.now.Index) }

// PlannedAt is Planned for the instruction at an index, if only jumps lead there from the one that is due.
func (d *Debugger) PlannedAt(index int) (reply, ok bool) {
	t, u := d.timeline, d.Program().At(index)
	strays := t.IsSystem() && !t.isAtEnd() && t.nextMover(&t.now) != d
	switch {
	case !u.IsTest():
		return true, true
	case d.now.Tests < d.end.Tests && !strays:
		return d.history.reply(d.now.Tests), true
	case d.Answers(index):
		return d.code.State.Foresee(d.code.Call(index)).Reply, !strays
	}
	return t.end.Replies.Toggled(u.Action(), t.now.Tests())
}

// Asker returns the program whose test gets a reply if this one moves, if there is one.
// Two in step get theirs together, so there it may be the other, and it is neither while one has more to do in silence.
func (d *Debugger) Asker() (*Debugger, bool) {
	t := d.timeline
	if t.InStep() {
		if _, silent := t.now.Silent(0); silent || !t.now.BetweenTurns() || t.now.Parted() {
			return nil, false
		}
	}
	if i, asks := t.now.Asker(d.number); asks {
		return t.programs[i], true
	}
	return nil, false
}

// Toggles returns the four toggles.
func Toggles() []Toggle { return []Toggle{Ask, True, False, Random} }
