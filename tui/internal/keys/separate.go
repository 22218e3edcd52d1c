package keys

import (
	"fmt"
	"unicode"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// Separate returns the keys that a message stands for. A quick esc and a letter
// look like alt with that letter; where no text is typed, and that means nothing else, they are two.
func Separate(msg tea.KeyMsg, typing bool) []tea.KeyMsg {
	if msg.Type == tea.KeyCtrlJ { // enter, typed before the terminal was raw
		msg.Type = tea.KeyEnter
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		return []tea.KeyMsg{msg}
	}
	var keys []tea.KeyMsg
	if msg.Alt && !typing && !key.Matches(msg, WordLeft, WordRight, DeleteWordRight, Undo, Redo) {
		keys, msg.Alt = append(keys, tea.KeyMsg{Type: tea.KeyEsc}), false
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt})
	}
	return keys
}

// Unbound says that a key does nothing, and what the cause may be.
func Unbound(msg tea.KeyMsg) string {
	words := fmt.Sprintf("The key %s does nothing here.", msg)
	switch {
	case len(msg.Runes) != 1 || msg.Alt:
	case msg.Runes[0] > unicode.MaxASCII:
		return words + " The keys are Latin letters: is the keyboard's layout another?"
	case unicode.IsUpper(msg.Runes[0]):
		return words + " Is caps lock on?"
	}
	return words
}

// IsTrue reports which reply a key gives.
func IsTrue(reply tea.KeyMsg) bool { return unicode.ToLower(reply.Runes[0]) == 't' }
