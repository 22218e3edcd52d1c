package debug

import (
	"slices"

	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// halves gives each of two compared programs a side of an area.
func (l *layout) halves(a area, candidates ...slot) {
	l.placeFor(0, a.left(a.Dx()/2), candidates...)
	l.placeFor(1, a, candidates...)
}

// compareTapes is for two programs in K_r with no services. V swaps the tapes for the threads where both do not fit.
func (l *layout) compareTapes(a area, large bool) {
	tall := pane.TapeHeight
	if a.Dy() < 2*tall+mode.Framed(3) {
		tall -= 2
	}
	if large || !l.other {
		l.placeFor(0, a.top(tall), tapePane)
		l.placeFor(1, a.top(tall), tapePane)
	} else {
		l.halves(a.top(2*tall), threadPane)
	}
	if large {
		l.halves(a.left(a.Dx()-max(a.Dx()*2/5, 62)), threadPane)
		l.place(a.top(mode.Framed(6)), verdictsPane)
		l.place(a.top(min(mode.Framed(max(l.tested, 2)), a.Dy()/2)), repliesPane)
		l.place(a, tracePane)
		return
	}
	l.verdictsOverTrace(a)
}

func (l *layout) verdictsOverTrace(a area) {
	if l.place(a.top(mode.Framed(3)), verdictsPane, repliesPane); a.Dy() < mode.Framed(1) {
		return
	}
	if l.tested > 0 && l.focus.slot != repliesPane && a.Dx() >= mode.MediumSize.X {
		l.place(a.left(mode.LeftColumn(a.Dx())), tracePane)
		l.place(a, repliesPane)
	} else {
		l.place(a, tracePane)
	}
}

// comparedReal puts two programs side by side, each over its state.
func (l *layout) comparedReal(a area, large bool) {
	lead := tapePane
	if l.higher {
		lead = sourcePane
	}
	foot := a.bottom(min(mode.Framed(3)+mode.Framed(1), a.Dy()/2))
	if large {
		foot = area{foot.Union(a.bottom(a.Dy() / 6).Rectangle)}
		l.place(foot.left(foot.Dx()/2), verdictsPane, repliesPane)
		if l.tested > 0 && l.focus.slot != repliesPane {
			l.place(foot.top(min(mode.Framed(l.tested), foot.Dy()/2)), repliesPane)
		}
		l.place(foot, tracePane)
	} else {
		l.verdictsOverTrace(foot)
	}
	if l.other {
		l.halves(a, threadPane)
		return
	}
	if l.state || l.prints {
		rows := min(mode.Framed(max(l.roots, 2)), a.Dy()*2/5)
		if !l.higher {
			rows = max(rows, a.Dy()-pane.TapeHeight)
		}
		l.states(a.bottom(rows))
	}
	l.halves(a, lead)
}

func (l *layout) states(a area) {
	for program, side := range []area{a.left(a.Dx() / 2), a} {
		switch {
		case !l.state:
			l.placeFor(program, side, outputPane)
		case l.prints && side.Dx() >= 2*sideWidth-8:
			l.placeFor(program, side.left(side.Dx()*11/20), statePane)
			l.placeFor(program, side, outputPane)
		default:
			l.placeFor(program, side, statePane, outputPane)
		}
	}
}

// programWidth is the least that shows an instruction of a lock.
const programWidth = 26

// system puts the programs side by side over their lanes. State stands beside them if all fit, and otherwise over Outcomes.
func (l *layout) system(a area, large bool) {
	side := min(max(a.Dx()/4, 28), 44)
	if large {
		l.place(a.bottom(pane.TapeHeight), tapePane)
	}
	top := a.top(min(max(mode.Framed(l.lines), mode.Framed(min(l.roots, 6))), a.Dy()/2))
	lanes := a.left(a.Dx() - side)
	switch {
	case !l.state:
	case top.Dx()-side >= l.programs*programWidth:
		programs := top.left(top.Dx() - side)
		l.place(top, statePane)
		top = programs
	default:
		l.place(a.top(min(mode.Framed(l.roots), a.Dy()/2)), statePane)
	}
	shown := min(max(top.Dx()/programWidth, 1), l.programs)
	first := min(l.chosen/shown*shown, l.programs-shown)
	for i := range shown {
		l.placeFor(first+i, top.left(top.Dx()/(shown-i)), sourcePane)
	}
	extras := []slot{outputPane, repliesPane}
	extras = slices.DeleteFunc(extras, func(s slot) bool {
		return s == outputPane && !l.prints || s == repliesPane && l.tested == 0 && l.focus.slot != repliesPane
	})
	if len(extras) > 0 {
		l.place(a.bottom(min(max(a.Dy()/3, mode.Framed(min(l.tested, 2))), a.Dy()/2)), extras...)
	}
	l.place(a, outcomesPane)
	if large {
		l.place(lanes.left(lanes.Dx()*11/20), tracePane)
		l.place(lanes, threadPane)
	} else {
		l.place(lanes, tracePane, threadPane, tapePane)
	}
}
