package thread

import "krdbg/model"

// Extract returns the thread of p, with the default rule, in linear time. It
// has a state for each reachable action instruction and at most one each of
// S, S+, S- and D, numbered breadth first, true before false.
func Extract(p model.Program) Thread {
	mostStates := countActions(p) + kindCount
	e := extractor{
		program: p,
		chains:  p.Chains(),
		at:      unnumbered(p.Len() + kindCount),
		slots:   make([]int32, 0, mostStates),
	}

	// Writing an equation numbers its successors, whose equations then come later.
	states := make([]State, 0, mostStates)
	e.stateFrom(0)
	for id := 0; id < len(e.slots); id++ {
		slot := int(e.slots[id])
		if slot >= p.Len() {
			states = append(states, State{Kind: Kind(slot - p.Len())})
			continue
		}
		onTrue := e.stateFrom(p.Next(slot, true))
		onFalse := e.stateFrom(p.Next(slot, false))
		action := p.At(slot).Action()
		states = append(states, State{Kind: Postconditional, Action: action, True: onTrue, False: onFalse})
	}

	if p.Period() > 0 {
		return Thread{states: states, at: e.at[:p.Len()]}
	}
	// Index Len is past the end of a finite program, which is D. It is the slot of D too.
	return Thread{states: states, at: e.at[:p.Len()+1]}
}

func countActions(p model.Program) int {
	n := 0
	for i := range p.Len() {
		if p.At(i).IsAction() {
			n++
		}
	}
	return n
}

// An extractor numbers the states of a program as it meets them.
//
// Each state has a slot, which identifies it before it has an ID. An action instruction's slot is its index.
// The slots of S, S+, S- and D come after the program, at its Len plus their Kind, so D's is first.
type extractor struct {
	program model.Program
	chains  model.Chains
	at      []ID    // by index or slot: the state, or none if that has not been met
	slots   []int32 // by state
}

// stateFrom returns the state of execution from an index on, the paper's |j,X|. It numbers that state if it is new.
func (e *extractor) stateFrom(index int) ID {
	p := &e.program
	slot, ending := e.chains.Follow(index)
	if ending != model.NoEnding {
		slot = p.Len() + int(End(p.At(slot)).Kind)
	}
	if e.at[slot] == none {
		e.at[slot] = ID(len(e.slots))
		e.slots = append(e.slots, int32(slot))
	}
	id := e.at[slot]

	// The jumps on the way have the same state. The rest of a chain has been
	// passed if one of its jumps has, so each jump is passed only once.
	for i := index; e.at[i] == none; i = p.Next(i, true) {
		e.at[i] = id
	}
	return id
}
