package pane

import (
	"image"
	"slices"
	"strings"

	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
)

// mostDrawn bounds the states or atoms of a picture, and with that the time that laying it out takes.
const mostDrawn = 32

// A drawing shows part of a picture. It is laid out anew only when its graph changes, and moves only when it must.
type drawing struct {
	graph     picture.Graph // with its longest labels
	room      image.Point
	openEdges bool
	picture   *picture.Picture // of those

	corner image.Point // of the part that shows
	pinned bool        // by scrolling
}

func (d *drawing) scroll(g Gesture) {
	d.corner.Y, d.pinned = d.corner.Y+g.rows(), d.pinned || g.rows() != 0
}

// lay lays a graph out to suit a room: with longer lines, or with shorter labels. The graph is asked for by their length.
func (d *drawing) lay(graph func(labels int) picture.Graph, r Room, openEdges bool) {
	width := r.Width
	const longest, shortest = 40, 12
	labels := min(max(width*3/4, shortest), longest)
	g := graph(labels)
	if d.picture != nil && d.room == image.Pt(width, r.Height) && d.openEdges == openEdges && slices.EqualFunc(d.graph, g, func(a, b picture.Node) bool {
		return a.Key == b.Key && a.Shape == b.Shape && a.Label == b.Label && a.Note == b.Note && slices.Equal(a.Edges, b.Edges)
	}) {
		return
	}
	d.graph, d.room, d.openEdges = g, image.Pt(width, r.Height), openEdges
	o := picture.Options{Effort: 1, OpenEdges: openEdges}
	d.picture = picture.Lay(g, o)
	if size := d.picture.Size; 2*size.Y <= r.Height && 3*size.X <= 2*width {
		o.Roomy = true
		if roomy := picture.Lay(g, o); roomy.Size.X <= width {
			d.picture = roomy
		}
		return
	}
	widest := 0
	for _, n := range g {
		widest = max(widest, len(n.Label), len(n.Note))
	}
	// Cut names are worth it only if all then shows.
	if labels = min(labels, widest) * width / (d.picture.Size.X + 6); d.picture.Size.X > width && labels >= shortest-2 {
		if short := picture.Lay(graph(labels), o); short.Size.X <= width {
			d.picture = short
		}
	}
}

// fill gives a box the part of the picture round a node, which may be none.
func (d *drawing) fill(b canvas.Box, r Room, node int, look func(node, edge int) picture.Look) canvas.Box {
	p := d.picture
	if node >= 0 && !d.pinned {
		at, half := p.Places[node], len([]rune(p.Graph[node].Label))/2+2
		d.corner.X = keep(d.corner.X, at.X-half, at.X+half+len(p.Graph[node].Note), r.Width)
		d.corner.Y = keep(d.corner.Y, at.Y-1, at.Y+2, r.Height)
	}
	d.corner.X, d.corner.Y = min(max(d.corner.X, 0), max(p.Size.X-r.Width, 0)), min(max(d.corner.Y, 0), max(p.Size.Y-r.Height, 0))
	sheet := p.Draw(look, image.Rectangle{d.corner, d.corner.Add(image.Pt(r.Width, r.Height))})
	b.Rows = make([]canvas.Line, min(max(r.Height-p.Size.Y, 0)/4, 2))
	for _, cells := range sheet.Rows {
		b.Rows = append(b.Rows, canvas.Blank((r.Width-p.Size.X)/2).Join(cellsLine(cells)))
	}
	if b.Above, b.Below = sheet.Above, sheet.Below; sheet.Beside {
		if b.Footer = canvas.Text(canvas.Dim, "more to the side"); r.Focused {
			b.Footer = b.Footer.Add(canvas.Dim, ": ").Add(canvas.Accent, "z").Add(canvas.Dim, " zooms")
		}
	}
	return b
}

// keep returns where a window starts that holds a stretch: where it does, or else with that in its middle.
func keep(start, from, to, size int) int {
	if start <= max(from, 0) && to < start+size {
		return start
	}
	return (from + to - size + 1) / 2
}

func cellsLine(cells []picture.Cell) canvas.Line {
	var line canvas.Line
	var run strings.Builder
	ink := canvas.Plain
	for _, c := range cells {
		if next := cellInk(c); next != ink && c.Text != "" && (c.Text != " " || ink == canvas.Current || ink == canvas.Changed) {
			line, ink = append(line, canvas.NewSpan(ink, run.String())), next
			run.Reset()
		}
		run.WriteString(c.Text)
	}
	return append(line, canvas.NewSpan(ink, run.String()))
}

func cellInk(c picture.Cell) canvas.Ink {
	switch {
	case c.Part == picture.OfNode && c.Look == picture.Bright:
		return canvas.Current
	case c.Part == picture.OfNote:
		return canvas.Accent
	case c.Text == "?":
		return canvas.Padded
	case c.Part == picture.OfLabel && (c.Text == "t" || c.Text == "f"):
		return canvas.ReplyInk(c.Text == "t")
	case c.Part == picture.OfNode && (strings.HasPrefix(c.Text, "(S") || c.Text == "(D)"):
		return canvas.ReplyInk(c.Text != "(D)")
	case c.Look >= picture.Taken:
		return canvas.Accent
	case c.Look == picture.Open:
		return canvas.Dim
	}
	return canvas.Plain
}
