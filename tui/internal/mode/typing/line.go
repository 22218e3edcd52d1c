package typing

import (
	"unicode/utf8"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
)

// cellBytes is the most bytes that one cell is assumed to show, so that drawing a huge line costs no more than its
// width.
const cellBytes = 16

// InputLine shows a buffer that holds a single line.
func InputLine(b *document.Buffer, width int) canvas.Line {
	plain := func(int) canvas.Ink { return canvas.Plain }
	return CursorLine(b.Content(), b.Cursor(), width, plain)
}

// CursorLine shows text with a cursor at an offset, scrolled sideways to keep that in view.
// The cursor may be [canvas.None].
func CursorLine(text string, cursor, width int, inkAt func(offset int) canvas.Ink) canvas.Line {
	first := firstShown(text, max(cursor, 0), width)
	var row canvas.Line
	if first > 0 {
		row = canvas.Text(canvas.Dim, "…")
	}

	shown := InReach(text, cursor, max(width, 1))[first:] + " " // the blank is for a cursor at the end
	inked := canvas.Inked(shown, func(i int) canvas.Ink {
		if first+i == cursor {
			return canvas.Current
		}
		return inkAt(first + i)
	})
	return row.Join(inked).Cut(width)
}

// InReach returns a text without the part that lies too far past the cursor to show in a width.
func InReach(text string, cursor, width int) string {
	end := max(cursor, 0) + cellBytes*width
	return text[:min(end, len(text))]
}

// firstShown returns the offset from which to show a text, so that the cursor is a little way inside the right edge.
func firstShown(text string, cursor, width int) int {
	const margin = 4
	room := width - margin
	least := max(cursor-cellBytes*width, 0)
	first := cursor
	for first > least {
		r, size := utf8.DecodeLastRuneInString(text[:first])
		room -= canvas.Width(string(r))
		if room < 0 {
			break
		}
		first -= size
	}
	return first
}
