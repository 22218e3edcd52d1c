package session

import (
	"slices"

	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A course is what a program would do from where it stands, if it had every turn.
type course uint8

const (
	unknownCourse course = iota // it asks for a reply, or there is too much to try
	movesOn                     // it ends, comes to a goal, or leaves the instructions that it is among
	goesRound                   // it goes round a loop that it is in already, for ever
)

// A loop is what a program would do alone.
type loop struct {
	course
	round   []int // if it goes round: the actions on the way
	exits   []int // if it goes round: the tests that would let it out, were their replies other
	isStill bool  // if it goes round: whether no action on the way changes the state, or is progress
}

// A trial runs one program on a copy of the state, so that the run itself is left as it is.
type trial struct {
	code   *step.Code
	state  *service.State // nil if no services are in use
	roots  []service.Place
	blocks notation.Blocks
	goals  actionSet
	isBusy bool // whether what is seen of the program counts for nothing, since it is out to reach a goal
}

// loopOf finds what a program would do alone. It looks only a short way ahead, since a frame waits for it.
func (s *Session) loopOf(program int) loop {
	now := s.Timeline.Now()
	code := now.System[program]
	start := parallel.PlaceOf(code, now.At[program].Index)
	v := &s.Views[program]
	t := trial{code: code, blocks: v.Listing.Blocks, goals: s.rules.goals, isBusy: v.hasGoal}
	if code.State != nil {
		// The copy is made from the end of the record, which may be far larger than the present.
		if !isSmall(code.State.Now()) {
			return loop{}
		}
		t.copyState(v.Run.State())
	}
	return t.run(start)
}

func isSmall(state service.View) bool {
	const mostRoots, mostAtoms, mostBytes = 256, 256, 4096
	return state.Roots() <= mostRoots && state.IsSmall(mostAtoms, mostBytes) && len(state.Output()) <= mostBytes
}

func (t *trial) copyState(state service.View) {
	t.state = state.Clone()
	for i := range state.Roots() {
		root, _ := state.Root(i)
		t.roots = append(t.roots, root)
	}
}

// values spells the state out, so that two moments can be compared.
func (t *trial) values() string {
	if t.state == nil {
		return ""
	}
	return string(t.state.Now().AppendValues(nil, t.roots))
}

// run follows the program from a place. It goes round if it comes back there with values that it has had there before.
func (t *trial) run(start parallel.Place) loop {
	const mostTurns = 64
	var path []parallel.Place
	returns := map[string]int{} // by the values at a return to the start: how many turns came before it
	at := start
	for range mostTurns {
		if at.Ended() || t.goals.has(t.code, int(at)) {
			return loop{course: movesOn}
		}
		next, isKnown := t.turn(at)
		if !isKnown {
			return loop{}
		}
		path = append(path, at)
		at = next
		if at != start {
			continue
		}

		values := t.values()
		if turns, isRepeated := returns[values]; isRepeated {
			return t.loopAlong(path[:turns], path[turns:], values)
		}
		returns[values] = len(path)
	}

	if len(returns) == 0 {
		return loop{course: movesOn}
	}
	return loop{} // it comes back, but with ever new values
}

// turn performs the action at a place, and returns the next place. It reports false if the reply is not known.
func (t *trial) turn(at parallel.Place) (parallel.Place, bool) {
	index := int(at)
	reply := true
	switch {
	case t.code.Asks(index):
		return at, false
	case t.code.Call(index) != nil:
		result := t.state.Perform(t.state.Counterpart(t.code.Call(index)), 0)
		if result.Limit != service.NoLimit {
			return at, false
		}
		reply = result.Reply
	}
	return t.after(at, reply), true
}

func (t *trial) after(at parallel.Place, reply bool) parallel.Place {
	return parallel.PlaceOf(t.code, t.code.Program.Next(int(at), reply))
}

// loopAlong describes a round that repeats for ever, which starts with some values and comes after a lead.
func (t *trial) loopAlong(lead, round []parallel.Place, values string) loop {
	isOutside := func(at parallel.Place) bool { return !slices.Contains(round, at) }
	if slices.ContainsFunc(lead, isOutside) { // it has something else to do first
		return loop{course: movesOn}
	}

	// What is seen gets a program somewhere, unless it is out to reach a goal. That is much as `krdbg check` has it.
	isSeen := func(at parallel.Place) bool { return t.code.IsSeen(int(at)) }
	getsSomewhere := !t.isBusy && slices.ContainsFunc(round, isSeen)

	l := loop{course: goesRound}
	for _, at := range round {
		if slices.Contains(l.round, int(at)) {
			continue
		}
		l.round = append(l.round, int(at))
		if t.leavesLoop(at, round) || !getsSomewhere && t.leadsOn(at, round) {
			l.exits = append(l.exits, int(at))
		}
	}

	slices.Sort(l.exits) // so that they are named in the same order all the way round

	switch {
	case !getsSomewhere:
		l.isStill = len(lead) == len(round) && t.keeps(values, round)
	case len(l.exits) > 0 && !t.keeps(values, round): // a loop with such a body is at work, and does not wait
		l.exits = nil
	}
	return l
}

// keeps goes once more round, and reports whether the state has some values all the way.
func (t *trial) keeps(values string, round []parallel.Place) bool {
	for _, at := range round {
		t.turn(at)
		if t.values() != values {
			return false
		}
	}
	return true
}

// leavesLoop reports whether some reply at a place leads off a round, and out of the source's innermost loop there.
func (t *trial) leavesLoop(at parallel.Place, round []parallel.Place) bool {
	block, isInLoop := t.blocks.LoopAround(int(at))
	isOutside := func(next parallel.Place) bool { return !slices.Contains(round, next) && !block.Holds(int(next)) }
	return isInLoop && (isOutside(t.after(at, true)) || isOutside(t.after(at, false)))
}

// leadsOn reports whether some reply at a place may lead to an end, a goal or an action that is seen, before the
// program is back in a round. That finds the way out of a loop that is made of jumps.
func (t *trial) leadsOn(from parallel.Place, round []parallel.Place) bool {
	const mostLooks = 64
	queue := []parallel.Place{t.after(from, true), t.after(from, false)}
	for i := 0; i < min(len(queue), mostLooks); i++ {
		at := queue[i]
		switch {
		case slices.Contains(round, at), slices.Contains(queue[:i], at):
		case at.Ended(), t.goals.has(t.code, int(at)), t.code.IsSeen(int(at)) && !t.isBusy:
			return true
		default:
			queue = append(queue, t.after(at, true), t.after(at, false))
		}
	}
	return false
}
