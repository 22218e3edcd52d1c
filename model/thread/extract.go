package thread

import "krdbg/model"

// Extract returns the thread of p, with the default rule, in linear time. It
// has a state for each reachable action instruction and at most one each of
// S, S+, S- and D, numbered breadth first, true before false.
func Extract(p model.Program) Thread {
	chains := p.Chains()
	// The ends are numbered as if they were more instructions, D first.
	const kinds = int(SMinus) + 1
	deadlock := p.Len()
	at := unnumbered(p.Len() + kinds)
	size := kinds
	for i := range p.Len() {
		if p.At(i).IsAction() {
			size++
		}
	}
	queue := make([]int32, 0, size)
	state := func(from int) ID {
		i, ending := chains.Follow(from)
		if ending != model.NoEnding {
			i = deadlock + int(End(p.At(i)).Kind)
		}
		if at[i] == none {
			at[i] = ID(len(queue))
			queue = append(queue, int32(i))
		}
		// The jumps on the way have the same state. Each is passed once.
		for ; at[from] == none; from = p.Next(from, true) {
			at[from] = at[i]
		}
		return at[i]
	}

	states := make([]State, 0, size)
	for state(0); len(states) < len(queue); {
		if i := int(queue[len(states)]); i >= deadlock {
			states = append(states, State{Kind: Kind(i - deadlock)})
		} else {
			onTrue := state(p.Next(i, true))
			states = append(states, State{Postconditional, p.At(i).Action(), onTrue, state(p.Next(i, false))})
		}
	}
	if p.Period() > 0 {
		return Thread{states, at[:p.Len()]}
	}
	return Thread{states, at[:deadlock+1]} // index Len is past the end, which is D
}
