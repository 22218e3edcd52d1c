package step

import (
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

	// Otherwise this is Brent's method, which keeps only one moment. That is marked, and a later one
	// takes its place whenever the span has gone by. The span doubles each time, so in a run that
	// repeats there comes a mark inside the loop with a span of over a round, and the run meets it again.
	place []int // of the marked moment
	start int64 // its steps
	span  int64 // 0 if nothing is marked

	renaming *renaming // or nil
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
	if l.passed != nil {
		return l.passed[place[0]] == l.stretch
	}
	switch {
	case l.span == 0:
		l.mark(steps, place)
		if l.renaming != nil {
			l.renaming.restart(l.states[0])
		}
	case slices.Equal(l.place, place) && l.statesAreAtMarks():
		return true
	case steps >= l.start+l.span:
		l.mark(steps, place)
	}
	return l.renaming != nil && l.renaming.again(l.states[0], place)
}

func (l *Loop) mark(steps int64, place []int) {
	l.place = append(l.place[:0], place...)
	l.start = steps
	l.span = max(2*l.span, 2)
	for _, s := range l.states {
		s.Mark()
	}
}

func (l *Loop) statesAreAtMarks() bool {
	for _, s := range l.states {
		if !s.AtMark() {
			return false
		}
	}
	return true
}

// Start returns after how many steps the round began that Brent's method has just proved.
func (l *Loop) Start() int64 { return l.start }
