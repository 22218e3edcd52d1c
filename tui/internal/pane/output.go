package pane

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// An Output shows the last lines that the program has printed, and what it has written to OUTPUT.
type Output struct {
	back int // how many rows the user has scrolled up from the end
}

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
	b := canvas.Box{Title: titleFor("Output", v)}
	state := v.Run.State()
	printed, written := state.Output(), state.Written()
	if len(printed) > 0 && len(written) > 0 {
		b.Detail = canvas.Text(canvas.Dim, "then OUTPUT")
	}

	// The rows are gathered from the last one up. One more than can show tells whether there is more above.
	wanted := p.back + r.Height + 1
	rows := appendLastRows(nil, written, r.Width, wanted)
	rows = appendLastRows(rows, printed, r.Width, wanted)
	p.back = min(p.back, max(len(rows)-r.Height, 0))
	if len(rows) == 0 {
		b.Rows = noteRows("nothing yet")
		return b
	}

	top := min(p.back+r.Height, len(rows))
	b.Rows = rows[p.back:top]
	slices.Reverse(b.Rows)
	b.Above = top < len(rows)
	b.Below = p.back > 0
	return b
}

// appendLastRows adds the rows of a text, from its last one up, until there are at least as many as wanted.
func appendLastRows(rows []canvas.Line, text []byte, width, wanted int) []canvas.Line {
	mostBytes := utf8.UTFMax * width * wanted // no more of one line can show
	for len(text) > 0 && len(rows) < wanted {
		text = bytes.TrimSuffix(text, []byte("\n"))
		from := max(len(text)-mostBytes, 0)
		start := from + bytes.LastIndexByte(text[from:], '\n') + 1
		line := words.Printable(strings.ToValidUTF8(string(text[start:]), ""))
		text = text[:start]

		wrapped := strings.Split(ansi.Wrap(line, width, ""), "\n")
		for _, row := range slices.Backward(wrapped) {
			rows = append(rows, canvas.Text(canvas.Plain, row))
		}
	}
	return rows
}
