package canvas

// A Box is the content of a pane, ready for its frame.
type Box struct {
	Title        string
	Detail       Line // after the title
	Rows         []Line
	Footer       Line
	Above, Below bool // whether there is more to scroll to
	Left, Right  bool // and to move a picture to
	IsChosen     bool // whether it is that of the program whose turn it is
}

// A box's frame and margins take this much.
const (
	BoxSides = 4
	BoxEnds  = 2

	TitleMargins = 7 // within the width of the rows: for the marks round a title
)

// Draw frames the box at exactly this size.
func (b Box) Draw(width, height int, focused bool) []Line {
	rows := make([]Line, max(height, 0))
	if width < BoxSides+2 || height < BoxEnds {
		for i := range rows {
			rows[i] = Blank(width)
		}
		return rows
	}
	frame, title := Dim, Text(Strong, b.Title)
	if focused {
		frame, title = Accent, Text(Accent, "▸ "+b.Title)
	}
	if b.IsChosen {
		title = Text(Accent, "▶ "+b.Title)
	}
	if len(b.Detail) > 0 {
		title = title.Add(Dim, " · ").Join(b.Detail)
	}
	edge := func(left string, label Line, more bool, arrow, right string) Line {
		start, end := Text(frame, left+"─"), Text(frame, right)
		if more {
			end = Text(Accent, " "+arrow+" ").Add(frame, right)
		}
		if room := width - start.Width() - end.Width() - 2; label != nil && room > 0 {
			start = start.Join(Blank(1), label.Cut(room), Blank(1))
		}
		return start.Join(Repeat(frame, "─", width-start.Width()-end.Width()), end).Fit(width)
	}
	rows[0] = edge("╭", title, b.Above, "▲", "╮")
	rows[height-1] = edge("╰", b.Footer, b.Below, "▼", "╯")
	sides := [2]Line{Text(frame, "│ "), Text(frame, " │")}
	for i := range height - BoxEnds {
		left, right, isMiddle := sides[0], sides[1], i == (height-BoxEnds-1)/2
		if b.Left && isMiddle {
			left = Text(Accent, "◀ ")
		}
		if b.Right && isMiddle {
			right = Text(Accent, " ▶")
		}
		var row Line
		if i < len(b.Rows) {
			row = b.Rows[i]
		}
		rows[i+1] = left.Join(row.Fit(width-BoxSides), right)
	}
	return rows
}
