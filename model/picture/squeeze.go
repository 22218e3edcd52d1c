package picture

import (
	"image"
	"slices"
)

// Squeezed returns the picture in at most so many rows, if leaving out those that hold nothing but
// upright lines and arrowheads is enough, and else as it is. An arrowhead then stands where its line turns down.
func (p *Picture) Squeezed(rows int) *Picture {
	needed, heads := p.neededRows()
	var spare []int
	for _, withHeads := range []bool{false, true} {
		for y := 1; y < p.Size.Y && p.Size.Y-len(spare) > rows; y++ {
			if !needed[y] && heads[y] == withHeads {
				spare = append(spare, y)
			}
		}
	}
	if p.noteRows > 0 || p.Size.Y-len(spare) > rows {
		return p
	}
	slices.Sort(spare)
	move := func(at image.Point) image.Point {
		gone, _ := slices.BinarySearch(spare, at.Y+1)
		return at.Sub(image.Pt(0, gone))
	}
	moveAll := func(points []image.Point) (moved []image.Point) {
		for _, at := range points {
			moved = append(moved, move(at))
		}
		return moved
	}
	q := &Picture{Graph: p.Graph, Places: moveAll(p.Places), Routes: make([][]Route, len(p.Routes)), Size: p.Size.Sub(image.Pt(0, len(spare)))}
	for n, routes := range p.Routes {
		for _, r := range routes {
			q.Routes[n] = append(q.Routes[n], Route{moveAll(r.Corners), move(r.Label), moveAll(r.stub)})
		}
	}
	return q
}

// neededRows says which rows cannot go, and which have the ends of lines.
func (p *Picture) neededRows() (needed, heads []bool) {
	needed, heads = make([]bool, p.Size.Y+1), make([]bool, p.Size.Y+1)
	for n, at := range p.Places {
		needed[at.Y] = true
		for edge, r := range p.Routes[n] {
			if p.Graph[n].Edges[edge].Label != "" {
				needed[r.Label.Y] = true
			}
			for _, way := range [][]image.Point{r.Corners, r.stub} {
				for i, corner := range way {
					if i > 0 && i == len(way)-1 && way[i-1].Y < corner.Y && p.canEndAt(corner.Sub(image.Pt(0, 1)), p.Graph[n].Edges[edge].To) {
						heads[corner.Y] = true
					} else {
						needed[corner.Y] = true
					}
				}
			}
		}
	}
	return needed, heads
}

// canEndAt reports whether the end of a line to a node would hide nothing at a place.
func (p *Picture) canEndAt(at image.Point, target Key) bool {
	for n, routes := range p.Routes {
		if p.Places[n].Y == at.Y {
			return false
		}
		for edge, r := range routes {
			for i := 1; i < len(r.Corners) && p.Graph[n].Edges[edge].To != target; i++ {
				if a, b := r.Corners[i-1], r.Corners[i]; a.Y == at.Y && b.Y == at.Y && min(a.X, b.X) <= at.X && at.X <= max(a.X, b.X) {
					return false
				}
			}
		}
	}
	return true
}
