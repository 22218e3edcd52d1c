package picture

import (
	"math"
	"slices"
)

// A wire is the part of a net in one channel: a horizontal line, and vertical ones from that to the ranks.
type wire struct {
	above, below []int // the columns of the vertical lines to the upper rank, and to the lower one
	track        int   // of the horizontal line, from the top; noTrack if it has none

	// A wire may have to be split into two halves, which a vertical line joins.
	isHalf bool
	lower  *wire // in an upper half: the lower half, to which its one column below leads
}

const noTrack = -1

// A pin is where a line meets the rim of a channel.
type pin struct {
	x       int
	isAbove bool // whether it is on the upper rim
}

func pinAbove(x int) pin { return pin{x: x, isAbove: true} }
func pinBelow(x int) pin { return pin{x: x} }

// connect gives the wire a vertical line to a pin, unless it has one.
func (w *wire) connect(p pin) {
	columns := &w.below
	if p.isAbove {
		columns = &w.above
	}
	if !slices.Contains(*columns, p.x) {
		*columns = append(*columns, p.x)
	}
}

// span returns the columns of the ends of the horizontal line.
func (w *wire) span() (left, right int) {
	left, right = math.MaxInt, math.MinInt
	for _, x := range w.above {
		left, right = min(left, x), max(right, x)
	}
	for _, x := range w.below {
		left, right = min(left, x), max(right, x)
	}
	return left, right
}

// isVertical reports whether the wire is all in one column, and so needs no track.
func (w *wire) isVertical() bool {
	left, right := w.span()
	return left == right
}

// covers reports whether the horizontal line passes a column.
func (w *wire) covers(x int) bool {
	left, right := w.span()
	return left <= x && x <= right
}

// uses reports whether the wire has a vertical line in a column.
func (w *wire) uses(x int) bool { return slices.Contains(w.above, x) || slices.Contains(w.below, x) }

// wouldTouch reports whether two wires on one track would overlap, or have no blank between them.
func (w *wire) wouldTouch(other *wire) bool {
	left, right := w.span()
	otherLeft, otherRight := other.span()
	return otherLeft <= right+1 && left <= otherRight+1
}

// mustBeAbove reports whether w must lie above another wire. That is so if in some column
// it has a line up, and the other a line down: the other way round, those would run over each other.
// The halves of a wire are meant to meet so, and there the upper one must lie above.
func (w *wire) mustBeAbove(other *wire) bool {
	if w == other || w == other.lower {
		return false
	}
	if w.lower == other {
		return true
	}
	return slices.ContainsFunc(w.above, func(x int) bool { return slices.Contains(other.below, x) })
}

// crossingsAbove counts the crossings that come of laying w above another wire.
func (w *wire) crossingsAbove(other *wire) int {
	crossings := 0
	for _, x := range w.below {
		if other.covers(x) {
			crossings++
		}
	}
	for _, x := range other.above {
		if w.covers(x) {
			crossings++
		}
	}
	return crossings
}

// halfAt returns the half of a wire that has the line to a pin, or the wire itself if it is whole.
func (w *wire) halfAt(p pin) *wire {
	if w.lower == nil || p.isAbove {
		return w
	}
	return w.lower
}
