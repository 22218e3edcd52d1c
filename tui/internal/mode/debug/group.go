package debug

import (
	"image"

	"krdbg/tui/internal/layout"
)

// A group is the panes of one slot, which the layout takes for one: a single pane, or one for each program.
// They are equally large, and stand in a grid.
type group struct {
	spots                   []spot
	leastAcross, mostAcross int
	hasPages                bool // whether some may be left out, for want of room

	each layout.Need // enough for any of them
}

// mostGridRows is how many rows of programs are shown at once. A system that needs more is shown a row at a time.
const mostGridRows = 3

// alone returns the group of one pane.
func alone(at spot) group { return group{spots: []spot{at}, leastAcross: 1, mostAcross: 1} }

// groupAt returns a slot's group, with its panes measured.
func (s *Screen) groupAt(sl slot, p *placement) group {
	g := s.kind().group(sl, p)
	var needs []layout.Need
	for _, at := range g.spots {
		s.kind().prepare(at, p)
		need := s.paneAt(at).Need(s.viewAt(at))
		needs = append(needs, need)
		g.each.Width = g.each.Width.Max(need.Width)
	}

	known := map[int]layout.Claim{} // a layout asks about the same few widths again and again
	g.each.Height = func(width int) layout.Claim {
		if _, isKnown := known[width]; !isKnown {
			for _, need := range needs {
				known[width] = known[width].Max(need.Height(width))
			}
		}
		return known[width]
	}
	return g
}

// grid returns how many panes stand side by side in a width, and in how many rows.
func (g group) grid(width int) (across, rows int) {
	across = clamp(width/g.each.Width.Least, g.leastAcross, g.mostAcross)
	rows = ceilDiv(len(g.spots), across)
	if rows > mostGridRows {
		return across, 1
	}
	return ceilDiv(len(g.spots), rows), rows
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// need returns the need of the whole group.
func (g group) need() layout.Need {
	width := g.each.Width.Times(g.mostAcross)
	width.Least = g.each.Width.Least * g.leastAcross
	height := func(width int) layout.Claim {
		across, rows := g.grid(width)
		each := g.each.Height(width / across)
		all := each.Times(rows)
		if g.hasPages {
			all.Least = each.Least
		}
		return all
	}
	return layout.Need{Width: width, Height: height}
}

// divide shares an area among the panes. If not all of them show, it turns to the page with the chosen program.
func (g group) divide(area image.Rectangle, chosen int) []box {
	across, rows := g.grid(area.Dx())
	if g.hasPages {
		rows = clamp(area.Dy()/g.each.Height(area.Dx()/across).Least, 1, rows)
	}
	shown := g.spots
	if perPage := across * rows; perPage < len(shown) {
		first := min(chosen/perPage*perPage, len(shown)-perPage)
		shown = shown[first : first+perPage]
	}

	var boxes []box
	for i, at := range shown {
		row, column := i/across, i%across
		inRow := min(across, len(shown)-row*across)
		cell := image.Rect(
			area.Dx()*column/inRow, area.Dy()*row/rows,
			area.Dx()*(column+1)/inRow, area.Dy()*(row+1)/rows,
		)
		boxes = append(boxes, box{spot: at, Rectangle: cell.Add(area.Min)})
	}
	return boxes
}
