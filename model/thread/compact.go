package thread

import (
	"slices"

	"krdbg/model"
)

// CompactProgram returns a short program for t. It minimises t, and lays the
// states out so that most fall through to a successor. It has a repeater only
// if t has a cycle. The layout is greedy: a shorter program may exist.
func (t Thread) CompactProgram() model.Expression {
	l := newLayout(t.Minimal().states)
	if l.states[0].Kind != Postconditional {
		l.refer(0)
		return l.code
	}
	for id := ID(0); id != none; id = l.nextStart() {
		l.chain(id)
	}
	return l.link()
}

// A layout is a program being written for a minimal thread.
type layout struct {
	states  []State
	code    model.Expression
	address []int32 // of each state's instruction, or -1
	waiting []int32 // each state's predecessors that have no address yet
	ready   []ID    // states whose predecessors all have one
	jumps   []jump
	cyclic  bool
	scanned ID // states before this need no address or have one
}

// A jump waits for the address of its target.
type jump struct {
	address int
	target  ID
}

func newLayout(states []State) *layout {
	l := &layout{states: states, address: slices.Repeat([]int32{-1}, len(states)), waiting: make([]int32, len(states))}
	for _, s := range states {
		for _, next := range s.Successors() {
			l.waiting[next]++
		}
	}
	l.cyclic = hasCycle(states, slices.Clone(l.waiting))
	return l
}

// hasCycle is Kahn's topological sort, which uses up the counts of predecessors.
func hasCycle(states []State, waiting []int32) bool {
	if waiting[0] > 0 {
		return true
	}
	sorted := []ID{0}
	for i := 0; i < len(sorted); i++ {
		for _, next := range states[sorted[i]].Successors() {
			if waiting[next]--; waiting[next] == 0 {
				sorted = append(sorted, next)
			}
		}
	}
	return len(sorted) < len(states)
}

// free reports whether a state may be written next. Without a repeater no
// jump can go back, so then it must follow all its predecessors.
func (l *layout) free(id ID) bool {
	return l.states[id].Kind == Postconditional && l.address[id] < 0 && (l.cyclic || l.waiting[id] == 0)
}

// nextStart prefers a state that nothing can fall through to any more.
func (l *layout) nextStart() ID {
	for len(l.ready) > 0 {
		id := l.ready[len(l.ready)-1]
		l.ready = l.ready[:len(l.ready)-1]
		if l.free(id) {
			return id
		}
	}
	for ; int(l.scanned) < len(l.states); l.scanned++ {
		if l.free(l.scanned) {
			return l.scanned
		}
	}
	return none
}

// chain writes states one after the other, for as long as each can fall through.
func (l *layout) chain(id ID) {
	for l.free(id) {
		s := l.place(id)
		if s.IsPrefix() {
			l.code = append(l.code, model.Basic(s.Action))
			id = s.True
		} else {
			id = l.branch(s)
		}
	}
	l.refer(id)
}

// branch writes a test and the instruction that it may skip. It returns the state due next.
func (l *layout) branch(s State) ID {
	for _, reply := range [...]bool{true, false} {
		// A state that leads on to the other branch fits in the place skipped.
		inner, other := s.Next(reply), s.Next(!reply)
		if !l.free(inner) || !slices.Contains(l.states[inner].Successors(), other) {
			continue
		}
		l.test(s, reply)
		if s = l.place(inner); s.IsPrefix() {
			l.code = append(l.code, model.Basic(s.Action))
			return other
		}
		return l.testAndRefer(s, s.True == other)
	}
	return l.testAndRefer(s, l.urgency(s.False) >= l.urgency(s.True))
}

// urgency says how much is gained by letting a state come last in a test.
func (l *layout) urgency(id ID) int {
	switch s := l.states[id]; {
	case l.free(id): // the fewer other chances to be fallen through to, the more
		return 2*len(l.states) - int(l.waiting[id])
	case s.Kind == D && !l.cyclic, id == 0: // link may drop it
		return 1
	}
	return 0
}

func (l *layout) testAndRefer(s State, reply bool) ID {
	l.test(s, reply)
	l.refer(s.Next(reply))
	return s.Next(!reply)
}

// test writes the test that goes on with the next instruction on this reply.
func (l *layout) test(s State, reply bool) {
	u := model.NegativeTest(s.Action)
	if reply {
		u = model.PositiveTest(s.Action)
	}
	l.code = append(l.code, u)
}

func (l *layout) place(id ID) State {
	l.address[id] = int32(len(l.code))
	for _, next := range l.states[id].Successors() {
		if l.waiting[next]--; l.waiting[next] == 0 {
			l.ready = append(l.ready, next)
		}
	}
	return l.states[id]
}

// refer writes one instruction that behaves as a state.
func (l *layout) refer(id ID) {
	u := model.Jump(0)
	switch kind := l.states[id].Kind; kind {
	case S, SPlus, SMinus:
		u = kind.Termination()
	case Postconditional:
		l.jumps = append(l.jumps, jump{len(l.code), id})
	case D:
	}
	l.code = append(l.code, u)
}

// link fills in the jumps. The period starts at the first target of a jump back.
func (l *layout) link() model.Expression {
	start := len(l.code)
	for _, j := range l.jumps {
		if to := int(l.address[j.target]); to < j.address {
			start = min(start, to)
		}
	}
	// The last instruction can go if running off the end, or round, does the same.
	end := len(l.code) - 1
	if n := len(l.jumps) - 1; n >= 0 && l.jumps[n].address == end {
		if int(l.address[l.jumps[n].target]) == start {
			l.code, l.jumps = l.code[:end], l.jumps[:n]
		}
	} else if !l.cyclic && l.code[end] == model.Jump(0) {
		l.code = l.code[:end]
	}
	period := len(l.code) - start
	for _, j := range l.jumps {
		k := int(l.address[j.target]) - j.address
		if k < 0 {
			k += period
		}
		l.code[j.address] = model.Jump(int64(k))
	}
	if l.cyclic {
		l.code = append(l.code, model.Repeater(int64(period)))
	}
	return l.code
}
