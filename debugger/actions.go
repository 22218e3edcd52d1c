package debugger

import (
	"slices"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// An actionList lists each action of some programs once. First come those that are tested and that no service answers,
// and then the others. Each part goes program by program, in the order of first appearance.
type actionList struct {
	all    []model.Action
	tested int // the length of the first part
}

// actionsOf lists the actions of some programs.
func actionsOf(s parallel.System) actionList {
	var tested, others []model.Action
	for _, code := range s {
		inOrder, asks := actionsOfProgram(code)
		for _, a := range inOrder {
			if asks[a] {
				tested = append(tested, a)
			} else {
				others = append(others, a)
			}
		}
	}

	// Programs may share an action. Repeats go from tested first, so one that any program tests stays there.
	listed := map[model.Action]bool{}
	isRepeated := func(a model.Action) bool {
		repeated := listed[a]
		listed[a] = true
		return repeated
	}
	tested = slices.DeleteFunc(tested, isRepeated)
	others = slices.DeleteFunc(others, isRepeated)
	return actionList{all: append(tested, others...), tested: len(tested)}
}

// actionsOfProgram returns a program's actions in the order in which they first appear. Asks is true for each action
// that the program has in a test that no service answers.
func actionsOfProgram(code *step.Code) (inOrder []model.Action, asks map[model.Action]bool) {
	asks = map[model.Action]bool{}
	for i := range code.Program.Len() {
		u := code.Program.At(i)
		if !u.IsAction() {
			continue
		}

		asked, seen := asks[u.Action()]
		if !seen {
			inOrder = append(inOrder, u.Action())
		}
		asks[u.Action()] = asked || code.Asks(i)
	}
	return inOrder, asks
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
