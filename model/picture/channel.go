package picture

import (
	"image"
	"slices"
)

// A channel is the room between two ranks. Its rows are the tracks, on which the horizontal lines of its wires lie.
type channel struct {
	byNet  map[net]*wire
	wires  []*wire // as they were made, so that a picture is always the same
	ports  []int   // the columns in which edges leave the upper rank
	tracks int     // how many
	top    int     // the row of the first track
}

// layChannels makes a wire for each net in each channel that it passes, and gives the wires their tracks.
func (p *plan) layChannels() {
	p.channels = make([]channel, p.ranks+1)
	for n, node := range p.graph {
		below := &p.channels[p.rankOf(n)+1]
		below.ports = append(below.ports, p.portX[n]...)
		for edge := range node.Edges {
			for _, pass := range p.passages(n, edge) {
				w := p.channels[pass.channel].wireFor(pass.net)
				w.connect(pass.from)
				w.connect(pass.to)
			}
		}
	}

	for i := range p.channels {
		p.channels[i].lay()
	}
}

// wireFor finds or makes the wire of a net.
func (c *channel) wireFor(n net) *wire {
	if w := c.byNet[n]; w != nil {
		return w
	}
	if c.byNet == nil {
		c.byNet = map[net]*wire{}
	}
	w := &wire{track: noTrack}
	c.byNet[n] = w
	c.wires = append(c.wires, w)
	return w
}

// lay gives a track to each wire that needs one.
//
// A wire waits until all that must be above it are laid, and then goes below all laid wires that it would touch.
// So no horizontal lines meet. And no vertical lines overlap: two wires that use one column would touch, and
// so the one that had to be above is. Where wires wait for each other in a cycle, one is split.
func (c *channel) lay() {
	waiting := slices.DeleteFunc(slices.Clone(c.wires), (*wire).isVertical)
	var laid []*wire
	for len(waiting) > 0 {
		i, ok := nextToLay(waiting)
		if !ok {
			lower := c.split(wireToSplit(waiting))
			waiting = append(waiting, lower)
			continue
		}

		w := waiting[i]
		w.track = 0
		for _, other := range laid {
			if w.wouldTouch(other) {
				w.track = max(w.track, other.track+1)
			}
		}
		c.tracks = max(c.tracks, w.track+1)
		laid = append(laid, w)
		waiting = slices.Delete(waiting, i, i+1)
	}
}

// nextToLay returns the index of a wire that waits for no other, if there is one.
// Of several, it is the one that makes the fewest needless crossings by lying above the rest.
func nextToLay(waiting []*wire) (best int, found bool) {
	least := 0
	for i, w := range waiting {
		if slices.ContainsFunc(waiting, func(other *wire) bool { return other.mustBeAbove(w) }) {
			continue
		}
		needless := 0
		for _, other := range waiting {
			if more := w.crossingsAbove(other) - other.crossingsAbove(w); more > 0 {
				needless += more
			}
		}
		if !found || needless < least {
			best, least = i, needless
			found = true
		}
	}
	return best, found
}

// wireToSplit returns a whole wire for which another waits. It is for when every wire in waiting waits for another.
//
// There is such a wire. If all wait, some wait in a cycle. But an upper half waits for nothing, and nothing waits for a
// lower half, since no other wire uses the column that joins them. So the wires in the cycle are whole. No half is
// split again, and so laying ends.
func wireToSplit(waiting []*wire) *wire {
	i := slices.IndexFunc(waiting, func(w *wire) bool {
		return !w.isHalf && len(w.below) > 0 && slices.ContainsFunc(waiting, w.mustBeAbove)
	})
	return waiting[i]
}

// split cuts a wire in two, and returns the new lower half. The wire itself becomes the upper half, and keeps
// the lines to the upper rank.
func (c *channel) split(w *wire) *wire {
	left, right := w.span()
	joint := (left + right) / 2
	for !c.isFree(joint) {
		joint++
	}

	w.lower = &wire{above: []int{joint}, below: w.below, isHalf: true}
	w.below = []int{joint}
	w.isHalf = true
	c.wires = append(c.wires, w.lower)
	return w.lower
}

// isFree reports whether a column has no port and no vertical line.
func (c *channel) isFree(x int) bool {
	if slices.Contains(c.ports, x) {
		return false
	}
	return !slices.ContainsFunc(c.wires, func(w *wire) bool { return w.uses(x) })
}

// isCrowded reports whether a ? right below some port would lie on the first track, in the way of another edge.
func (c *channel) isCrowded() bool {
	for _, w := range c.wires {
		if w.track != 0 {
			continue
		}
		for _, x := range c.ports {
			servesOnlyThisPort := len(w.above)+len(w.below) == 2 && slices.Contains(w.above, x)
			if w.covers(x) && !servesOnlyThisPort {
				return true
			}
		}
	}
	return false
}

// corners returns the corners of a passage through the channel, or nil if its wire is vertical.
func (c *channel) corners(pass passage) []image.Point {
	w := c.byNet[pass.net]
	if w.track == noTrack {
		return nil
	}

	start, end := w.halfAt(pass.from), w.halfAt(pass.to)
	startY, endY := c.top+start.track, c.top+end.track
	if start == end {
		return []image.Point{{pass.from.x, startY}, {pass.to.x, endY}}
	}
	joint := w.below[0]
	return []image.Point{{pass.from.x, startY}, {joint, startY}, {joint, endY}, {pass.to.x, endY}}
}
