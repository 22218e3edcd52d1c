package service

import (
	"strings"

	"krdbg/model"
)

// A Call is an action, resolved to the cells of one state.
type Call struct {
	request
	root     *root      // of a machine with a state
	operands [2]operand // of a molecular action, by role
	confined bool       // whether the state was confined, as by State.Confine, when the call was resolved
}

// Resolve returns the call for an action, or nil if no service answers it.
// It adds the action's machine, foci and field names to the state. Its error is an [*Error].
func (s *State) Resolve(a model.Action) (*Call, error) {
	r, refusal := parse(a.String())
	if refusal != nil {
		return nil, refusal
	}
	if r == nil || s.isOpenInput(r) {
		return nil, nil
	}

	s.makesAtoms = s.makesAtoms || r.makesAtom()
	s.prints = s.prints || r.prints()

	c := &Call{request: *r, confined: s.room.confined}
	if r.machine != nil && r.machine.hasState() {
		c.root = s.ensureRoot(r.copyName, r.machine)
	}
	for i, written := range r.written {
		c.operands[i] = s.resolveOperand(written)
	}
	return c, nil
}

// PlainSpelling returns the standard spelling of an action that a service answers, and any other action unchanged.
// Like [State.Resolve], it adds the action's names to the state.
func (s *State) PlainSpelling(a model.Action) model.Action {
	call, _ := s.Resolve(a)
	if call == nil {
		return a
	}
	return model.NewAction(call.Plain())
}

// Counterpart returns the call that does to this state what another does to the state that this one is a clone of.
// It is far quicker than to resolve the action again. The call must have been resolved before the clone was made.
func (s *State) Counterpart(c *Call) *Call {
	if c.root == nil { // cells have the same numbers in a clone
		return c
	}
	counterpart := *c
	counterpart.root = s.rootAt(machinePlace(c.copyName))
	return &counterpart
}

// isOpenInput reports whether a request is for an input bit that was given no value. Such an action asks the user.
func (s *State) isOpenInput(r *request) bool {
	return r.machine != nil && r.machine.isInput() && s.rootAt(machinePlace(r.copyName)) == nil
}

// resolveOperand turns an operand's names into numbers, and adds those that are new to the state.
func (s *State) resolveOperand(written writtenOperand) operand {
	if written.path == nil {
		return operand{literal: written.literal}
	}
	o := operand{focus: s.ensureRoot(written.path[0], nil).cell}
	for _, name := range written.path[1:] {
		o.fields = append(o.fields, s.ensureFieldID(name))
	}
	return o
}

// Calls resolves all actions of a program. It returns the call at each index, or nil where there is none.
func (s *State) Calls(p model.Program) ([]*Call, error) {
	calls := make([]*Call, p.Len()+1)
	known := map[model.Action]*Call{}
	for i := range p.Len() {
		u := p.At(i)
		if !u.IsAction() {
			continue
		}
		if c, ok := known[u.Action()]; ok {
			calls[i] = c
			continue
		}

		c, err := s.Resolve(u.Action())
		if err != nil {
			return nil, err
		}
		known[u.Action()] = c
		calls[i] = c
	}
	return calls, nil
}

// Answerable returns the first action of a program that services would answer, if there is one.
func Answerable(p model.Program) (model.Action, bool) {
	s := NewState()
	seen := map[model.Action]bool{}
	for i := range p.Len() {
		u := p.At(i)
		if !u.IsAction() || seen[u.Action()] {
			continue
		}
		if c, _ := s.Resolve(u.Action()); c != nil {
			return u.Action(), true
		}
		seen[u.Action()] = true
	}
	return model.Action{}, false
}

// IsOutput reports whether the call can be seen from outside.
func (c *Call) IsOutput() bool { return c.isOutput() }

// Written returns the place that the call writes its output to: the focus OUTPUT, or one of the out bits.
// It reports false for any other call, even one that prints to the console.
func (c *Call) Written() (Place, bool) {
	if c.effect == writes {
		return Place{Name: outputFocus}, true
	}
	return machinePlace(c.copyName), c.isOutput() && c.root != nil
}

// Printed returns the line that the call prints, if it prints one. Do not change the slice.
func (c *Call) Printed() ([]byte, bool) {
	return c.argument.Bytes(), c.argument.kind == String
}

// Plain returns the call's action in its standard spelling. Both smnnc.x:succ() and smnnc:x.succ give smnnc:x.succ.
func (c *Call) Plain() string {
	switch {
	case c.machine == nil:
		return c.name
	case c.argument.kind == String:
		return c.copyName + "." + c.method + "(" + c.argument.Text(MaxString) + ")"
	case c.argument.kind != Absent:
		return c.copyName + "." + c.method + "(" + c.argument.String() + ")"
	}
	return c.copyName + "." + c.method
}

// Subject returns the machine, focus or path that the call is about, as it was written.
func (c *Call) Subject() string {
	if c.machine != nil {
		return c.copyName
	}
	return strings.Join(c.written[target].path, ".")
}
