package tui

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
)

func (d *debugMode) sourceBox(width, height int) canvas.Box {
	b := canvas.Box{Title: "Source"}
	if d.source == nil {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "a canonical form has none: ").Add(canvas.Accent, "esc").Add(canvas.Dim, " goes back to the program")}
		return b
	}
	content, here := d.source.Text.Content, canvas.None
	var start, end int
	if i := d.Now().Index; i < d.Program().Len() {
		start, end = d.source.Span(i)
		here = d.source.Place(i).Line - 1
	}
	digits := len(fmt.Sprint(len(d.lines)))
	room := max(width-digits-2, 1)
	return d.scrolls[sourcePane].Show(b, canvas.Numbered(len(d.lines), func(n int) canvas.Line {
		from, to := int(d.lines[n]), len(content)
		if n+1 < len(d.lines) {
			to = int(d.lines[n+1])
		}
		part := func(from, to int) string { return canvas.Clip(strings.TrimSuffix(content[from:to], "\n"), room) }
		number := fmt.Sprintf("%*d", digits, n+1)
		if n != here {
			return canvas.Text(canvas.Dim, number+"  ").Join(sourceText(part(from, to)))
		}
		row := canvas.Text(canvas.Accent, number+"▸ ")
		if end-from > room { // scroll sideways
			for from = max(from, start-room/3); !utf8.RuneStart(content[from]); {
				from++
			}
			row = row.Add(canvas.Dim, strings.Repeat("…", min(from-int(d.lines[n]), 1)))
		}
		return row.Add(canvas.Plain, part(from, start)).Add(canvas.Current, part(start, end)).Join(sourceText(part(end, to)))
	}), max(here, 0), height)
}

// sourceText dims a comment.
func sourceText(s string) canvas.Line {
	at := notation.CommentIn(s)
	return canvas.Text(canvas.Plain, s[:at]).Add(canvas.Dim, s[at:])
}
