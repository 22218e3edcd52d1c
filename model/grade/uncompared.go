package grade

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
)

// warnOfUncompared adds a warning that lists the model's visible actions which an answer may leave out and still pass.
// A single program with no inputs needs none, since all that it does is compared.
func (e *Exercise) warnOfUncompared() {
	if e.Kind != System && e.Kind != Inputs {
		return
	}
	actions := e.uncomparedActions()
	if len(actions) == 0 {
		return
	}

	const most = 5
	if len(actions) > most {
		actions = append(actions[:most], fmt.Sprintf("and %d more", len(actions)-most))
	}
	const warning = "an answer need not do all that the model does. These are not compared: "
	e.Warnings = append(e.Warnings, warning+strings.Join(actions, ", "))
}

// uncomparedActions returns those actions, quoted, once each and in the order of the model's text.
func (e *Exercise) uncomparedActions() []string {
	state := service.NewState(slices.Concat(e.Model.Settings(), e.firstInputs())...)
	var actions []string
	listed := map[model.Action]bool{}
	for _, p := range e.Model.Programs() {
		for _, u := range p.Expression() {
			if !u.IsAction() || listed[u.Action()] {
				continue
			}
			call, _ := state.Resolve(u.Action()) // the model has run, so none is refused
			if !e.compares(u, call) {
				listed[u.Action()] = true
				actions = append(actions, quoteAction(u.Action()))
			}
		}
	}
	return actions
}

// compares reports whether one of the model's actions needs no warning: marking compares it, or it has no visible
// effect. call is nil if no service answers the action.
func (e *Exercise) compares(u model.Instruction, call *service.Call) bool {
	if slices.Contains(e.goals(), u.Action()) || slices.Contains(e.options.Flags.Never, u.Action()) {
		return true
	}
	if call == nil {
		return u.IsTest() // a test only asks for a reply, and does no work of the model's
	}
	if written, ok := call.Written(); ok {
		return e.comparesWritten(written)
	}
	return !call.IsOutput() || e.comparesOutput()
}

// comparesWritten reports whether marking compares p, a place that output is written to.
func (e *Exercise) comparesWritten(p service.Place) bool {
	f := e.options.Flags
	if e.Kind == Inputs && len(f.Results) == 0 { // then all such places are the results
		return true
	}
	isExpected := slices.ContainsFunc(f.Expect, func(s service.Setting) bool { return s.Place() == p })
	return isExpected || slices.Contains(f.Results, p)
}

// comparesOutput reports whether all that the model prints is compared.
// For a system that is so only if it is always part of some outcome.
func (e *Exercise) comparesOutput() bool {
	for _, s := range e.surveys {
		if s.noOutput != "" || !s.canAlwaysEnd() {
			return false
		}
	}
	return true
}
