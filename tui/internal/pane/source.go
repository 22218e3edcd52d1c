package pane

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Source shows the program's text.
type Source struct{ scroll canvas.Scroller }

// Follow implements [Pane].
func (p *Source) Follow() { p.scroll = canvas.Scroller{} }

// Press implements [Pane].
func (p *Source) Press(_ session.View, g Gesture) Request {
	p.scroll.Scroll(g.rows())
	return nil
}

// Hints implements [Pane].
func (p *Source) Hints(session.View) []keys.Hint { return []keys.Hint{hintMove("scroll")} }

// Box implements [Pane].
func (p *Source) Box(v session.View, r Room) canvas.Box {
	width, height := r.Width, r.Height
	b := canvas.Box{Title: "Source"}
	if v.Source == nil {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "a canonical form has none: ").Add(canvas.Accent, "esc").Add(canvas.Dim, " goes back to the program")}
		return b
	}
	content, here := v.Source.Text.Content, canvas.None
	var start, end int
	if i := v.Run.Now().Index; i < v.Run.Program().Len() {
		start, end = v.Source.Span(i)
		here = v.Source.Place(i).Line - 1
	}
	digits := len(fmt.Sprint(len(v.Lines)))
	room := max(width-digits-2, 1)
	return p.scroll.Show(b, canvas.Numbered(len(v.Lines), func(n int) canvas.Line {
		from, to := int(v.Lines[n]), len(content)
		if n+1 < len(v.Lines) {
			to = int(v.Lines[n+1])
		}
		part := func(from, to int) string { return canvas.Clip(strings.TrimSuffix(content[from:to], "\n"), room) }
		number := fmt.Sprintf("%*d", digits, n+1)
		if n != here {
			return canvas.Text(canvas.Dim, number+"  ").Join(SourceText(part(from, to)))
		}
		row := canvas.Text(canvas.Accent, number+"▸ ")
		if end-from > room { // scroll sideways
			for from = max(from, start-room/3); !utf8.RuneStart(content[from]); {
				from++
			}
			row = row.Add(canvas.Dim, strings.Repeat("…", min(from-int(v.Lines[n]), 1)))
		}
		return row.Add(canvas.Plain, part(from, start)).Add(canvas.Current, part(start, end)).Join(SourceText(part(end, to)))
	}), max(here, 0), height)
}

// SourceText dims a comment.
func SourceText(s string) canvas.Line {
	at := notation.CommentIn(s)
	return canvas.Text(canvas.Plain, s[:at]).Add(canvas.Dim, s[at:])
}
