package debug

import (
	"image"
	"slices"

	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// sideWidth is the width of a column of small panes.
const sideWidth = 32

// A layout places the panes of a lineup on a screen of some size. Boxes that share a row leave no gap between them.
type layout struct {
	lineup
	size     image.Point
	pictured bool // whether the thread is a picture

	commentRows int // how many the opening comment takes, below the status line
	hasTabs     bool
	boxes       []box
}

// A box is a pane in its place.
type box struct {
	spot
	image.Rectangle
}

// layout places all the session's panes.
func (s *Screen) layout(size image.Point) *layout {
	return s.layoutOf(s.lineup(), size)
}

// layoutOf places a list of panes below the status line.
func (s *Screen) layoutOf(panes lineup, size image.Point) *layout {
	l := &layout{lineup: panes, size: size, pictured: mode.IsLarge(size) != s.threadSwapped}
	a := area{image.Rect(0, 1, size.X, max(size.Y, 1))}
	if s.zoomed {
		l.placeSpot(a, l.focus)
	} else {
		s.kind().arrange(l, a)
	}
	return l
}

// isReal reports whether the program is of the sort that people write, with a source or a state to look at.
// The other sort is the paper's, where the tape and the forms matter most.
func (l *layout) isReal() bool { return l.higher || l.has(statePane) }

// place gives an area to one of some shared panes: the one with the focus, or else the first that is in the lineup. If
// none is in the lineup, the area stays empty.
func (l *layout) place(a area, candidates ...slot) { l.placeFor(shared, a, candidates...) }

// placeFor is place for the panes of one program.
func (l *layout) placeFor(program int, a area, candidates ...slot) {
	if l.focus.program == program && slices.Contains(candidates, l.focus.slot) {
		l.placeSpot(a, l.focus)
		return
	}
	if i := slices.IndexFunc(candidates, l.has); i >= 0 {
		l.placeSpot(a, spot{candidates[i], program})
	}
}

func (l *layout) placeSpot(a area, at spot) {
	if !a.Empty() {
		l.boxes = append(l.boxes, box{at, a.Rectangle})
	}
}

// placeComment takes the top of an area for the opening comment, if the screen is tall enough to spare it.
func (l *layout) placeComment(a *area, comment []string) {
	const leastHeight = mode.MediumHeight + 2 + session.CommentRows
	if l.size.Y >= leastHeight {
		l.commentRows = a.top(len(comment)).Dy()
	}
}

// placeSmall is the layout for a small screen: the pane that leads and one other, or just one, over a row of tabs.
func (l *layout) placeSmall(a area) {
	l.hasTabs = a.Dy() >= pane.TapeHeight
	if l.hasTabs {
		a.bottom(1)
	}
	if a.Dy() < pane.TapeHeight+mode.Framed(2) {
		l.placeSpot(a, l.focus)
		return
	}

	l.placeSpot(a.top(pane.TapeHeight), l.leading)
	if l.focus == l.leading {
		l.placeSpot(a, l.order[1])
	} else {
		l.placeSpot(a, l.focus)
	}
}

// placeStops places the Stops pane, and must be called after all others are placed. It takes room from the foot of
// State if State can spare it, or else from the tallest pane. If that is too low to share, Stops is left out.
func (l *layout) placeStops() {
	if !l.has(stopsPane) || len(l.boxes) == 0 {
		return
	}
	height := mode.Framed(min(l.stops, 3))
	leastState := mode.Framed(min(l.roots, 5))
	donor := slices.IndexFunc(l.boxes, func(b box) bool { return b.slot == statePane && b.Dy()-height >= leastState })
	if donor < 0 {
		tallest := slices.MaxFunc(l.boxes, func(a, b box) int { return a.Dy() - b.Dy() })
		donor = slices.Index(l.boxes, tallest)
	}

	a := area{l.boxes[donor].Rectangle}
	if a.Dy() < 2*mode.Framed(1) {
		return
	}
	l.place(a.bottom(min(height, a.Dy()/2)), stopsPane)
	l.boxes[donor].Rectangle = a.Rectangle
}

// wantsReplies reports whether Replies deserves room where that is scarce.
func (l *layout) wantsReplies() bool { return l.tested > 0 || l.focus.slot == repliesPane }

// shows reports whether a pane, of any program, is on the screen.
func (l *layout) shows(sl slot) bool {
	return slices.ContainsFunc(l.boxes, func(b box) bool { return b.slot == sl })
}

func (l *layout) showsSpot(at spot) bool {
	return slices.ContainsFunc(l.boxes, func(b box) bool { return b.spot == at })
}

// spotUnder returns the pane under a point.
func (l *layout) spotUnder(point image.Point) (spot, bool) {
	for _, b := range l.boxes {
		if point.In(b.Rectangle) {
			return b.spot, true
		}
	}
	return spot{}, false
}
