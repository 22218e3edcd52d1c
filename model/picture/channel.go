package picture

import (
	"image"
	"slices"
)

// A wire is the part of a net in the channel between two ranks: a level line, and upright ones to the ranks.
type wire struct {
	above, below []int // columns
	track        int   // of the level line, from the top; -1 if it has none
	lower        *wire // if the net had to be parted in two, which the last column below leads to
	parted       bool  // whether it is such a half
}

func (w *wire) span() (left, right int) {
	all := slices.Concat(w.above, w.below)
	return slices.Min(all), slices.Max(all)
}

func (w *wire) covers(x int) bool {
	left, right := w.span()
	return left <= x && x <= right
}

// precedes reports whether w must lie above another wire, since the two have a column in common.
func (w *wire) precedes(other *wire) bool {
	return w != other && w != other.lower && (w.lower == other || slices.ContainsFunc(w.above, func(x int) bool { return slices.Contains(other.below, x) }))
}

// crossings counts those that come of laying w above another wire.
func (w *wire) crossings(other *wire) (n int) {
	for _, x := range w.below {
		if other.covers(x) {
			n++
		}
	}
	for _, x := range other.above {
		if w.covers(x) {
			n++
		}
	}
	return n
}

// A channel is the room between two ranks.
type channel struct {
	wires map[net]*wire
	order []*wire // as they were made, so that a picture is always the same
	ports []int   // the columns in which edges leave the upper rank
	top   int     // the row of the first track
}

func (c *channel) wire(n net) *wire {
	if c.wires == nil {
		c.wires = map[net]*wire{}
	}
	if c.wires[n] == nil {
		c.wires[n] = &wire{track: -1}
		c.order = append(c.order, c.wires[n])
	}
	return c.wires[n]
}

// lay gives each wire a track, and returns how many that takes.
func (c *channel) lay() (tracks int) {
	waiting := slices.DeleteFunc(slices.Clone(c.order), func(w *wire) bool {
		left, right := w.span()
		return left == right
	})
	var laid []*wire
	for len(waiting) > 0 {
		i := nextToLay(waiting)
		if i < 0 { // they wait for each other
			waiting = append(waiting, c.part(waiting))
			continue
		}
		w := waiting[i]
		left, right := w.span()
		w.track = 0
		for _, other := range laid {
			if l, r := other.span(); l <= right+1 && left <= r+1 {
				w.track = max(w.track, other.track+1)
			}
		}
		waiting, laid, tracks = slices.Delete(waiting, i, i+1), append(laid, w), max(tracks, w.track+1)
	}
	return tracks
}

func nextToLay(waiting []*wire) int {
	best, least := -1, 0
	for i, w := range waiting {
		if slices.ContainsFunc(waiting, func(other *wire) bool { return other.precedes(w) }) {
			continue
		}
		regret := 0
		for _, other := range waiting {
			regret += max(w.crossings(other)-other.crossings(w), 0)
		}
		if best < 0 || regret < least {
			best, least = i, regret
		}
	}
	return best
}

// part splits a wire that both waits and is waited for, by way of a free column, and returns the lower half.
func (c *channel) part(waiting []*wire) *wire {
	w := waiting[slices.IndexFunc(waiting, func(w *wire) bool {
		return !w.parted && len(w.below) > 0 && slices.ContainsFunc(waiting, w.precedes)
	})]
	left, right := w.span()
	x := (left + right) / 2
	for slices.Contains(c.ports, x) || slices.ContainsFunc(c.order, func(o *wire) bool { return slices.Contains(o.above, x) || slices.Contains(o.below, x) }) {
		x++
	}
	w.lower = &wire{above: []int{x}, below: w.below, parted: true}
	w.below, w.parted, c.order = []int{x}, true, append(c.order, w.lower)
	return w.lower
}

// isCrowded reports whether the first track passes under a port on its way to somewhere else.
func (c *channel) isCrowded() bool {
	for _, w := range c.order {
		for _, x := range c.ports {
			if alone := len(w.above)+len(w.below) == 2 && slices.Contains(w.above, x); w.track == 0 && w.covers(x) && !alone {
				return true
			}
		}
	}
	return false
}

// cross returns the corners of a way through the channel, between two columns on the ranks above or below it.
func (c *channel) cross(n net, from, to int, fromAbove, toAbove bool) []image.Point {
	w := c.wires[n]
	level := func(w *wire, from, to int) []image.Point {
		return []image.Point{{from, c.top + w.track}, {to, c.top + w.track}}
	}
	switch {
	case w.track < 0:
		return nil
	case w.lower == nil || fromAbove && toAbove:
		return level(w, from, to)
	case fromAbove:
		return append(level(w, from, w.below[0]), level(w.lower, w.below[0], to)...)
	case toAbove:
		return append(level(w.lower, from, w.below[0]), level(w, w.below[0], to)...)
	}
	return level(w.lower, from, to)
}
