package session

import (
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A course is what a program would do from where it stands, if it had every turn.
type course uint8

const (
	unknownCourse course = iota // it asks for a reply, or there is too much to try
	movesOn                     // it ends, makes progress, or leaves the instructions that it is among
	goesRound                   // it goes round a loop that it is in already, for ever
)

// A loop is what a program would do alone.
type loop struct {
	course
	exits   []int // if it goes round: the tests that would let it out, were their replies other
	isStill bool  // if it goes round: whether no action on the way changes the state
}

// A trial runs one program on a copy of the state, so that the run itself is left as it is.
type trial struct {
	code   *step.Code
	state  *service.State // nil if no services are in use
	roots  []service.Place
	goals  actionSet
	isBusy bool // whether what is seen of the program counts for nothing, since it is out to reach a goal
}

// loopOf finds what a program would do alone. It looks only a short way ahead, since a frame waits for it.
func (s *Session) loopOf(program int) loop {
	now := s.Timeline.Now()
	code := now.System[program]
	start := parallel.PlaceOf(code, now.At[program].Index)
	t := trial{code: code, goals: s.rules.goals, isBusy: s.Views[program].hasGoal}
	if code.State != nil {
		// The copy is made from the end of the record, which may be far larger than the present.
		if !isSmall(code.State.Now()) {
			return loop{}
		}
		t.copyState(s.Views[program].Run.State())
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
		if at.Ended() || t.isProgress(int(at)) {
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

// isProgress reports whether the action at an index gets the program anywhere, much as `krdbg check` counts that.
func (t *trial) isProgress(index int) bool {
	return t.goals.has(t.code, index) || t.code.IsSeen(index) && !t.isBusy
}

// turn performs the action at a place, and returns the next place. It reports false if the reply is not known.
func (t *trial) turn(at parallel.Place) (parallel.Place, bool) {
	index := int(at)
	reply := true
	switch {
	case t.code.Asks(index):
		return at, false
	case t.code.Call(index) != nil:
		call, _ := t.state.Resolve(t.code.Program.At(index).Action()) // the state's original has accepted it
		result := t.state.Perform(call, 0)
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

	l := loop{course: goesRound, isStill: len(lead) == len(round)}
	for _, at := range round {
		t.turn(at)
		l.isStill = l.isStill && t.values() == values
		isExit := t.leadsOut(t.after(at, true), round) || t.leadsOut(t.after(at, false), round)
		if isExit && !slices.Contains(l.exits, int(at)) {
			l.exits = append(l.exits, int(at))
		}
	}
	return l
}

// leadsOut reports whether something other than tests can be done from a place, before the program is back in a round.
// A loop that only passes a wait loop by has no such way out, and so does not count as waiting.
func (t *trial) leadsOut(from parallel.Place, round []parallel.Place) bool {
	const mostTests = 16
	queue := []parallel.Place{from}
	for i := 0; i < min(len(queue), mostTests); i++ {
		at := queue[i]
		switch {
		case slices.Contains(round, at):
		case at.Ended() || !t.code.Program.At(int(at)).IsTest():
			return true
		default:
			queue = append(queue, t.after(at, true), t.after(at, false))
		}
	}
	return false
}
