package thread

import (
	"strconv"

	"krdbg/model"
)

// An ID numbers a state of a thread. The root is 0.
type ID int32

const none ID = -1

// String returns the state's name, such as "P0".
func (id ID) String() string { return "P" + strconv.Itoa(int(id)) }

// A Kind is the shape of a state's equation.
type Kind uint8

// The shapes of a linear equation.
const (
	D               Kind = iota // deadlock
	S                           // termination
	Postconditional             // True ⊴ Action ⊵ False
	SPlus                       // termination that delivers true, by !t
	SMinus                      // and false, by !f
)

// Terminates reports whether k is S, S+ or S-.
func (k Kind) Terminates() bool { return k != D && k != Postconditional }

// Termination returns the instruction that has a terminating kind as its thread.
func (k Kind) Termination() model.Instruction {
	if k == S {
		return model.Termination()
	}
	return model.Delivery(k == SPlus)
}

// End returns the state of a run that has ended at an instruction: D, unless that terminates.
func End(u model.Instruction) State {
	for _, k := range [...]Kind{S, SPlus, SMinus} {
		if u == k.Termination() {
			return State{Kind: k}
		}
	}
	return State{Kind: D}
}

// A State is the right-hand side of one linear equation.
type State struct {
	Kind        Kind
	Action      model.Action // of a postconditional composition only, like the next two
	True, False ID
}

// IsPrefix reports whether s is an action prefix a ∘ P, in which the reply does not matter.
func (s State) IsPrefix() bool { return s.Kind == Postconditional && s.True == s.False }

// Next returns the state that follows a reply.
func (s State) Next(reply bool) ID {
	if reply {
		return s.True
	}
	return s.False
}

// Successors returns the distinct states that follow s, true first.
func (s State) Successors() []ID {
	switch {
	case s.Kind != Postconditional:
		return nil
	case s.True == s.False:
		return []ID{s.True}
	}
	return []ID{s.True, s.False}
}

// String says what s does first: "S", "S+", "S-", "D" or its action's name.
func (s State) String() string {
	return [...]string{D: "D", S: "S", SPlus: "S+", SMinus: "S-", Postconditional: s.Action.String()}[s.Kind]
}

// A label is all that can be seen of a state before it is given a reply.
type label struct {
	kind   Kind
	action model.Action
}

func (s State) label() label { return label{s.Kind, s.Action} }
