package step

import (
	"bytes"
	"encoding/binary"
	"slices"

	"krdbg/model/service"
)

// A Loop proves that a run repeats for ever, and is the only thing that does. The proof is that
// the run stands in the same place, with the same state, and that nothing was chosen in between.
// So whoever runs must call Break at every step that could have gone otherwise, and on going back.
type Loop struct {
	states []*service.State

	// With one program and no state a place is an index, and the very first to come again is noticed.
	stretch uint64   // counts the breaks
	passed  []uint64 // by index: the last stretch to execute it

	// Otherwise this is Brent's method: a moment is marked, and a later one whenever twice as long has gone by.
	place       []int
	start, span int64

	renaming *renaming
}

// NewLoop returns the proof for places that are an index below a bound, or more than that if
// the bound is 0, together with these states. It uses their marks.
func NewLoop(indices int, states ...*service.State) Loop {
	l := Loop{states: states, stretch: 1}
	if len(states) == 0 && indices > 0 {
		l.passed = make([]uint64, indices)
	}
	return l
}

// UpToRenaming makes two states count as the same if their keys are.
func (l *Loop) UpToRenaming(k *service.Keyer) { l.renaming = &renaming{keyer: k} }

// Break forgets the run so far.
func (l *Loop) Break() {
	l.stretch++
	l.span = 0
}

// Pass notes that the instruction at an index is executed.
func (l *Loop) Pass(index int) {
	if l.passed != nil {
		l.passed[index] = l.stretch
	}
}

// Proved reports whether the run, which has taken so many steps, has been here before.
func (l *Loop) Proved(steps int64, place ...int) bool {
	switch {
	case l.passed != nil:
		return l.passed[place[0]] == l.stretch
	case l.span == 0:
		if l.mark(steps, place); l.renaming != nil {
			l.renaming.restart(l.states[0])
		}
	case slices.Equal(l.place, place) && l.atMarks():
		return true
	case steps >= l.start+l.span:
		l.mark(steps, place)
	}
	return l.renaming != nil && l.renaming.again(l.states[0], place)
}

func (l *Loop) mark(steps int64, place []int) {
	l.place, l.start, l.span = append(l.place[:0], place...), steps, max(2*l.span, 2)
	for _, s := range l.states {
		s.Mark()
	}
}

func (l *Loop) atMarks() bool {
	return !slices.ContainsFunc(l.states, func(s *service.State) bool { return !s.AtMark() })
}

// Start returns after how many steps the round began that Brent's method has just proved.
func (l *Loop) Start() int64 { return l.start }

// A renaming compares keys, since new atoms make every state differ. They are taken
// only as often as their size pays for, which depends on nothing but the state.
type renaming struct {
	keyer                *service.Keyer
	atoms                int64 // at the start
	looks, wait, samples int
	marked, key          []byte
}

func (r *renaming) restart(s *service.State) {
	*r = renaming{keyer: r.keyer, atoms: s.Now().AtomsMade(), marked: r.marked[:0], key: r.key}
}

func (r *renaming) again(s *service.State, place []int) bool {
	const leastWait = 64
	r.looks++
	if r.wait--; r.wait > 0 || r.looks < leastWait || s.Now().AtomsMade() == r.atoms {
		return false
	}
	r.key = r.key[:0]
	for _, i := range place {
		r.key = binary.BigEndian.AppendUint32(r.key, uint32(i))
	}
	r.key = r.keyer.Append(r.key)
	if r.wait = len(r.key); bytes.Equal(r.key, r.marked) {
		return true
	}
	if r.samples++; r.samples&(r.samples-1) == 0 {
		r.marked = append(r.marked[:0], r.key...)
	}
	return false
}
