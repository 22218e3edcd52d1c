package debugger

import (
	"math/rand/v2"

	"krdbg/model"
)

// A Toggle says how the tests of an action get their replies.
type Toggle uint8

// The toggles, in the order in which they cycle.
const (
	Ask    Toggle = iota // from the [Replier] if it has one, or else wait
	True                 // always true
	False                // always false
	Random               // by the seed
)

// Toggles returns the four toggles.
func Toggles() []Toggle { return []Toggle{Ask, True, False, Random} }

// String returns the toggle's name, such as "ask".
func (t Toggle) String() string { return [...]string{"ask", "true", "false", "random"}[t] }

// A Replier answers the tests whose toggle is [Ask]. It is asked once for each
// test of a run: steps taken again get the recorded reply.
type Replier interface {
	// Reply returns the reply to an action, or ok false to make the run wait.
	Reply(a model.Action) (reply, ok bool)
}

// A Script is a [Replier] that gives its replies in order, and holds those that are left.
type Script []bool

// Reply takes the first reply off the script.
func (s *Script) Reply(model.Action) (reply, ok bool) {
	if len(*s) == 0 {
		return false, false
	}
	reply, *s = (*s)[0], (*s)[1:]
	return reply, true
}

// String returns the replies as letters, such as "TFT".
func (s *Script) String() string {
	letters := make([]byte, len(*s))
	for i, reply := range *s {
		if letters[i] = 'F'; reply {
			letters[i] = 'T'
		}
	}
	return string(letters)
}

// SetReplier says who answers the tests that ask. It may be nil.
func (d *Debugger) SetReplier(r Replier) { d.replier = r }

// Toggle returns an action's toggle.
func (d *Debugger) Toggle(a model.Action) Toggle { return d.toggles[a] }

// SetToggle changes an action's toggle, which starts a new future.
func (d *Debugger) SetToggle(a model.Action, t Toggle) {
	if d.toggles[a] != t {
		d.toggles[a] = t
		d.interrupt()
		d.newFuture()
	}
}

// Actions returns the program's actions: those that it tests, then the others,
// each in the order in which they first appear. Do not change the slice.
func (d *Debugger) Actions() []model.Action { return d.actions }

// Tested returns the first part of Actions: those that the program tests, and no service answers.
func (d *Debugger) Tested() []model.Action { return d.actions[:d.tested] }

func actionsOf(p model.Program, answered func(index int) bool) (actions []model.Action, tested int) {
	isTested := map[model.Action]bool{}
	var all, others []model.Action
	for i := range p.Len() {
		if u := p.At(i); u.IsAction() {
			was, seen := isTested[u.Action()]
			if !seen {
				all = append(all, u.Action())
			}
			if asks := u.IsTest() && !answered(i); !seen || (!was && asks) {
				isTested[u.Action()] = asks
			}
		}
	}
	for _, a := range all {
		if isTested[a] {
			actions = append(actions, a)
		} else {
			others = append(others, a)
		}
	}
	return append(actions, others...), len(actions)
}

// Planned returns the reply that a step would give to the test that is due:
// the recorded one, its service's or its toggle's. It reports false if the test asks.
func (d *Debugger) Planned() (reply, ok bool) { return d.PlannedAt(d.now.Index) }

// PlannedAt is Planned for the instruction at an index, if only jumps lead there from the one that is due.
func (d *Debugger) PlannedAt(index int) (reply, ok bool) {
	u := d.history.program.At(index)
	switch {
	case !u.IsTest():
		return true, true
	case d.now.Tests < d.history.end.Tests:
		return d.history.reply(d.now.Tests), true
	case d.Answers(index):
		return d.state.Foresee(d.calls[index]).Reply, true
	}
	return d.toggled(u.Action())
}

func (d *Debugger) toggled(a model.Action) (reply, ok bool) {
	t := d.toggles[a]
	if t == Random {
		return d.random(), true
	}
	return t == True, t != Ask
}

// random depends on nothing but the seed, the run and the test's place in it,
// so going back needs no state to be restored.
func (d *Debugger) random() bool {
	var source rand.PCG
	source.Seed(d.seed, d.runs)
	source.Seed(source.Uint64(), uint64(d.now.Tests))
	return source.Uint64()>>63 == 1
}
