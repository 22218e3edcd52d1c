package canvas

import "cmp"

// A Box is the content of a pane, ready for its frame.
type Box struct {
	Title        string
	Detail       Line // after the title
	Rows         []Line
	Footer       Line
	Above, Below bool // whether there is more to scroll to
	Left, Right  bool // whether there is more of a picture to move to
	IsChosen     bool // whether it belongs to the program whose turn it is
	Ink          Ink  // of its title, if it belongs to one of several programs; otherwise Plain
}

// The room that a box takes for itself.
const (
	BoxSides = 4 // columns, for the frame and a margin on the left and on the right
	BoxEnds  = 2 // rows, for the top and the bottom edge

	TitleMargins = 7 // how many columns narrower than the rows a title and its detail must be, for the marks round them
)

// leastBoxWidth is the width below which a box is left blank.
const leastBoxWidth = BoxSides + 2

// Draw frames the box at exactly this size.
func (b Box) Draw(width, height int, focused bool) []Line {
	rows := make([]Line, max(height, 0))
	if width < leastBoxWidth || height < BoxEnds {
		for i := range rows {
			rows[i] = Blank(width)
		}
		return rows
	}

	frame := Faded
	if focused {
		frame = cmp.Or(b.Ink, Accent)
	}
	rows[0] = topEdge.draw(frame, b.heading(focused), b.Above, width)
	b.drawInside(rows[1:height-1], frame, width)
	rows[height-1] = bottomEdge.draw(frame, b.Footer, b.Below, width)
	return rows
}

// heading returns the title with its mark and its detail.
func (b Box) heading(focused bool) Line {
	var heading Line
	switch {
	case b.IsChosen:
		heading = Text(cmp.Or(b.Ink, Accent), "▶ "+b.Title)
	case focused:
		heading = Text(cmp.Or(b.Ink, Accent), "▸ "+b.Title)
	default:
		heading = Text(cmp.Or(b.Ink, Strong), b.Title)
	}
	if len(b.Detail) > 0 {
		heading = heading.Add(Dim, " · ").Join(b.Detail)
	}
	return heading
}

// drawInside fills the rows between the top and the bottom edge. The middle one has the arrows of a wide picture.
func (b Box) drawInside(rows []Line, frame Ink, width int) {
	leftSide := Text(frame, "│ ")
	rightSide := Text(frame, " │")
	middle := (len(rows) - 1) / 2
	for i := range rows {
		left, right := leftSide, rightSide
		if b.Left && i == middle {
			left = Text(Accent, "◀ ")
		}
		if b.Right && i == middle {
			right = Text(Accent, " ▶")
		}
		var content Line
		if i < len(b.Rows) {
			content = b.Rows[i]
		}
		rows[i] = left.Join(content.Fit(width-BoxSides), right)
	}
}

// An edge is the glyphs of a frame's top or bottom.
type edge struct {
	start, end string
	arrow      string // says that there is more to scroll to
}

var (
	topEdge    = edge{start: "╭─", end: "╮", arrow: " ▲ "}
	bottomEdge = edge{start: "╰─", end: "╯", arrow: " ▼ "}
)

// draw draws the edge with as much of a label as fits. The label may be nil.
func (e edge) draw(frame Ink, label Line, hasMore bool, width int) Line {
	start := Text(frame, e.start)
	end := Text(frame, e.end)
	if hasMore {
		end = Text(Accent, e.arrow).Add(frame, e.end)
	}

	const spaces = 2 // round the label
	if room := width - start.Width() - end.Width() - spaces; label != nil && room > 0 {
		start = start.Join(Blank(1), label.Cut(room), Blank(1))
	}
	rule := Repeat(frame, "─", width-start.Width()-end.Width())
	return start.Join(rule, end).Fit(width)
}
