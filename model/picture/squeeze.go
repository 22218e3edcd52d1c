package picture

import (
	"image"
	"slices"
)

// Squeezed returns the picture with a height of at most rows, by leaving out rows that hold nothing but
// vertical lines and arrowheads. An arrowhead then stands where its line turns down. If leaving those out is
// not enough, it returns p as it is.
func (p *Picture) Squeezed(rows int) *Picture {
	if p.notes != noteBeside { // only a picture in ranks has such rows
		return p
	}
	excess := max(p.Size.Y-rows, 0)
	spare := p.spareRows()
	if len(spare) < excess {
		return p
	}

	dropped := droppedRows(spare[:excess])
	slices.Sort(dropped)
	return p.without(dropped)
}

// A rowUse says what a row holds, and so how badly it would be missed.
type rowUse uint8

const (
	onlyVerticalLines rowUse = iota // they just get shorter
	arrowheadsToo                   // each of which could stand a row higher
	indispensable
)

// spareRows returns the rows that could go, first those that would be missed least. The top one stays.
func (p *Picture) spareRows() []int {
	uses := p.rowUses()
	var spare []int
	for _, use := range []rowUse{onlyVerticalLines, arrowheadsToo} {
		for y := 1; y < p.Size.Y; y++ {
			if uses[y] == use {
				spare = append(spare, y)
			}
		}
	}
	return spare
}

// rowUses says what each row holds. Horizontal lines need no search, since each has a corner on its row.
func (p *Picture) rowUses() []rowUse {
	uses := make([]rowUse, p.Size.Y+1) // a stub may end below the picture
	for n, node := range p.Graph {
		uses[p.Places[n].Y] = indispensable
		for edge, route := range p.Routes[n] {
			e := node.Edges[edge]
			if e.Label != "" {
				uses[route.Label.Y] = indispensable
			}
			p.markCornerRows(uses, route.Corners, e.To)
			p.markCornerRows(uses, route.stub, e.To)
		}
	}
	return uses
}

// markCornerRows updates uses for each row in which a line to the node target has a corner.
func (p *Picture) markCornerRows(uses []rowUse, corners []image.Point, target Key) {
	for i, corner := range corners {
		endsDownwards := i > 0 && i == len(corners)-1 && corners[i-1].Y < corner.Y
		if endsDownwards && p.canEndAt(corner.Sub(image.Pt(0, 1)), target) {
			uses[corner.Y] = max(uses[corner.Y], arrowheadsToo)
		} else {
			uses[corner.Y] = indispensable
		}
	}
}

// canEndAt reports whether the arrowhead of a line to the node target could stand at a place, and hide nothing.
func (p *Picture) canEndAt(at image.Point, target Key) bool {
	for n, routes := range p.Routes {
		if p.Places[n].Y == at.Y {
			return false
		}
		for edge, route := range routes {
			if p.Graph[n].Edges[edge].To != target && route.runsHorizontallyThrough(at) {
				return false
			}
		}
	}
	return true
}

// runsHorizontallyThrough reports whether a place is on one of the route's horizontal lines.
func (r Route) runsHorizontallyThrough(at image.Point) bool {
	for i := 1; i < len(r.Corners); i++ {
		a, b := r.Corners[i-1], r.Corners[i]
		isOnRow := a.Y == at.Y && b.Y == at.Y
		if isOnRow && min(a.X, b.X) <= at.X && at.X <= max(a.X, b.X) {
			return true
		}
	}
	return false
}

// without returns a copy of the picture from which some rows are left out.
func (p *Picture) without(dropped droppedRows) *Picture {
	q := &Picture{
		Graph:  p.Graph,
		Places: dropped.moveAll(p.Places),
		Routes: make([][]Route, len(p.Routes)),
		Size:   p.Size.Sub(image.Pt(0, len(dropped))),
	}
	for n, routes := range p.Routes {
		for _, r := range routes {
			q.Routes[n] = append(q.Routes[n], Route{
				Corners: dropped.moveAll(r.Corners),
				Label:   dropped.move(r.Label),
				stub:    dropped.moveAll(r.stub),
			})
		}
	}
	return q
}

// droppedRows are the rows that are left out, from the top down.
type droppedRows []int

// move returns where a point comes to stand. One in a dropped row goes to the row above.
func (d droppedRows) move(at image.Point) image.Point {
	upToHere, _ := slices.BinarySearch(d, at.Y+1)
	return at.Sub(image.Pt(0, upToHere))
}

func (d droppedRows) moveAll(points []image.Point) []image.Point {
	moved := slices.Clone(points)
	for i, at := range moved {
		moved[i] = d.move(at)
	}
	return moved
}
