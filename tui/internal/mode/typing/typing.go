// Package typing has what is alike wherever text is typed: the keys that edit, and a line with a cursor.
package typing

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// motions are the keys that move by each motion, and those that delete by it.
var motions = []struct {
	motion       document.Motion
	move, remove key.Binding
}{
	{motion: document.Left, move: keys.CharLeft, remove: keys.DeleteLeft},
	{motion: document.Right, move: keys.CharRight, remove: keys.DeleteRight},
	{motion: document.WordLeft, move: keys.WordLeft, remove: keys.DeleteWordLeft},
	{motion: document.WordRight, move: keys.WordRight, remove: keys.DeleteWordRight},
	{motion: document.LineStart, move: keys.LineStart, remove: keys.DeleteToStart},
	{motion: document.LineEnd, move: keys.LineEnd, remove: keys.DeleteToEnd},
	{motion: document.Start, move: keys.TextStart},
	{motion: document.End, move: keys.TextEnd},
}

// Edit handles a key that is no text: one that moves, deletes or undoes.
func Edit(b *document.Buffer, msg tea.KeyMsg) mode.Request {
	for _, m := range motions {
		switch {
		case key.Matches(msg, m.move):
			b.Move(m.motion)
			return nil
		case key.Matches(msg, m.remove):
			b.Delete(m.motion)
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

// EditLine handles any key for a buffer that holds a single line. The lines of a paste are joined.
func EditLine(b *document.Buffer, msg tea.KeyMsg) mode.Request {
	text, _ := Text(msg)
	if text == "" && !msg.Paste {
		return Edit(b, msg)
	}
	b.Insert(OneLine(text))
	return nil
}

// OneLine joins the lines of a text.
func OneLine(text string) string { return strings.ReplaceAll(strings.Trim(text, "\n"), "\n", " ") }

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Text returns the text that a key or a paste holds, less any control characters but line ends and tabs. whole is
// whether nothing was left out.
func Text(msg tea.KeyMsg) (text string, whole bool) {
	if msg.Alt {
		return "", true
	}
	all := lineEnds.Replace(string(msg.Runes))
	text = strings.Map(dropControl, all)
	return text, text == all
}

func dropControl(r rune) rune {
	if unicode.IsControl(r) && r != '\n' && r != '\t' {
		return -1
	}
	return r
}
