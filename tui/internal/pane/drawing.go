package pane

import (
	"image"
	"slices"
	"unicode/utf8"

	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
)

// mostDrawn bounds the states or atoms of a picture, and with that the time that laying it out takes.
const mostDrawn = 32

const (
	shortestLabel = 10 // the least width that a label is cut to
	labelMargins  = 4  // for the brackets round a label, and a space on each side
	anyLabelWidth = 1  // for a graph that is only searched, and not drawn
)

// A grapher returns one and the same graph, with its labels cut to a width.
type grapher func(labelWidth int) picture.Graph

// A looker says how to draw an edge of a node, or the node itself.
type looker = func(node, edge int) picture.Look

// nodeItself is what a looker gets in the place of an edge.
const nodeItself = -1

// A drawing shows part of a picture. It is laid out anew only when its graph changes, and moves only when it must.
type drawing struct {
	picture *picture.Picture

	// What the picture was laid out for.
	graph   picture.Graph // with its longest labels
	room    image.Point
	options picture.Options

	corner   image.Point // the top left of the part that shows
	pinned   bool        // whether the user has moved it
	overruns bool        // whether it was larger than its pane when it was last drawn
}

func (d *drawing) scroll(g Gesture) { d.move(image.Pt(0, g.rows())) }

// move moves the picture if it is larger than its pane, and reports whether it is larger.
func (d *drawing) move(by image.Point) bool {
	if d.overruns && by != (image.Point{}) {
		d.corner = d.corner.Add(by)
		d.pinned = true
	}
	return d.overruns
}

// layOut lays a graph out to suit a room: with longer lines if there is room to spare, or with shorter labels if it is
// too wide. It does nothing if the graph, the room and the options are as they were.
func (d *drawing) layOut(graph grapher, r Room, o picture.Options) {
	labelWidth := max(r.Width-labelMargins, shortestLabel)
	g := graph(labelWidth)
	if d.picture != nil && d.room == r.size() && d.options == o && slices.EqualFunc(d.graph, g, sameNode) {
		return
	}
	d.graph = g
	d.room = r.size()
	d.options = o

	o.Effort = 1
	o.Room = r.size()
	d.picture = picture.Lay(g, o)
	size := d.picture.Size
	if size.X <= r.Width && 3*size.Y <= 2*r.Height { // a third of the rows are to spare
		d.spreadOut(o)
		return
	}
	if size.X > r.Width && !o.InRows { // a molecule keeps its labels whole, even if it then does not fit
		d.shortenLabels(graph, min(labelWidth, longestLabel(g)), o)
	}
	d.picture = d.picture.Squeezed(r.Height)
}

func sameNode(a, b picture.Node) bool {
	return a.Key == b.Key && a.Shape == b.Shape && a.Label == b.Label && a.Note == b.Note &&
		slices.Equal(a.Edges, b.Edges)
}

func longestLabel(g picture.Graph) int {
	longest := 0
	for _, n := range g {
		longest = max(longest, len(n.Label), len(n.Note))
	}
	return longest
}

// spreadOut gives the picture longer lines, if it then still fits.
func (d *drawing) spreadOut(o picture.Options) {
	o.Roomy = true
	roomy := picture.Lay(d.graph, o)
	if roomy.Size.X <= d.room.X && roomy.Size.Y <= d.room.Y {
		d.picture = roomy
	}
}

// shortenLabels cuts the labels of a picture that is too wide, but only if all of it then shows.
func (d *drawing) shortenLabels(graph grapher, labelWidth int, o picture.Options) {
	const tries = 3
	width := d.picture.Size.X
	for try := 0; try < tries && labelWidth > shortestLabel; try++ {
		// Guess that the picture shrinks as its labels do.
		guess := labelWidth*(d.room.X-labelMargins)/width + 1
		labelWidth = max(min(guess, labelWidth-1), shortestLabel)
		narrower := picture.Lay(graph(labelWidth), o)
		width = narrower.Size.X
		if width <= d.room.X {
			d.picture = narrower
			return
		}
	}
}

// fill gives a box the part of the picture round a node, which may be [canvas.None].
func (d *drawing) fill(b canvas.Box, r Room, node int, look looker) canvas.Box {
	drawn := d.picture.Extent(look)
	d.overruns = drawn.Dx() > r.Width || drawn.Dy() > r.Height
	if node >= 0 && !d.pinned {
		d.bringIntoView(node, r)
	}
	d.keepFilled(drawn, r)

	// A picture that is smaller than its room stands in the middle, a little below the top.
	spare := r.size().Sub(d.picture.Size)
	topMargin := min(max(spare.Y, 0)/4, 2)
	part := image.Rectangle{Min: d.corner, Max: d.corner.Add(r.size())}
	sheet := d.picture.Draw(look, part)
	b.Rows = make([]canvas.Line, topMargin)
	for _, cells := range sheet.Rows {
		b.Rows = append(b.Rows, canvas.Blank(spare.X/2).Join(cellsLine(cells)))
	}

	b.Above, b.Below = sheet.Above, sheet.Below
	b.Left = drawn.Min.X < part.Min.X
	b.Right = drawn.Max.X > part.Max.X
	isTooWide := b.Left || b.Right
	switch {
	case isTooWide && r.Focused && !r.Zoomed:
		b.Footer = canvas.Text(canvas.Accent, "z").Join(keyNote(" zooms, ", "shift+arrows", " move"))
	case isTooWide, d.overruns && r.Zoomed:
		b.Footer = canvas.Text(canvas.Accent, "shift+arrows").Add(canvas.Dim, " move it")
	}
	return b
}

// bringIntoView moves the corner, if it must, so that a node shows with its note and the rows round it.
func (d *drawing) bringIntoView(node int, r Room) {
	n := d.picture.Graph[node]
	middle := d.picture.Places[node]
	half := (utf8.RuneCountInString(n.Label) + labelMargins) / 2
	d.corner.X = windowOver(d.corner.X, r.Width, middle.X-half, middle.X+half+len(n.Note))
	d.corner.Y = windowOver(d.corner.Y, r.Height, middle.Y-1, middle.Y+2)
}

// windowOver returns the start of a window that holds the stretch between from and to. That is start if the window
// there holds it already, and otherwise the start that centres the stretch.
func windowOver(start, size, from, to int) int {
	if start <= max(from, 0) && to < start+size {
		return start
	}
	return (from + to - size + 1) / 2
}

// keepFilled moves the corner so that as much shows as can of what is drawn, and nothing outside the picture.
func (d *drawing) keepFilled(drawn image.Rectangle, r Room) {
	d.corner.X = clampBetween(d.corner.X, drawn.Min.X, drawn.Max.X-r.Width)
	d.corner.Y = clampBetween(d.corner.Y, drawn.Min.Y, drawn.Max.Y-r.Height)

	excess := d.picture.Size.Sub(r.size())
	d.corner.X = clampBetween(d.corner.X, 0, max(excess.X, 0))
	d.corner.Y = clampBetween(d.corner.Y, 0, max(excess.Y, 0))
}

// clampBetween returns the number nearest to n between a and b, which may come in either order.
func clampBetween(n, a, b int) int {
	low, high := min(a, b), max(a, b)
	return min(max(n, low), high)
}
