package debug

import (
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// programWidth is the least width of a source pane. An instruction of a lock just fits in it.
const programWidth = 26

// arrange puts the programs side by side, over the trace with its lane for each.
// State stands beside them if all still fit, and otherwise over Outcomes.
//
//	Source | Source | State
//	Trace  | Thread | Outcomes
//	       |        | Output or Replies
//	Tape
//
// Unless the screen is large, the trace, the thread and the tape share one place.
func (k system) arrange(l *layout, a area) {
	l.placeComment(&a, k.comment())
	if mode.IsSmall(l.size) {
		l.placeSmall(a)
		return
	}
	large := mode.IsLarge(l.size)
	if large {
		l.place(a.bottom(pane.TapeHeight), tapePane)
	}

	programs := len(k.session().Views)
	topRows := max(l.lines, min(l.roots, 6))
	top := a.top(min(mode.Framed(topRows), a.Dy()/2))
	side := a.right(clamp(a.Dx()/4, 28, 44))

	if l.has(statePane) {
		if top.Dx()-side.Dx() >= programs*programWidth {
			l.place(top.right(side.Dx()), statePane)
		} else {
			l.place(side.top(min(mode.Framed(l.roots), side.Dy()/2)), statePane)
		}
	}
	l.placeSources(top, programs, k.chosen())
	l.placeOutcomes(side)
	if large {
		l.place(a.left(a.Dx()*11/20), tracePane)
		l.place(a, threadPane)
	} else {
		l.place(a, tracePane, threadPane, tapePane)
	}
	l.placeStops()
}

// placeSources shows as many programs as fit. It turns a whole page at a time, to the one with the chosen program.
func (l *layout) placeSources(a area, programs, chosen int) {
	shown := clamp(a.Dx()/programWidth, 1, programs)
	page := chosen / shown
	first := min(page*shown, programs-shown)
	for i := range shown {
		l.placeFor(first+i, a.left(a.Dx()/(shown-i)), sourcePane)
	}
}

// placeOutcomes leaves the foot of its area to Output and Replies, if there is need of either.
func (l *layout) placeOutcomes(a area) {
	if l.has(outputPane) || l.wantsReplies() {
		foot := clamp(a.Dy()/3, mode.Framed(min(l.tested, 2)), a.Dy()/2)
		l.place(a.bottom(foot), outputPane, repliesPane)
	}
	l.place(a, outcomesPane)
}
