package grade

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// warnOfUncompared names what the model can be seen to do, and an answer may leave undone.
// A single program with no inputs is compared in all that it does.
func (e *Exercise) warnOfUncompared() {
	if e.Kind != System && e.Kind != Inputs {
		return
	}
	state := service.NewState(append(e.Model.Settings(), notation.FirstInputs(e.options.Flags.For)...)...)
	var undone []string
	listed := map[model.Action]bool{}
	for _, p := range e.Model.Programs() {
		for _, u := range p.Expression() {
			if !u.IsAction() || listed[u.Action()] {
				continue
			}
			call, _ := state.Resolve(u.Action()) // the model has run, so none is refused
			if !e.compares(u, call) {
				listed[u.Action()] = true
				undone = append(undone, fmt.Sprintf("`%.40v`", u.Action()))
			}
		}
	}
	if len(undone) == 0 {
		return
	}
	const most = 5
	if len(undone) > most {
		undone = append(undone[:most], fmt.Sprintf("and %d more", len(undone)-most))
	}
	e.Warnings = append(e.Warnings, "an answer need not do all that the model does. These are not compared: "+strings.Join(undone, ", "))
}

// compares reports whether an answer is held to one of the model's actions, or else nothing can be seen of it.
// The call is nil if no service answers the action.
func (e *Exercise) compares(u model.Instruction, call *service.Call) bool {
	f := e.options.Flags
	if slices.Contains(slices.Concat(f.Exclusive, f.Progress, f.Never), u.Action()) {
		return true
	}
	if call == nil {
		return u.IsTest() // which is the world's choice, not the model's work
	}
	if written, ok := call.Written(); ok {
		isExpected := slices.ContainsFunc(f.Expect, func(s service.Setting) bool { return s.Place() == written })
		return isExpected || slices.Contains(f.Results, written) || e.Kind == Inputs && len(f.Results) == 0
	}
	return !call.IsOutput() || e.comparesOutput()
}
