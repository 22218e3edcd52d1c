package pane

import (
	"bytes"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// An Output shows the last lines that the program has printed.
type Output struct{ back int } // lines from the end

// Follow implements [Pane].
func (p *Output) Follow() { p.back = 0 }

// Press implements [Pane].
func (p *Output) Press(_ session.View, g Gesture) Request {
	p.back = max(p.back-g.rows(), 0)
	return nil
}

// Hints implements [Pane].
func (p *Output) Hints(session.View) []keys.Hint { return []keys.Hint{hintMove("scroll")} }

// Box implements [Pane].
func (p *Output) Box(v session.View, r Room) canvas.Box {
	b, text := canvas.Box{Title: "Output"}, v.Run.State().Output()
	for len(text) > 0 && len(b.Rows) < r.Height+p.back {
		start := bytes.LastIndexByte(text[:len(text)-1], '\n') + 1
		line := text[start:min(len(text)-1, start+16*r.Width)]
		b.Rows, text = append(b.Rows, canvas.Text(canvas.Plain, canvas.Clip(string(line), r.Width))), text[:start]
	}
	p.back = min(p.back, max(len(b.Rows)-r.Height, 0))
	b.Rows, b.Above, b.Below = b.Rows[p.back:], len(text) > 0, p.back > 0
	if slices.Reverse(b.Rows); len(b.Rows) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "nothing yet")}
	}
	return b
}
