package typing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// motions are the keys that move by each motion, and those that delete by it.
var motions = [...]struct{ move, remove key.Binding }{
	document.Left:      {keys.CharLeft, keys.DeleteLeft},
	document.Right:     {keys.CharRight, keys.DeleteRight},
	document.WordLeft:  {keys.WordLeft, keys.DeleteWordLeft},
	document.WordRight: {keys.WordRight, keys.DeleteWordRight},
	document.LineStart: {keys.LineStart, keys.DeleteToStart},
	document.LineEnd:   {keys.LineEnd, keys.DeleteToEnd},
	document.Start:     {move: keys.TextStart},
	document.End:       {move: keys.TextEnd},
}

// Edit handles the keys that edit wherever text is typed, other than those that are text.
func Edit(b *document.Buffer, msg tea.KeyMsg) mode.Request {
	for m, bound := range motions {
		if key.Matches(msg, bound.move) {
			b.Move(document.Motion(m))
			return nil
		} else if key.Matches(msg, bound.remove) {
			b.Delete(document.Motion(m))
			return nil
		}
	}
	switch {
	case key.Matches(msg, keys.Transpose):
		b.Transpose()
	case key.Matches(msg, keys.Undo):
		if !b.Undo() {
			return mode.Say("There is nothing to undo.")
		}
	case key.Matches(msg, keys.Redo):
		if !b.Redo() {
			return mode.Say("There is nothing to redo.")
		}
	default:
		return mode.Say(keys.Unbound(msg))
	}
	return nil
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// typed returns the text that a key or a paste holds, less any control characters, and whether it had none.
func Text(msg tea.KeyMsg) (text string, whole bool) {
	if msg.Alt {
		return "", true
	}
	all := lineEnds.Replace(string(msg.Runes))
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return -1
		}
		return r
	}, all)
	return text, text == all
}

// EditLine is edit for a single line, which also takes the text.
func EditLine(b *document.Buffer, msg tea.KeyMsg) mode.Request {
	text, _ := Text(msg)
	if text == "" && !msg.Paste {
		return Edit(b, msg)
	}
	b.Insert(strings.ReplaceAll(strings.Trim(text, "\n"), "\n", " "))
	return nil
}

func InputLine(b *document.Buffer, width int) canvas.Line {
	return CaretLine(b.Content(), b.Cursor(), width, func(int) canvas.Ink { return canvas.Plain })
}

// CaretLine shows text with a cursor at an offset, scrolled sideways to keep that in view.
// A negative offset is no cursor.
func CaretLine(text string, cursor, width int, inkAt func(offset int) canvas.Ink) canvas.Line {
	first := max(cursor, 0)
	for room, least := width-4, max(first-16*width, 0); first > least; {
		r, size := utf8.DecodeLastRuneInString(text[:first])
		if room -= canvas.NewSpan(canvas.Plain, string(r)).Width; room < 0 {
			break
		}
		first -= size
	}
	var row canvas.Line
	if first > 0 {
		row = canvas.Text(canvas.Dim, "…")
	}
	shown := text[first:min(len(text), max(cursor, 0)+16*max(width, 1))] + " "
	return row.Join(canvas.Inked(shown, func(i int) canvas.Ink {
		if first+i == cursor {
			return canvas.Current
		}
		return inkAt(first + i)
	})).Cut(width)
}
