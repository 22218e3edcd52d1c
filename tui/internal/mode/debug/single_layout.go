package debug

import (
	"image"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

func (k single) arrange(l *layout, a area) {
	large := mode.IsLarge(l.size)
	if !large || l.isReal() { // otherwise the source is in sight, with its comment
		l.placeComment(&a, k.comment())
	}

	switch {
	case mode.IsSmall(l.size):
		l.placeSmall(a)
		return
	case large && l.isReal():
		l.placeLargeReal(a, k.panes.threadSize.Of(k.view()))
	case large:
		l.placeLarge(a)
	case l.higher:
		l.placeMediumHigher(a)
	default:
		l.placeMedium(a)
	}
	l.placeStops()
}

// placeMedium is the layout for a projector. The source covers the lower panes while it has the focus.
//
//	Tape
//	Thread | State, Output or Forms
//	Trace  | Replies
func (l *layout) placeMedium(a area) {
	l.place(a.top(pane.TapeHeight), tapePane)
	if l.focus.slot == sourcePane {
		l.place(a, sourcePane)
		return
	}

	left := a.left(mode.LeftColumn(a.Dx()))
	if !l.pictured || l.focus.slot == tracePane {
		l.place(left.bottom(mode.Framed(2)), tracePane)
	}
	l.place(left, threadPane)

	spare := clamp(a.Dy()-mode.FormsHeight, mode.Framed(1), a.Dy()/2)
	replies := min(mode.Framed(max(l.tested, 2)), spare)
	l.place(a.bottom(replies), repliesPane)
	l.place(a, statePane, outputPane, formsPane)
}

// placeMediumHigher lets the source lead. The thread and the forms cover the right column while they have the focus.
//
//	Source | State, or else Thread
//	       | Output
//	       | Replies
//	Tape
//	Trace
func (l *layout) placeMediumHigher(a area) {
	l.place(a.bottom(mode.Framed(1)), tracePane)
	l.place(a.bottom(pane.TapeHeight-1), tapePane)
	l.place(a.left(a.Dx()*45/80), sourcePane)

	threadCovers := l.focus.slot == threadPane && (l.has(statePane) || l.pictured)
	if threadCovers || l.focus.slot == formsPane {
		l.place(a, l.focus.slot)
		return
	}

	if l.wantsReplies() {
		most := a.Dy() * 2 / 5
		if l.has(statePane) && !l.has(outputPane) { // then Replies may have all that State leaves
			most = max(most, a.Dy()-l.stateHeight(1))
		}
		replies := min(mode.Framed(max(l.tested, 1)), most)
		l.place(a.bottom(replies), repliesPane)
	}
	if l.has(outputPane) {
		output := clamp(a.Dy()-mode.Framed(l.roots), mode.Framed(1), a.Dy()/2)
		l.place(a.bottom(output), outputPane)
	}
	l.place(a, statePane, threadPane)
}

// stateHeight returns the height that State would like, with rows for the fields of an atom that is opened.
func (l *layout) stateHeight(leastRoots int) int {
	const fieldRows = 4
	rows := max(l.roots, leastRoots)
	if l.atoms {
		rows += fieldRows
	}
	return mode.Framed(rows)
}

// placeLarge is the layout with room for everything.
//
//	Tape
//	Thread | Minimal, on a huge screen | Source
//	       |                           | As text | Forms
//	       |                           | Trace   | Replies
func (l *layout) placeLarge(a area) {
	const (
		hugeWidth = 180
		textWidth = 84 // in which a source line of 76 characters fits
	)
	l.place(a.top(pane.TapeHeight+1), tapePane)

	pictures := a.left(a.Dx() - max(a.Dx()*9/20, textWidth))
	if l.size.X >= hugeWidth {
		l.place(pictures.left(pictures.Dx()/2), threadPane)
		l.place(pictures, minimalPane)
	} else {
		l.place(pictures, threadPane)
	}

	source := min(mode.Framed(max(l.lines, 4)), a.Dy()*2/5)
	l.place(a.top(source), sourcePane)

	left := a.left(mode.LeftColumn(a.Dx()))
	if l.pictured {
		l.place(left.top(left.Dy()/2), threadTextPane)
	}
	l.place(left, tracePane)

	replies := min(mode.Framed(max(l.tested, 3)), a.Dy()/2)
	l.place(a.bottom(replies), repliesPane)
	l.place(a, formsPane)
}

// placeLargeReal gives the thread a column to itself, since a real program's is tall.
// picture is the size of the thread's picture, or zero. A molecule is mostly one row of atoms, and goes below.
//
//	the source and the small panes | Thread
//	Molecule                       | Tape
func (l *layout) placeLargeReal(a area, picture image.Point) {
	const (
		leastThread = 64 // since a real program's actions are long
		leastLeft   = 38
	)
	threadWidth := max(a.Dx()*2/5, leastThread, picture.X+canvas.BoxSides)
	left := a.left(max(a.Dx()-threadWidth, leastLeft))

	// The tape goes to the left if the thread needs the whole height, and no molecule needs that place.
	tape := pane.TapeHeight
	if a.Dy() < mode.LargeHeight {
		tape--
	}
	if mode.Framed(picture.Y) > a.Dy()-tape && !l.has(moleculePane) {
		l.place(left.bottom(tape), tapePane)
	} else {
		l.place(a.bottom(tape), tapePane)
	}
	l.place(a, threadPane)

	if l.has(moleculePane) {
		l.place(left.bottom(max(left.Dy()/3, mode.Framed(7))), moleculePane)
	}
	if left.Dx() >= 2*sideWidth+12 {
		side := left.right(sideWidth)
		l.placeSourceOverForms(left)
		l.placeSmallPanesInColumn(side)
	} else {
		l.placeSourceOverSmallPanes(left)
	}
}

// placeSourceOverForms shows both if the source keeps enough lines. Otherwise it shows Forms only while that has the
// focus.
func (l *layout) placeSourceOverForms(a area) {
	const enoughLines = 16
	if a.Dy() < mode.Framed(min(l.lines, enoughLines))+mode.FormsHeight {
		l.place(a, sourcePane, formsPane)
		return
	}
	l.place(a.bottom(mode.FormsHeight), formsPane)
	l.place(a, sourcePane)
}

// placeSmallPanesInColumn stacks State, Output, Replies and Trace.
func (l *layout) placeSmallPanesInColumn(a area) {
	if l.has(statePane) {
		l.place(a.top(min(l.stateHeight(2), a.Dy()/2)), statePane)
	}
	if l.has(outputPane) {
		l.place(a.top(a.Dy()/3), outputPane)
	}
	if l.wantsReplies() {
		replies := min(mode.Framed(max(l.tested, 1)), a.Dy()/2)
		l.place(a.top(replies), repliesPane)
	}
	l.place(a, tracePane)
}

// placeSourceOverSmallPanes is for an area that is too narrow for a column beside the source.
//
//	Source or Forms
//	State | Replies, Output or Trace
func (l *layout) placeSourceOverSmallPanes(a area) {
	below := mode.Framed(clamp(l.roots, 2, 4))
	source := min(mode.Framed(l.lines), a.Dy()-below)
	l.place(a.top(source), sourcePane, formsPane)

	if l.has(statePane) {
		l.place(a.left(a.Dx()/2), statePane)
	}
	if l.tested > 0 {
		l.place(a, repliesPane, outputPane, tracePane)
	} else {
		l.place(a, outputPane, tracePane, repliesPane)
	}
}
