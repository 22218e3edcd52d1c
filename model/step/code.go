// Package step is what every way of running a program has in common: the step
// function, a program's place in a run, its replies, and the proof of a loop.
package step

import (
	"krdbg/model"
	"krdbg/model/service"
)

// A Code is a program, bound to the state that answers its actions.
type Code struct {
	Program model.Program
	Chains  model.Chains
	State   *service.State // nil if no services are in use

	calls []*service.Call // by index; nil where no service answers
}

// Bind resolves a program's actions in a state, which may be nil. Its error is a [*service.Error].
func Bind(p model.Program, state *service.State) (*Code, error) {
	c := &Code{Program: p, Chains: p.Chains(), State: state}
	if state == nil {
		return c, nil
	}
	calls, err := state.Calls(p)
	c.calls = calls
	return c, err
}

// Call returns the call of the instruction at an index, or nil if no service answers it.
func (c *Code) Call(i int) *service.Call {
	if i >= len(c.calls) {
		return nil
	}
	return c.calls[i]
}

// Asks reports whether the instruction at an index is a test that no service answers.
func (c *Code) Asks(i int) bool { return c.Program.At(i).IsTest() && c.Call(i) == nil }

// IsSeen reports whether the instruction at an index can be seen from outside:
// it is an action on the console or on an out bit, or an action that no service answers.
func (c *Code) IsSeen(i int) bool {
	if call := c.Call(i); call != nil {
		return call.IsOutput()
	}
	return c.Program.At(i).IsAction()
}

// Action returns the action at an index, in its standard spelling: see [service.Call.Plain].
func (c *Code) Action(i int) model.Action {
	if call := c.Call(i); call != nil {
		return model.NewAction(call.Plain())
	}
	return c.Program.At(i).Action()
}

// Step executes the instruction at index i, and returns the index that is due next. The reply is used only if no
// service answers the action, and at is the step's number in the state's past.
// If the result has a limit, nothing has happened and next is i.
func (c *Code) Step(i int, reply bool, at int64) (next int, r service.Result) {
	call := c.Call(i)
	if call == nil {
		return c.Program.Next(i, reply), service.Result{Reply: reply}
	}
	r = c.State.Perform(call, at)
	if r.Limit != service.NoLimit {
		return i, r
	}
	return c.Program.Next(i, r.Reply), r
}
