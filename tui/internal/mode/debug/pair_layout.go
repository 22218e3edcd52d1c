package debug

import (
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

func (k pair) arrange(l *layout, a area) {
	switch {
	case l.isReal():
		l.placeRealPair(a, k.threadSwapped)
	case mode.IsLarge(l.size):
		l.placeLargePair(a)
	default:
		l.placeMediumPair(a, k.threadSwapped)
	}
	l.placeStops()
}

// placeHalves gives A the left half of an area, and B the right.
func (l *layout) placeHalves(a area, sl slot) {
	l.placeFor(programA, a.left(a.Dx()/2), sl)
	l.placeFor(programB, a, sl)
}

// placeTapes puts A's tape over B's.
func (l *layout) placeTapes(a *area, height int) {
	l.placeFor(programA, a.top(height), tapePane)
	l.placeFor(programB, a.top(height), tapePane)
}

// placeMediumPair is for two programs in K_r with no services. The threads can take the place of the tapes.
//
//	Tape
//	Tape
//	Verdicts
//	Trace | Replies
func (l *layout) placeMediumPair(a area, showThreads bool) {
	tape := pane.TapeHeight
	if a.Dy() < 2*tape+mode.Framed(3) {
		tape -= 2
	}
	if showThreads {
		l.placeHalves(a.top(2*tape), threadPane)
	} else {
		l.placeTapes(&a, tape)
	}
	l.placeVerdictsOverTrace(a)
}

// placeLargePair is placeMediumPair for a screen with room for both the tapes and the threads.
//
//	Tape
//	Tape
//	Thread | Thread | Verdicts
//	       |        | Replies
//	       |        | Trace
func (l *layout) placeLargePair(a area) {
	const leastSide = 62
	l.placeTapes(&a, pane.TapeHeight)
	side := a.right(max(a.Dx()*2/5, leastSide))
	l.placeHalves(a, threadPane)

	l.place(side.top(mode.Framed(6)), verdictsPane)
	replies := min(mode.Framed(max(l.tested, 2)), side.Dy()/2)
	l.place(side.top(replies), repliesPane)
	l.place(side, tracePane)
}

// placeRealPair puts two programs side by side. Their threads can take the place of all but the foot.
//
//	Source or Tape | Source or Tape
//	State | Output | State | Output
//	the foot: Verdicts, Trace and Replies
func (l *layout) placeRealPair(a area, showThreads bool) {
	foot := min(mode.Framed(3)+mode.Framed(1), a.Dy()/2)
	if mode.IsLarge(l.size) {
		foot += (a.Dy() - foot) / 6
		l.placeVerdictsBesideTrace(a.bottom(foot))
	} else {
		l.placeVerdictsOverTrace(a.bottom(foot))
	}
	if showThreads {
		l.placeHalves(a, threadPane)
		return
	}

	if l.has(statePane) || l.has(outputPane) {
		height := min(mode.Framed(max(l.roots, 2)), a.Dy()*2/5)
		if !l.higher { // a tape has no use for more than its own height
			height = max(height, a.Dy()-pane.TapeHeight)
		}
		states := a.bottom(height)
		l.placeStateAndOutput(programA, states.left(states.Dx()/2))
		l.placeStateAndOutput(programB, states)
	}
	l.placeHalves(a, l.leading.slot)
}

// placeStateAndOutput puts the two side by side if they fit. Otherwise it shows the one with the focus, or else
// the first that the session has.
func (l *layout) placeStateAndOutput(program int, a area) {
	if l.has(statePane) && l.has(outputPane) && a.Dx() >= 2*sideWidth-8 {
		l.placeFor(program, a.left(a.Dx()*11/20), statePane)
		l.placeFor(program, a, outputPane)
		return
	}
	l.placeFor(program, a, statePane, outputPane)
}

// repliesJoinTrace reports whether Replies shares the trace's room, as it does if any action is tested. While it has
// the focus, it covers the verdicts instead.
func (l *layout) repliesJoinTrace() bool { return l.tested > 0 && l.focus.slot != repliesPane }

func (l *layout) placeVerdictsOverTrace(a area) {
	l.place(a.top(mode.Framed(3)), verdictsPane, repliesPane)
	if a.Dy() < mode.Framed(1) {
		return
	}
	if l.repliesJoinTrace() && a.Dx() >= mode.MediumWidth {
		l.place(a.left(mode.LeftColumn(a.Dx())), tracePane)
		l.place(a, repliesPane)
		return
	}
	l.place(a, tracePane)
}

func (l *layout) placeVerdictsBesideTrace(a area) {
	l.place(a.left(a.Dx()/2), verdictsPane, repliesPane)
	if l.repliesJoinTrace() {
		l.place(a.top(min(mode.Framed(l.tested), a.Dy()/2)), repliesPane)
	}
	l.place(a, tracePane)
}
