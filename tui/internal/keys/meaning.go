package keys

import (
	"fmt"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// Unbound returns a notice that a key does nothing, with what the cause may be.
func Unbound(msg tea.KeyMsg) string {
	notice := fmt.Sprintf("The key %s does nothing here.", msg)
	if len(msg.Runes) != 1 {
		return notice
	}
	switch {
	case msg.Alt:
		return notice + " If that was esc and then a key, press them a moment apart."
	case msg.Runes[0] > unicode.MaxASCII:
		return notice + " The keys are Latin letters: is the keyboard's layout another?"
	case unicode.IsUpper(msg.Runes[0]):
		return notice + " Is caps lock on?"
	}
	return notice
}

// IsTrue reports whether a key of [Reply] gives the reply true.
func IsTrue(reply tea.KeyMsg) bool { return unicode.ToLower(reply.Runes[0]) == 't' }

// Unshifted returns the arrow alone, for a key that is shift with an arrow.
func Unshifted(msg tea.KeyMsg) tea.KeyMsg {
	for arrow, shifted := range withShift {
		if msg.Type == shifted {
			msg.Type = arrow
		}
	}
	return msg
}
