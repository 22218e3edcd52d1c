package debug

import (
	"image"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// View implements [mode.Mode].
func (s *Screen) View(size image.Point) []canvas.Line {
	p := s.place(size)
	p.situation = s.situation()
	rows := make([]canvas.Line, max(size.Y, 1))
	rows[0] = s.statusLine(p.situation, size.X)
	for i, line := range s.comment()[:p.commentRows] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(line, size.X-1))
	}

	blocks := make([]canvas.Block, len(p.boxes))
	for i, b := range p.boxes {
		blocks[i] = canvas.Block{At: b.Min, Rows: s.drawBox(b, p)}
	}
	canvas.Tile(rows, blocks)

	if p.hasTabs {
		rows[size.Y-1] = p.tabLine()
	}
	return rows
}

// situation returns what is amiss just now. While answers are hidden, it returns nil.
func (s *Screen) situation() *session.Situation {
	if s.stage.AnswersHidden {
		return nil
	}
	return s.session().Situation()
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

func (s *Screen) drawBox(b box, p *placement) []canvas.Line {
	s.kind().prepare(b.spot, p)
	room := s.stage.Room(b.Dx(), b.Dy())
	room.Focused = b.spot == p.focus
	room.Margin = b.margin
	room.Zoomed = s.zoomed || p.isNamed && len(p.boxes) == 1
	return s.kind().draw(b.spot, p, room)
}

// prepareUsual tells a program's panes how the screen looks, and gives them their usual titles.
func (s *Screen) prepareUsual(at spot, p *placement) {
	own := s.panes.ownAt(at)
	own.tape.Title = "Tape"
	own.source.Title = ""
	own.source.Detail = nil
	own.source.Note = nil
	own.source.Footer = nil
	own.source.IsChosen = false
	own.source.OtherIsChosen = false
	own.source.SkipsComment = p.skipsIntro
	own.threads[threadPane].Pictured = p.pictured
}

func (s *Screen) drawPane(at spot, room pane.Room) []canvas.Line {
	return pane.Draw(s.paneAt(at), s.viewAt(at), room)
}

// tabLine names all panes that can have the focus, for a screen that shows only one or two.
func (p *placement) tabLine() canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for _, at := range p.order {
		name := tabNames[at.slot]
		var tab canvas.Line
		switch {
		case at == p.focus:
			tab = canvas.Text(canvas.Accent, "["+name+"]")
		case p.shows(at.slot):
			tab = canvas.Text(canvas.Plain, " "+name+" ")
		default:
			tab = canvas.Text(canvas.Dim, " "+name+" ")
		}
		row = row.Join(tab.OnClick(at))
	}
	return row
}
