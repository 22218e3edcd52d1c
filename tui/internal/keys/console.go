package keys

import (
	"unicode"
	"unicode/utf16"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// A Console mends the keys that Bubble Tea makes of a Windows console's events. It gives a key that types
// nothing, such as alt or ctrl alone, the character 0, takes AltGr for alt, and leaves UTF-16 as it is.
type Console struct {
	high rune // the first half of a character
}

// Mend returns the key that was meant, and reports false if there is none. Here alt is never an esc that came quickly.
func (c *Console) Mend(msg tea.KeyMsg, typing bool) (tea.KeyMsg, bool) {
	switch {
	case msg.Type == tea.KeyCtrlAt && msg.Alt: // ctrl and alt together stand for AltGr
		msg = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'@'}}
	case msg.Type != tea.KeyRunes:
		return msg, !msg.Alt || !isByte(msg) || typing && key.Matches(msg, DeleteWordLeft)
	case len(msg.Runes) != 1:
		return msg, true
	}
	r := msg.Runes[0]
	if utf16.IsSurrogate(r) {
		if r, c.high = utf16.DecodeRune(c.high, r), r; r == unicode.ReplacementChar {
			return msg, false
		}
	}
	// No layout needs AltGr for a plain letter, and we bind alt to nothing else.
	msg.Runes, msg.Alt = []rune{r}, msg.Alt && r <= unicode.MaxASCII && unicode.IsLetter(r)
	return msg, r != 0 && (typing || !msg.Alt)
}
