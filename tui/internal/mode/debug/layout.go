package debug

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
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
	outcomesPane
	lookoutsPane

	// These show where there is room, and never have the focus.
	threadTextPane
	minimalPane
	moleculePane
	verdictsPane
	slots
)

var paneNames = [slots]string{"Tape", "Thread", "Forms", "Trace", "Replies", "Source", "State", "Output", "Outcomes", "Stops"}

// A spot is a pane of one program, or one that is shared and shows the chosen program.
type spot struct {
	slot    slot
	program int
}

const shared = -1

func (spot) IsTarget() {}

const (
	hugeWidth    = 180
	sideWidth    = 32
	pictureWidth = 64 // for the thread of a real program, whose actions are long
)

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
	focus                          spot
	programs, chosen               int
	threadSize                     image.Point
	tested, lines, roots, lookouts int
	compared, higher, state, atoms bool
	prints, picture, other         bool // other: whether V has been pressed
}

func (n needs) isSystem() bool { return n.programs > 1 && !n.compared }

type placed struct {
	spot
	image.Rectangle
}

// place gives an area to the first of some shared panes, or to another of them while that has the focus.
func (l *layout) place(a area, candidates ...slot) { l.placeFor(shared, a, candidates...) }

// placeFor is place for the panes of one program.
func (l *layout) placeFor(program int, a area, candidates ...slot) {
	i := 0
	if l.focus.program == program {
		i = max(slices.Index(candidates, l.focus.slot), 0)
	}
	if !a.Empty() {
		l.boxes = append(l.boxes, placed{spot{candidates[i], program}, a.Rectangle})
	}
}

func (l layout) shows(s slot) bool {
	return slices.ContainsFunc(l.boxes, func(p placed) bool { return p.slot == s })
}

// draw fills some rows with the panes.
func (l layout) draw(rows []canvas.Line, draw func(s spot, size image.Point) []canvas.Line) {
	boxes := slices.SortedFunc(slices.Values(l.boxes), func(a, b placed) int { return a.Min.X - b.Min.X })
	for _, p := range boxes {
		for i, row := range draw(p.spot, p.Size()) {
			rows[p.Min.Y+i] = append(rows[p.Min.Y+i], row...)
		}
	}
}

// at returns the pane under a point.
func (l layout) at(point image.Point) (spot, bool) {
	i := slices.IndexFunc(l.boxes, func(p placed) bool { return point.In(p.Rectangle) })
	if i < 0 {
		return spot{}, false
	}
	return l.boxes[i].spot, true
}

// order returns the panes that can have the focus, the one that leads first.
func (n needs) order() (order []spot) {
	add := func(program int, all ...slot) {
		for _, s := range all {
			if (s != statePane || n.state) && (s != outputPane || n.prints) && (s != lookoutsPane || n.lookouts > 0) {
				order = append(order, spot{s, program})
			}
		}
	}
	both := func(all ...slot) {
		for _, s := range all {
			add(0, s)
			add(1, s)
		}
	}
	switch {
	case n.compared:
		if n.higher {
			both(sourcePane, statePane, outputPane)
		} else {
			both(tapePane, statePane, outputPane)
		}
		add(shared, lookoutsPane, repliesPane)
		both(threadPane)
	case n.isSystem():
		add(n.chosen, sourcePane)
		add(shared, outcomesPane, statePane, lookoutsPane, outputPane, threadPane, tapePane, tracePane, repliesPane)
	case n.higher:
		add(shared, sourcePane, statePane, lookoutsPane, outputPane, repliesPane, threadPane, formsPane, tapePane, tracePane)
	default:
		add(shared, tapePane, statePane, lookoutsPane, outputPane, threadPane, formsPane, tracePane, repliesPane, sourcePane)
	}
	return order
}

func (n needs) roomForFields() int {
	if n.atoms {
		return 4
	}
	return 0
}

func (n needs) layout(size image.Point, zoomed bool, comment int) layout {
	l, a := layout{needs: n}, area{image.Rect(0, 1, size.X, max(size.Y, 1))}
	if (!mode.IsLarge(size) || n.higher || n.state || n.isSystem()) && !zoomed && size.Y >= mode.MediumSize.Y+2+session.CommentRows {
		l.comment = a.top(comment).Dy()
	}
	switch {
	case zoomed:
		l.placeFor(n.focus.program, a, n.focus.slot)
		return l
	case n.compared && (n.higher || n.state):
		l.comparedReal(a, mode.IsLarge(size))
	case n.compared:
		l.compareTapes(a, mode.IsLarge(size))
	case size.X < mode.MediumSize.X || size.Y < mode.MediumSize.Y:
		l.small(a)
		return l
	case n.isSystem():
		l.system(a, mode.IsLarge(size))
	case mode.IsLarge(size) && (n.higher || n.state):
		l.largeReal(a)
	case mode.IsLarge(size):
		l.large(a)
	case n.higher:
		l.mediumReal(a)
	default:
		l.medium(a)
	}
	l.addLookouts()
	return l
}

// addLookouts takes room for them, while there are any, from the foot of State if that can spare it, or else of the tallest pane.
func (l *layout) addLookouts() {
	if l.lookouts == 0 || len(l.boxes) == 0 {
		return
	}
	rows := mode.Framed(min(l.lookouts, 3))
	i := slices.IndexFunc(l.boxes, func(p placed) bool { return p.slot == statePane && p.Dy()-rows >= mode.Framed(min(l.roots, 5)) })
	if i < 0 {
		i = slices.Index(l.boxes, slices.MaxFunc(l.boxes, func(a, b placed) int { return a.Dy() - b.Dy() }))
	}
	if a := (area{l.boxes[i].Rectangle}); a.Dy() >= mode.Framed(1)+mode.Framed(1) {
		l.place(a.bottom(min(rows, a.Dy()/2)), lookoutsPane)
		l.boxes[i].Rectangle = a.Rectangle
	}
}

// small shows the pane that leads and one other, or just one pane, over a row of tabs.
func (l *layout) small(a area) {
	if l.tabs = a.Dy() >= pane.TapeHeight; l.tabs {
		a.bottom(1)
	}
	order := l.order()
	if a.Dy() >= pane.TapeHeight+mode.Framed(2) {
		l.placeFor(order[0].program, a.top(pane.TapeHeight), order[0].slot)
		order = order[1:]
	}
	s := order[max(slices.Index(order, l.focus), 0)]
	l.placeFor(s.program, a, s.slot)
}

// medium is the layout for a projector. The source covers the lower panes while it has the focus.
func (l *layout) medium(a area) {
	if l.place(a.top(pane.TapeHeight), tapePane); l.focus.slot == sourcePane {
		l.place(a, sourcePane)
		return
	}
	left := a.left(mode.LeftColumn(a.Dx()))
	if !l.picture || l.focus.slot == tracePane {
		l.place(left.bottom(mode.Framed(2)), tracePane)
	}
	l.place(left, threadPane)
	l.place(a.bottom(min(mode.Framed(max(l.tested, 2)), max(a.Dy()-mode.FormsHeight, 3), a.Dy()/2)), repliesPane)
	if l.state {
		l.place(a, statePane, outputPane, formsPane)
	} else {
		l.place(a, formsPane)
	}
}

// mediumReal lets the source lead. The thread and the forms take the place of the state while they have the focus.
func (l *layout) mediumReal(a area) {
	l.place(a.bottom(mode.Framed(1)), tracePane)
	l.place(a.bottom(pane.TapeHeight-1), tapePane)
	l.place(a.left(a.Dx()*45/80), sourcePane)
	if l.focus.slot == formsPane || l.focus.slot == threadPane && (l.state || l.picture) {
		l.place(a, l.focus.slot)
		return
	}
	if l.tested > 0 || l.focus.slot == repliesPane {
		most := a.Dy() * 2 / 5
		if l.state && !l.prints {
			most = max(most, a.Dy()-mode.Framed(max(l.roots, 1)+l.roomForFields()))
		}
		l.place(a.bottom(min(mode.Framed(max(l.tested, 1)), most)), repliesPane)
	}
	if l.prints {
		l.place(a.bottom(min(max(a.Dy()-mode.Framed(l.roots), mode.Framed(1)), a.Dy()/2)), outputPane)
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
	l.place(a.top(min(mode.Framed(max(l.lines, 4)), a.Dy()*2/5)), sourcePane)
	left := a.left(mode.LeftColumn(a.Dx()))
	if l.picture {
		l.place(left.top(left.Dy()/2), threadTextPane)
	}
	l.place(left, tracePane)
	l.place(a.bottom(min(mode.Framed(max(l.tested, 3)), a.Dy()/2)), repliesPane)
	l.place(a, formsPane)
}

// largeReal gives the thread the whole height, since a real program's is tall. A molecule is mostly a row, and goes below the source.
func (l *layout) largeReal(a area) {
	const frame, leastSource = 4, 38
	left := a.left(max(a.Dx()-max(a.Dx()*2/5, pictureWidth, l.threadSize.X+frame), leastSource))
	tape := pane.TapeHeight
	if a.Dy() < mode.LargeSize.Y {
		tape--
	}
	if mode.Framed(l.threadSize.Y) > a.Dy()-tape && !l.atoms {
		l.place(left.bottom(tape), tapePane)
	} else {
		l.place(a.bottom(tape), tapePane)
	}
	l.place(a, threadPane)
	if l.atoms {
		l.place(left.bottom(max(left.Dy()/3, mode.Framed(7))), moleculePane)
	}
	side := left
	if left.Dx() >= 2*sideWidth+12 {
		source := side.left(left.Dx() - sideWidth)
		if source.Dy() >= mode.Framed(min(l.lines, 16))+mode.FormsHeight {
			l.place(source.bottom(mode.FormsHeight), formsPane)
			l.place(source, sourcePane)
		} else {
			l.place(source, sourcePane, formsPane)
		}
	} else {
		l.place(side.top(min(mode.Framed(l.lines), side.Dy()-mode.Framed(min(max(l.roots, 2), 4)))), sourcePane, formsPane)
		if l.state {
			l.place(side.left(side.Dx()/2), statePane)
		}
		first := tracePane
		if l.tested > 0 {
			first = repliesPane
		} else if l.prints {
			first = outputPane
		}
		l.place(side, first, tracePane, repliesPane, outputPane)
		return
	}
	if l.state {
		l.place(side.top(min(mode.Framed(max(l.roots, 2)+l.roomForFields()), side.Dy()/2)), statePane)
	}
	if l.prints {
		l.place(side.top(side.Dy()/3), outputPane)
	}
	if l.tested > 0 || l.focus.slot == repliesPane {
		l.place(side.top(min(mode.Framed(max(l.tested, 1)), side.Dy()/2)), repliesPane)
	}
	l.place(side, tracePane)
}
