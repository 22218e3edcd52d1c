package debugger

import (
	"slices"

	"krdbg/model"
	"krdbg/model/parallel"
)

// actionList are those that are tested and ask, then the others: program by program, in the order in which they first appear there.
type actionList struct {
	all    []model.Action
	tested int
}

func actionsOf(s parallel.System) actionList {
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
	return actionList{append(tested, slices.DeleteFunc(others, isRepeated)...), len(tested)}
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
