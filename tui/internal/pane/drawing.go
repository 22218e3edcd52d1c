package pane

import (
	"image"
	"slices"

	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
)

// mostDrawn bounds the states or atoms of a picture, and with that the time that laying it out takes.
const mostDrawn = 32

// A drawing shows part of a picture. It is laid out anew only when its graph changes, and moves only when it must.
type drawing struct {
	graph   picture.Graph // with its longest labels
	room    image.Point
	options picture.Options
	picture *picture.Picture // of those

	corner   image.Point // of the part that shows
	pinned   bool        // by the user
	overruns bool        // whether it was larger than its pane when it was last drawn
}

func (d *drawing) scroll(g Gesture) { d.move(image.Pt(0, g.rows())) }

func (d *drawing) move(by image.Point) bool {
	if d.overruns && by != (image.Point{}) {
		d.corner, d.pinned = d.corner.Add(by), true
	}
	return d.overruns
}

// lay lays a graph out to suit a room: with longer lines, or with shorter labels. The graph is asked for by their length.
func (d *drawing) lay(graph func(labels int) picture.Graph, r Room, o picture.Options) {
	const shortest = 10
	room, labels := image.Pt(r.Width, r.Height), max(r.Width-4, shortest)
	g := graph(labels)
	if d.picture != nil && d.room == room && d.options == o && slices.EqualFunc(d.graph, g, func(a, b picture.Node) bool {
		return a.Key == b.Key && a.Shape == b.Shape && a.Label == b.Label && a.Note == b.Note && slices.Equal(a.Edges, b.Edges)
	}) {
		return
	}
	d.graph, d.room, d.options = g, room, o
	o.Effort, o.Room = 1, room
	d.picture = picture.Lay(g, o)
	if size := d.picture.Size; 3*size.Y <= 2*room.Y && size.X <= room.X {
		o.Roomy = true
		if roomy := picture.Lay(g, o); roomy.Size.X <= room.X && roomy.Size.Y <= room.Y {
			d.picture = roomy
		}
		return
	}
	defer func() { d.picture = d.picture.Squeezed(room.Y) }()
	widest := 0
	for _, n := range g {
		widest = max(widest, len(n.Label), len(n.Note))
	}
	// Cut names are worth it only if all then shows. An atom's values matter more than that.
	const tries = 3
	labels, size := min(labels, widest), d.picture.Size.X
	for try := 0; try < tries && size > room.X && labels > shortest && !o.InRows; try++ {
		labels = max(min(labels*(room.X-4)/size+1, labels-1), shortest)
		short := picture.Lay(graph(labels), o)
		if size = short.Size.X; size <= room.X {
			d.picture = short
		}
	}
}

// fill gives a box the part of the picture round a node, which may be none. What is drawn fits first, and is centred second.
func (d *drawing) fill(b canvas.Box, r Room, node int, look func(node, edge int) picture.Look) canvas.Box {
	p, room := d.picture, image.Pt(r.Width, r.Height)
	if node >= 0 && !d.pinned {
		at, half := p.Places[node], len([]rune(p.Graph[node].Label))/2+2
		d.corner.X = keep(d.corner.X, at.X-half, at.X+half+len(p.Graph[node].Note), r.Width)
		d.corner.Y = keep(d.corner.Y, at.Y-1, at.Y+2, r.Height)
	}
	drawn := p.Extent(look)
	d.overruns = drawn.Dx() > room.X || drawn.Dy() > room.Y
	d.corner.X = within(within(d.corner.X, drawn.Min.X, drawn.Max.X-room.X), 0, max(p.Size.X-room.X, 0))
	d.corner.Y = within(within(d.corner.Y, drawn.Min.Y, drawn.Max.Y-room.Y), 0, max(p.Size.Y-room.Y, 0))
	sheet := p.Draw(look, image.Rectangle{d.corner, d.corner.Add(room)})
	b.Rows = make([]canvas.Line, min(max(r.Height-p.Size.Y, 0)/4, 2))
	for _, cells := range sheet.Rows {
		b.Rows = append(b.Rows, canvas.Blank((r.Width-p.Size.X)/2).Join(cellsLine(cells)))
	}
	b.Above, b.Below, b.Left, b.Right = sheet.Above, sheet.Below, drawn.Min.X < d.corner.X, drawn.Max.X > d.corner.X+room.X
	switch {
	case r.Focused && !r.Zoomed && (b.Left || b.Right):
		b.Footer = canvas.Text(canvas.Accent, "z").Add(canvas.Dim, " zooms, ").Add(canvas.Accent, "shift+arrows").Add(canvas.Dim, " move")
	case d.overruns && r.Zoomed, b.Left, b.Right:
		b.Footer = canvas.Text(canvas.Accent, "shift+arrows").Add(canvas.Dim, " move it")
	}
	return b
}

// within moves a number to between two others, whichever is the greater.
func within(n, a, b int) int { return min(max(n, min(a, b)), max(a, b)) }

// keep returns where a window starts that holds a stretch: where it does, or else with that in its middle.
func keep(start, from, to, size int) int {
	if start <= max(from, 0) && to < start+size {
		return start
	}
	return (from + to - size + 1) / 2
}
