package thread

import (
	"strconv"

	"krdbg/model"
)

// An ID numbers a state of a thread. The root is 0.
type ID int32

const (
	root ID = 0
	none ID = -1
)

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

const kindCount = int(SMinus) + 1

// bothReplies is in the order in which states are numbered: true before false.
var bothReplies = [...]bool{true, false}

// Terminates reports whether k is S, S+ or S-.
func (k Kind) Terminates() bool { return k != D && k != Postconditional }

// Termination returns !, !t or !f, for S, S+ or S-. For any other kind the result means nothing.
func (k Kind) Termination() model.Instruction {
	if k == S {
		return model.Termination()
	}
	return model.Delivery(k == SPlus)
}

// End returns the state of a run that has ended at an instruction: D, unless that terminates.
func End(u model.Instruction) State {
	switch u {
	case model.Termination():
		return State{Kind: S}
	case model.Delivery(true):
		return State{Kind: SPlus}
	case model.Delivery(false):
		return State{Kind: SMinus}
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

var endNames = [...]string{D: "D", S: "S", SPlus: "S+", SMinus: "S-"}

// String says what s does first: "S", "S+", "S-", "D" or its action's name.
func (s State) String() string {
	if s.Kind == Postconditional {
		return s.Action.String()
	}
	return endNames[s.Kind]
}

// leadsTo reports whether some reply leads from s to a state.
func (s State) leadsTo(id ID) bool {
	return s.Kind == Postconditional && (s.True == id || s.False == id)
}

// otherSuccessor returns the successor of s that is not the one given. For an action prefix the two are the same.
func (s State) otherSuccessor(id ID) ID {
	if id == s.True {
		return s.False
	}
	return s.True
}

// endInstruction returns the instruction whose thread is s, which is S, S+, S- or D.
func (s State) endInstruction() model.Instruction {
	if s.Kind == D {
		return model.Jump(0)
	}
	return s.Kind.Termination()
}

// actionInstruction returns the instruction that performs the action of s, and goes on with the
// next instruction for the successor given. A test skips that instruction for the other successor.
func (s State) actionInstruction(next ID) model.Instruction {
	switch {
	case s.IsPrefix():
		return model.Basic(s.Action)
	case next == s.True:
		return model.PositiveTest(s.Action)
	}
	return model.NegativeTest(s.Action)
}

// An appearance is all that can be seen of a state before it is given a reply.
type appearance struct {
	kind   Kind
	action model.Action
}

func (s State) appearance() appearance { return appearance{s.Kind, s.Action} }
