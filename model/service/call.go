package service

import (
	"strings"

	"krdbg/model"
)

// An Error is the refusal of an action or a setting.
type Error struct{ Cause, Mend string }

func (e *Error) Error() string { return e.Cause + "\n" + e.Mend }

// A request is an action as it was read, apart from any state.
type request struct {
	name    string
	perform func(*State, *Call) Result
	form    form

	machine  *machine // nil for a molecular action
	copy     string   // the machine's name, with that of its copy
	method   string
	argument Value

	written [2]writtenOperand // the target first
	kind    Kind              // of the field to add, or to test for
}

// A form is what an action does to its target.
type form uint8

const (
	changes form = iota // it needs a value, and leaves another
	gives               // it gives a value, whatever there was
	assigns             // that too, and is written with =
	adds                // it adds a field
	writes              // it adds to OUTPUT
	tests               // it changes nothing
)

type writtenOperand struct {
	path    []string // nil for a literal
	literal Value
}

// parse reads an action's name, spelled as programs print it. It returns nil if that is for no service.
func parse(name string) (*request, *Error) {
	if !strings.ContainsAny(name, `.=/? "`) {
		return nil, nil
	}
	r, refusal := parseMachine(name)
	// A focus may be called out, too.
	if r == nil && (refusal == nil || strings.HasPrefix(name, "out.")) {
		if molecular, flaw := parseMolecular(name); molecular != nil || flaw != nil {
			r, refusal = molecular, flaw
		}
	}
	if r != nil {
		r.name = name
	}
	return r, refusal
}

// Check reports whether an action, by its name, is for a service. It returns
// an error if the action addresses one that cannot perform it.
func Check(name string) (bool, *Error) {
	r, refusal := parse(name)
	return r != nil, refusal
}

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

func (r *request) isOutput() bool { return r.machine != nil && r.machine.output }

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

// Perform carries out a call, as the given step of a run.
func (s *State) Perform(c *Call, step int64) Result {
	if s.past != nil {
		if s.past.step = uint32(step); s.past.size+s.past.text > MaxHistory {
			return Result{Limit: HistoryLimit}
		}
	}
	if s.most.confined {
		const likeAKiB = 32 // fields or stacks, which a step may have to go through
		if s.most.handled -= int64(len(s.fieldNames)+len(s.stacks)) / likeAKiB; s.most.handled < 0 {
			return Result{Limit: StringsLimit}
		}
	}
	r := c.perform(s, c)
	if c.root != nil && s.slots.at(c.root.used).kind() == Absent {
		s.set(c.root.used, null)
	}
	return r
}

// Foresee returns what Perform would, and changes nothing.
func (s *State) Foresee(c *Call) Result {
	s.dry = true
	defer func() { s.dry = false }()
	return c.perform(s, c)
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
