package thread

import (
	"slices"

	"krdbg/model"
)

// CompactProgram returns a short program for t. It minimises t, and lays the
// states out so that most fall through to a successor. It has a repeater only
// if t has a cycle. The layout is greedy: a shorter program may exist.
func (t Thread) CompactProgram() model.Expression { return compactProgram(t.Minimal().states) }

// compactProgram is [Thread.CompactProgram] for the states of a minimal thread.
func compactProgram(states []State) model.Expression {
	if states[root].Kind != Postconditional {
		return model.Expression{states[root].endInstruction()}
	}
	l := newLayout(states)
	for id := root; id != none; id = l.nextStart() {
		l.writeRun(id)
	}
	return l.finish()
}

// A layout is a program being written for a minimal thread.
//
// A state with an action is placed once: its own instruction is written. The one or two positions
// after that must then behave as its successors. Each does so by being the place of that successor,
// which costs nothing more, or by a reference to it: a jump, ! or #0.
//
// Every jump can be made. With a cycle, a period takes in all that a jump goes back to. With none, a
// state is placed only after all its predecessors, so no jump goes back. Either way a state takes at
// most three instructions, as in the paper's construction.
type layout struct {
	states []State
	cyclic bool

	code    model.Expression
	jumps   []pendingJump // in the order of their addresses
	address []int32       // by state: the index of its own instruction, or unplaced

	waiting []int32 // by state: how many of its predecessors are unplaced
	ready   []ID    // states whose predecessors are all placed
	scanned ID      // states before this are placed, or need not be
}

const unplaced = -1

// A pendingJump waits for the address of its target.
type pendingJump struct {
	address int
	target  ID
}

func newLayout(states []State) *layout {
	waiting := make([]int32, len(states))
	for _, s := range states {
		for _, next := range s.Successors() {
			waiting[next]++
		}
	}
	return &layout{
		states:  states,
		cyclic:  hasCycle(states, slices.Clone(waiting)),
		address: slices.Repeat([]int32{unplaced}, len(states)),
		waiting: waiting,
	}
}

// hasCycle reports whether the states have a cycle, by Kahn's topological sort, which never comes to a
// state on one. It overwrites waiting, each state's count of predecessors. A state that the root does not
// reach would be mistaken for a cycle.
func hasCycle(states []State, waiting []int32) bool {
	if waiting[root] > 0 {
		return true
	}
	sorted := []ID{root}
	for i := 0; i < len(sorted); i++ {
		for _, next := range states[sorted[i]].Successors() {
			waiting[next]--
			if waiting[next] == 0 {
				sorted = append(sorted, next)
			}
		}
	}
	return len(sorted) < len(states)
}

// canPlace reports whether a state's own instruction may be written next. Without
// a repeater no jump can go back, so then it must follow all its predecessors.
func (l *layout) canPlace(id ID) bool {
	if l.states[id].Kind != Postconditional || l.address[id] != unplaced {
		return false
	}
	return l.cyclic || l.waiting[id] == 0
}

// nextStart returns the state with which to start the next run, or none if all are placed.
// It prefers a state that nothing can fall through to any more.
func (l *layout) nextStart() ID {
	for len(l.ready) > 0 {
		last := len(l.ready) - 1
		id := l.ready[last]
		l.ready = l.ready[:last]
		if l.canPlace(id) {
			return id
		}
	}
	for ; int(l.scanned) < len(l.states); l.scanned++ {
		if l.canPlace(l.scanned) {
			return l.scanned
		}
	}
	return none
}

// writeRun places states one after the other, for as long as each can fall through to the next, and ends with a
// reference. Throughout, the next position must behave as the state due.
func (l *layout) writeRun(due ID) {
	for l.canPlace(due) {
		s := l.place(due)
		if s.IsPrefix() {
			l.writeAction(s, s.True)
			due = s.True
		} else {
			due = l.writeTest(s)
		}
	}
	l.writeReference(due)
}

// writeTest writes a test and the instruction that it may skip. It returns the state due next.
func (l *layout) writeTest(s State) ID {
	// A successor that leads on to the other successor can itself stand in the position that is skipped.
	for _, reply := range bothReplies {
		inner, other := s.Next(reply), s.Next(!reply)
		if !l.canPlace(inner) || !l.states[inner].leadsTo(other) {
			continue
		}
		l.writeAction(s, inner)
		innerState := l.place(inner)
		if innerState.IsPrefix() {
			l.writeAction(innerState, other)
			return other
		}
		return l.writeTestAndReference(innerState, other)
	}

	// Otherwise one successor gets a reference, and the other comes last.
	if l.gainFromComingLast(s.False) >= l.gainFromComingLast(s.True) {
		return l.writeTestAndReference(s, s.True)
	}
	return l.writeTestAndReference(s, s.False)
}

// gainFromComingLast scores a successor of a test for the second position after the test, to which it skips. The
// successor with the higher score gets that position.
func (l *layout) gainFromComingLast(id ID) int {
	switch {
	case l.canPlace(id):
		// It can be fallen through to. The fewer other chances it has of that, the more this one is worth.
		return 2*len(l.states) - int(l.waiting[id])
	case id == root, l.states[id].Kind == D && !l.cyclic:
		// If the reference to it ends the program, it may be dropped.
		return 1
	}
	return 0
}

// writeTestAndReference writes a test and a reference to one of its successors.
// It returns the other, which is due next.
func (l *layout) writeTestAndReference(s State, referred ID) ID {
	l.writeAction(s, referred)
	l.writeReference(referred)
	return s.otherSuccessor(referred)
}

// place gives a state the next address, at which the caller must write its action. It returns the state's equation.
func (l *layout) place(id ID) State {
	l.address[id] = int32(len(l.code))
	for _, next := range l.states[id].Successors() {
		l.waiting[next]--
		if l.waiting[next] == 0 {
			l.ready = append(l.ready, next)
		}
	}
	return l.states[id]
}

// writeAction writes a state's own instruction, such that the position after it stands for the successor next.
func (l *layout) writeAction(s State, next ID) {
	l.code = append(l.code, s.actionInstruction(next))
}

// writeReference writes one instruction that behaves as a state.
func (l *layout) writeReference(id ID) {
	s := l.states[id]
	if s.Kind != Postconditional {
		l.code = append(l.code, s.endInstruction())
		return
	}
	l.jumps = append(l.jumps, pendingJump{address: len(l.code), target: id})
	l.code = append(l.code, model.Jump(0)) // finish gives it its counter
}

// finish fills in the jumps and adds the repeater.
func (l *layout) finish() model.Expression {
	start := l.periodStart()
	l.dropLastReference(start)
	period := len(l.code) - start
	for _, jump := range l.jumps {
		l.code[jump.address] = jumpBetween(jump.address, int(l.address[jump.target]), period)
	}
	if l.cyclic {
		l.code = append(l.code, model.Repeater(int64(period)))
	}
	return l.code
}

// periodStart returns the first address to which a jump goes back, or the program's length if none does.
func (l *layout) periodStart() int {
	start := len(l.code)
	for _, jump := range l.jumps {
		if to := int(l.address[jump.target]); to < jump.address {
			start = min(start, to)
		}
	}
	return start
}

// dropLastReference drops the last instruction if going round the period, or off the end, does the same.
func (l *layout) dropLastReference(periodStart int) {
	last, lastJump := len(l.code)-1, len(l.jumps)-1
	endsInJump := lastJump >= 0 && l.jumps[lastJump].address == last
	switch {
	case endsInJump && int(l.address[l.jumps[lastJump].target]) == periodStart:
		l.code = l.code[:last]
		l.jumps = l.jumps[:lastJump]
	case !endsInJump && !l.cyclic && l.code[last] == model.Jump(0):
		l.code = l.code[:last]
	}
}

// jumpBetween returns the jump from one index to another. An earlier index is reached round the period.
func jumpBetween(from, to, period int) model.Instruction {
	if to < from {
		to += period
	}
	return model.Jump(int64(to - from))
}
