package debug

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// View implements [mode.Mode].
func (s *Screen) View(size image.Point) []canvas.Line {
	l := s.layout(size)
	rows := make([]canvas.Line, max(size.Y, 1))
	rows[0] = s.statusLine(size.X)
	for i, line := range s.comment()[:l.commentRows] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(line, size.X-1))
	}

	// From left to right, each box goes on where the rows so far have ended.
	slices.SortFunc(l.boxes, func(a, b box) int { return a.Min.X - b.Min.X })
	for _, b := range l.boxes {
		for i, row := range s.drawBox(b, l) {
			y := b.Min.Y + i
			rows[y] = append(rows[y], row...)
		}
	}

	if l.hasTabs {
		rows[size.Y-1] = l.tabLine()
	}
	return rows
}

// comment returns the opening comment, unless the user has hidden it or several texts could each have one.
func (s *Screen) comment() []string {
	if s.stage.CommentHidden || len(s.stage.Docs) > 1 {
		return nil
	}
	comment := s.session().Views[0].Listing.Comment
	if s.stage.AnswersHidden {
		return session.WithoutNotice(comment)
	}
	return comment
}

func (s *Screen) drawBox(b box, l *layout) []canvas.Line {
	s.preparePanes(b.spot, l)
	room := s.stage.Room(b.Dx(), b.Dy())
	room.Focused = b.spot == l.focus
	room.Zoomed = s.zoomed
	return s.kind().draw(b.spot, l, room)
}

// preparePanes tells a program's panes what the layout has decided, and gives them their usual titles.
// The kind may then change what it needs to.
func (s *Screen) preparePanes(at spot, l *layout) {
	own := s.panes.ownAt(at)
	own.tape.Title = "Tape"
	own.source.Title = ""
	own.source.Detail = nil
	own.source.IsChosen = false
	own.source.OtherIsChosen = false
	own.source.SkipsComment = l.commentRows > 0
	own.thread.Pictured = l.pictured
	s.panes.threadText.View = s.panes.sharedThread().View
}

func (s *Screen) drawPane(at spot, room pane.Room) []canvas.Line {
	return pane.Draw(s.paneAt(at), s.viewAt(at), room)
}

// tabLine names all panes that can have the focus, for a screen that shows only one or two.
func (l *layout) tabLine() canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for _, at := range l.order {
		name := tabNames[at.slot]
		var tab canvas.Line
		switch {
		case at == l.focus:
			tab = canvas.Text(canvas.Accent, "["+name+"]")
		case l.shows(at.slot):
			tab = canvas.Text(canvas.Plain, " "+name+" ")
		default:
			tab = canvas.Text(canvas.Dim, " "+name+" ")
		}
		row = row.Join(tab.OnClick(at))
	}
	return row
}
