package keys

import (
	"fmt"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// Unbound says that a key does nothing, and what the cause may be.
func Unbound(msg tea.KeyMsg) string {
	words := fmt.Sprintf("The key %s does nothing here.", msg)
	switch {
	case len(msg.Runes) != 1:
	case msg.Alt:
		return words + " If that was esc and then a key, press them a moment apart."
	case msg.Runes[0] > unicode.MaxASCII:
		return words + " The keys are Latin letters: is the keyboard's layout another?"
	case unicode.IsUpper(msg.Runes[0]):
		return words + " Is caps lock on?"
	}
	return words
}

// IsTrue reports which reply a key gives.
func IsTrue(reply tea.KeyMsg) bool { return unicode.ToLower(reply.Runes[0]) == 't' }

// Unshifted returns the arrow of a key that is shift with one.
func Unshifted(msg tea.KeyMsg) tea.KeyMsg {
	for plain, shifted := range withShift {
		if msg.Type == shifted {
			msg.Type = plain
		}
	}
	return msg
}
