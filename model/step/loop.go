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

	// Otherwise this is Brent's method, which keeps only one moment, the marked one. A later moment
	// takes its place whenever the span has gone by. The span doubles each time, so in a run that
	// repeats there comes a mark inside the loop with a span of over a round, and the run meets it again.
	place []int // of the marked moment
	start int64 // the number of steps at the marked moment
	span  int64 // how many steps the mark stays; 0 if nothing is marked

	renaming *renaming // or nil
}

// NewLoop returns a Loop that compares these states, and takes over their marks. If a place in the run is a single
// index, then indices is the number of possible ones. If a place is several numbers, indices must be 0.
func NewLoop(indices int, states ...*service.State) Loop {
	l := Loop{states: states, stretch: 1}
	if len(states) == 0 && indices > 0 {
		l.passed = make([]uint64, indices)
	}
	return l
}

// UpToRenaming makes two states count as the same if they have the same key, whatever the numbers of their atoms.
// The keyer is for the Loop's one state. If the Loop has no state, Proved may panic.
func (l *Loop) UpToRenaming(k *service.Keyer) { l.renaming = &renaming{keyer: k} }

// Break forgets the run so far.
func (l *Loop) Break() {
	l.stretch++
	l.span = 0
}

// Pass records that the instruction at an index is executed.
func (l *Loop) Pass(index int) {
	if l.passed != nil {
		l.passed[index] = l.stretch
	}
}

// Proved reports whether the run has been at this place, with the same state, since the last Break.
// Steps is how many the run has taken. Proved may move the mark, and may need a few rounds to notice a loop.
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
	return l.renaming != nil && l.renaming.hasRepeated(l.states[0], place)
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

// Start returns the number of steps at the marked moment. After Proved has met that moment again, this is where
// the repeating round began. It means nothing for one program with no state, or for a proof up to renaming.
func (l *Loop) Start() int64 { return l.start }
