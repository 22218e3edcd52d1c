package keys

import (
	"unicode"
	"unicode/utf16"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// A Console mends the keys that Bubble Tea makes of a Windows console's events. Bubble Tea gives the character 0 to a
// key that types nothing, such as alt or ctrl alone. It takes AltGr for alt, and it leaves UTF-16 as it is.
type Console struct {
	lastHalf rune // the last UTF-16 surrogate that came
}

// Mend returns the key that was meant, and reports false if there is none.
// A console reports alt itself, so unlike in a terminal it never stands for a quick esc before the key.
func (c *Console) Mend(msg tea.KeyMsg, typing bool) (tea.KeyMsg, bool) {
	switch {
	case msg.Type == tea.KeyCtrlAt && msg.Alt: // ctrl and alt together stand for AltGr
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'@'}}, true
	case msg.Type != tea.KeyRunes:
		return msg, !isSystemKey(msg, typing)
	case len(msg.Runes) != 1:
		return msg, true
	}

	r, isWhole := c.character(msg.Runes[0])
	if !isWhole {
		return msg, false
	}
	msg.Runes = []rune{r}

	// No layout needs AltGr for a plain letter, and we bind alt to nothing else.
	isPlainLetter := r <= unicode.MaxASCII && unicode.IsLetter(r)
	msg.Alt = msg.Alt && isPlainLetter
	return msg, r != 0 && (typing || !msg.Alt)
}

// isSystemKey reports whether a key that is no character is meant for Windows, as alt+tab and alt+enter are.
func isSystemKey(msg tea.KeyMsg, typing bool) bool {
	if typing && key.Matches(msg, DeleteWordLeft) {
		return false
	}
	return msg.Alt && isSentAsItself(msg)
}

// character takes a unit of UTF-16, and returns the character that it completes, if any.
func (c *Console) character(unit rune) (r rune, isWhole bool) {
	if !utf16.IsSurrogate(unit) {
		return unit, true
	}
	r = utf16.DecodeRune(c.lastHalf, unit)
	c.lastHalf = unit
	return r, r != unicode.ReplacementChar
}
