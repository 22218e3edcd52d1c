package pane

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// An Output shows the last lines that the program has printed, and what it has written to OUTPUT.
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
	b, state := canvas.Box{Title: whose("Output", v)}, v.Run.State()
	written, printed := state.Written(), state.Output()
	if len(written) > 0 && len(printed) > 0 {
		b.Detail = canvas.Text(canvas.Dim, "then OUTPUT")
	}
	// The rows are gathered from the last one up.
	most := r.Height + p.back
	for _, text := range [][]byte{written, printed} {
		for len(text) > 0 && len(b.Rows) <= most {
			text = bytes.TrimSuffix(text, []byte("\n"))
			from := max(len(text)-utf8.UTFMax*r.Width*(most+1), 0)
			start := from + bytes.LastIndexByte(text[from:], '\n') + 1
			line := notation.Printable(strings.ToValidUTF8(string(text[start:]), ""))
			for _, row := range slices.Backward(strings.Split(ansi.Wrap(line, r.Width, ""), "\n")) {
				b.Rows = append(b.Rows, canvas.Text(canvas.Plain, row))
			}
			text = text[:start]
		}
	}
	p.back = min(p.back, max(len(b.Rows)-r.Height, 0))
	b.Rows, b.Above, b.Below = b.Rows[p.back:min(len(b.Rows), p.back+r.Height)], len(b.Rows) > p.back+r.Height, p.back > 0
	if slices.Reverse(b.Rows); len(b.Rows) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "nothing yet")}
	}
	return b
}
