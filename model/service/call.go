package service

import (
	"krdbg/model"
)

// A Call is an action, resolved to the cells of one state.
type Call struct {
	request
	root     *root // of a machine with a state
	operands [2]operand
	confined bool // whether its state is
}

// Resolve returns the call for an action, or nil if no service answers it. Its error is an [*Error].
func (s *State) Resolve(a model.Action) (*Call, error) {
	r, refusal := parse(a.String())
	switch {
	case refusal != nil:
		return nil, refusal
	case r == nil, r.machine != nil && r.machine.name == "in" && s.byName[rootKey{r.copy, true}] == nil:
		return nil, nil
	}
	c := &Call{request: *r, confined: s.most.confined}
	s.makesAtoms, s.prints = s.makesAtoms || r.written[1].literal == fresh, s.prints || r.form == writes || r.machine != nil && r.machine.holds == Absent
	if r.machine != nil && r.machine.holds != Absent {
		c.root = s.root(r.copy, r.machine)
	}
	for i, o := range r.written {
		if c.operands[i].literal = o.literal; o.path != nil {
			c.operands[i].focus = s.root(o.path[0], nil).cell
			for _, name := range o.path[1:] {
				c.operands[i].fields = append(c.operands[i].fields, s.fieldID(name))
			}
		}
	}
	return c, nil
}

// Calls resolves all actions of a program. It returns the call at each index, or nil where there is none.
func (s *State) Calls(p model.Program) ([]*Call, error) {
	calls, known := make([]*Call, p.Len()+1), map[model.Action]*Call{}
	for i := range p.Len() {
		if u := p.At(i); u.IsAction() {
			c, ok := known[u.Action()]
			if !ok {
				var err error
				if c, err = s.Resolve(u.Action()); err != nil {
					return nil, err
				}
				known[u.Action()] = c
			}
			calls[i] = c
		}
	}
	return calls, nil
}

// IsOutput reports whether the call can be seen from outside.
func (c *Call) IsOutput() bool { return c.isOutput() }

// Written returns the place that the call writes, if that stands for output: the focus OUTPUT, or one of the bits out.
func (c *Call) Written() (Place, bool) {
	if c.form == writes {
		return Place{Name: outputFocus}, true
	}
	return Place{Name: c.copy, Machine: true}, c.isOutput() && c.root != nil
}

// Plain returns the one spelling that all ways to write the call share.
func (c *Call) Plain() string {
	switch {
	case c.machine == nil:
		return c.name
	case c.argument.kind == String:
		return c.copy + "." + c.method + "(" + c.argument.Text(MaxString) + ")"
	case c.argument.kind != Absent:
		return c.copy + "." + c.method + "(" + c.argument.String() + ")"
	}
	return c.copy + "." + c.method
}

// Printed returns the line that the call prints, if it prints one. Do not change the slice.
func (c *Call) Printed() ([]byte, bool) {
	return c.argument.Bytes(), c.argument.kind == String
}

// Answerable returns the first action of a program that services would answer, if there is one.
func Answerable(p model.Program) (model.Action, bool) {
	s, seen := NewState(), map[model.Action]bool{}
	for i := range p.Len() {
		if a := p.At(i).Action(); p.At(i).IsAction() && !seen[a] {
			if c, _ := s.Resolve(a); c != nil {
				return a, true
			}
			seen[a] = true
		}
	}
	return model.Action{}, false
}
