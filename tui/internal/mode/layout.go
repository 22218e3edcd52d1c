package mode

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A slot names a pane of a mode.
type slot uint8

const (
	tapePane slot = iota
	threadPane
	formsPane
	tracePane
	repliesPane
	sourcePane
	statePane
	outputPane

	// These show where there is room, and never have the focus.
	threadTextPane
	minimalPane
	moleculePane
	slots
)

var paneNames = [slots]string{"Tape", "Thread", "Forms", "Trace", "Replies", "Source", "State", "Output"}

func (slot) IsTarget() {}

// The least sizes for all panes at once, for the source and a picture as well, and for a second picture.
var (
	mediumSize = image.Pt(72, 19)
	largeSize  = image.Pt(120, 33)
)

const (
	hugeWidth    = 180
	pictureWidth = 64 // for the thread of a real program, whose actions are long
)

func isLarge(size image.Point) bool { return size.X >= largeSize.X && size.Y >= largeSize.Y }

// An area is what is left of the screen, from which pieces are cut.
type area struct{ image.Rectangle }

func (a *area) top(rows int) area {
	piece := a.Rectangle
	piece.Max.Y = a.Min.Y + min(max(rows, 0), a.Dy())
	a.Min.Y = piece.Max.Y
	return area{piece}
}

func (a *area) bottom(rows int) area {
	piece := a.top(a.Dy() - rows)
	*a, piece = piece, *a
	return piece
}

func (a *area) left(columns int) area {
	piece := a.Rectangle
	piece.Max.X = a.Min.X + min(max(columns, 0), a.Dx())
	a.Min.X = piece.Max.X
	return area{piece}
}

// A layout places panes. It depends on the size and the program but not on the run, so nothing moves between steps.
type layout struct {
	needs
	comment int // rows of the opening comment
	tabs    bool
	boxes   []placed
}

// needs is all that a layout knows of a program, and of what the user chose.
type needs struct {
	focus                slot
	tested, lines, roots int
	higher, state, atoms bool
	prints, picture      bool
}

type placed struct {
	slot
	image.Rectangle
}

// place gives an area to the first of some panes, or to another of them while that has the focus.
func (l *layout) place(a area, candidates ...slot) {
	if !a.Empty() {
		l.boxes = append(l.boxes, placed{candidates[max(slices.Index(candidates, l.focus), 0)], a.Rectangle})
	}
}

func (l layout) shows(s slot) bool {
	return slices.ContainsFunc(l.boxes, func(p placed) bool { return p.slot == s })
}

// draw fills some rows with the panes.
func (l layout) draw(rows []canvas.Line, draw func(s slot, size image.Point) []canvas.Line) {
	boxes := slices.SortedFunc(slices.Values(l.boxes), func(a, b placed) int { return a.Min.X - b.Min.X })
	for _, p := range boxes {
		for i, row := range draw(p.slot, p.Size()) {
			rows[p.Min.Y+i] = append(rows[p.Min.Y+i], row...)
		}
	}
}

// at returns the pane under a point.
func (l layout) at(point image.Point) (slot, bool) {
	i := slices.IndexFunc(l.boxes, func(p placed) bool { return point.In(p.Rectangle) })
	if i < 0 {
		return 0, false
	}
	return l.boxes[i].slot, true
}

// order returns the panes that can have the focus, the one that leads first.
func (n needs) order() []slot {
	order := []slot{tapePane, statePane, outputPane, threadPane, formsPane, tracePane, repliesPane, sourcePane}
	if n.higher {
		order = []slot{sourcePane, statePane, outputPane, repliesPane, threadPane, formsPane, tapePane, tracePane}
	}
	return slices.DeleteFunc(order, func(s slot) bool { return s == statePane && !n.state || s == outputPane && !n.prints })
}

func (n needs) roomForFields() int {
	if n.atoms {
		return 4
	}
	return 0
}

func framed(rows int) int { return rows + canvas.BoxEnds }

const formsHeight = 5 + canvas.BoxEnds

func (n needs) layout(size image.Point, zoomed bool, comment int) layout {
	l, a := layout{needs: n}, area{image.Rect(0, 1, size.X, max(size.Y, 1))}
	if (!isLarge(size) || n.higher || n.state) && !zoomed && size.Y >= mediumSize.Y+2+session.CommentRows {
		l.comment = a.top(comment).Dy()
	}
	switch {
	case zoomed:
		l.place(a, n.focus)
	case size.X < mediumSize.X || size.Y < mediumSize.Y:
		l.small(a)
	case isLarge(size) && (n.higher || n.state):
		l.largeReal(a)
	case isLarge(size):
		l.large(a)
	case n.higher:
		l.mediumReal(a)
	default:
		l.medium(a)
	}
	return l
}

// small shows the pane that leads and one other, or just one pane, over a row of tabs.
func (l *layout) small(a area) {
	if l.tabs = a.Dy() >= pane.TapeHeight; l.tabs {
		a.bottom(1)
	}
	order := l.order()
	if a.Dy() >= pane.TapeHeight+framed(2) {
		l.place(a.top(pane.TapeHeight), order[0])
		order = order[1:]
	}
	l.place(a, order...)
}

// leftColumn leaves the right one, at 80 columns, just room for the names of all four forms.
func leftColumn(width int) int { return width * 37 / 80 }

// medium is the layout for a projector. The source covers the lower panes while it has the focus.
func (l *layout) medium(a area) {
	if l.place(a.top(pane.TapeHeight), tapePane); l.focus == sourcePane {
		l.place(a, sourcePane)
		return
	}
	left := a.left(leftColumn(a.Dx()))
	if !l.picture || l.focus == tracePane {
		l.place(left.bottom(framed(2)), tracePane)
	}
	l.place(left, threadPane)
	l.place(a.bottom(min(framed(max(l.tested, 2)), max(a.Dy()-formsHeight, 3), a.Dy()/2)), repliesPane)
	if l.state {
		l.place(a, statePane, outputPane, formsPane)
	} else {
		l.place(a, formsPane)
	}
}

// mediumReal lets the source lead. The thread and the forms take the place of the state while they have the focus.
func (l *layout) mediumReal(a area) {
	l.place(a.bottom(framed(1)), tracePane)
	l.place(a.bottom(pane.TapeHeight-1), tapePane)
	l.place(a.left(a.Dx()*45/80), sourcePane)
	if l.focus == formsPane || l.focus == threadPane && (l.state || l.picture) {
		l.place(a, l.focus)
		return
	}
	if l.tested > 0 || l.focus == repliesPane {
		most := a.Dy() * 2 / 5
		if l.state && !l.prints {
			most = max(most, a.Dy()-framed(max(l.roots, 1)+l.roomForFields()))
		}
		l.place(a.bottom(min(framed(max(l.tested, 1)), most)), repliesPane)
	}
	if l.prints {
		l.place(a.bottom(min(max(a.Dy()-framed(l.roots), framed(1)), a.Dy()/2)), outputPane)
	}
	if l.state {
		l.place(a, statePane)
	} else {
		l.place(a, threadPane)
	}
}

func (l *layout) large(a area) {
	l.place(a.top(pane.TapeHeight+1), tapePane)
	pictures := a.left(a.Dx() - max(a.Dx()*9/20, 84)) // a source line of 76 characters fits beside them
	if a.Max.X >= hugeWidth {
		l.place(pictures.left(pictures.Dx()/2), threadPane)
		l.place(pictures, minimalPane)
	} else {
		l.place(pictures, threadPane)
	}
	l.place(a.top(min(framed(max(l.lines, 4)), a.Dy()*2/5)), sourcePane)
	left := a.left(leftColumn(a.Dx()))
	if l.picture {
		l.place(left.top(left.Dy()/2), threadTextPane)
	}
	l.place(left, tracePane)
	l.place(a.bottom(min(framed(max(l.tested, 3)), a.Dy()/2)), repliesPane)
	l.place(a, formsPane)
}

func (l *layout) largeReal(a area) {
	width := a.Dx()
	l.place(a.bottom(pane.TapeHeight), tapePane)
	left := a.left(min(max(width*2/5, 52), 72))
	l.place(left.bottom(formsHeight), formsPane)
	l.place(left, sourcePane)
	middle := a.left(min(max(width/4, 32), 40))
	if l.state {
		l.place(middle.top(min(framed(max(l.roots, 2)+l.roomForFields()), middle.Dy()*2/5)), statePane)
	}
	if l.prints {
		l.place(middle.top(middle.Dy()/4), outputPane)
	}
	if l.tested > 0 || l.focus == repliesPane {
		l.place(middle.top(min(framed(max(l.tested, 1)), middle.Dy()/2)), repliesPane)
	}
	l.place(middle, tracePane)
	switch {
	case l.atoms && a.Dx() >= 2*pictureWidth:
		l.place(a.left(a.Dx()/2), moleculePane)
	case l.atoms:
		l.place(a.top(a.Dy()/2), moleculePane)
	}
	l.place(a, threadPane)
}
