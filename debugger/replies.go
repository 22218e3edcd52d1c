package debugger

import (
	"slices"

	"krdbg/model"
	"krdbg/model/parallel"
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

// actions are those that are tested and ask, then the others: program by program, in the order in which they first appear there.
type actions struct {
	all    []model.Action
	tested int
}

func actionsOf(s parallel.System) actions {
	var tested, others []model.Action
	for _, c := range s {
		asks := map[model.Action]bool{}
		var own []model.Action
		for i := range c.Program.Len() {
			if u := c.Program.At(i); u.IsAction() {
				was, seen := asks[u.Action()]
				if !seen {
					own = append(own, u.Action())
				}
				asks[u.Action()] = was || c.Asks(i)
			}
		}
		for _, a := range own {
			if asks[a] {
				tested = append(tested, a)
			} else {
				others = append(others, a)
			}
		}
	}
	seen := map[model.Action]bool{}
	isRepeated := func(a model.Action) bool {
		was := seen[a]
		seen[a] = true
		return was
	}
	tested = slices.DeleteFunc(tested, isRepeated)
	return actions{append(tested, slices.DeleteFunc(others, isRepeated)...), len(tested)}
}

// Actions returns the program's actions: those that it tests, then the others,
// each in the order in which they first appear. Do not change the slice.
func (d *Debugger) Actions() []model.Action { return d.actions.all }

// Tested returns the first part of Actions: those that the program tests, and no service answers.
func (d *Debugger) Tested() []model.Action { return d.actions.all[:d.actions.tested] }

// Actions is [Debugger.Actions] for all programs.
func (t *Timeline) Actions() []model.Action { return t.actions.all }

// Tested is [Debugger.Tested] for all programs.
func (t *Timeline) Tested() []model.Action { return t.actions.all[:t.actions.tested] }

// Planned returns the reply that a step would give to the test that is due: the recorded one, its
// service's or its toggle's. It reports false if the test asks, or if the step would leave the record and its service alone knows.
func (d *Debugger) Planned() (reply, ok bool) { return d.PlannedAt(d.now.Index) }

// PlannedAt is Planned for the instruction at an index, if only jumps lead there from the one that is due.
func (d *Debugger) PlannedAt(index int) (reply, ok bool) {
	t, u := d.timeline, d.Program().At(index)
	strays := t.IsSystem() && !t.isAtEnd() && t.moverAt(&t.now) != d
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
