package keys

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// Separate returns the keys that a message stands for.
//
// In a terminal's bytes, a quick esc and a key look like alt with that key.
// They count as two keys, unless text is being typed and alt with that key may be meant for the text.
func Separate(msg tea.KeyMsg, typing bool) []tea.KeyMsg {
	if msg.Type == tea.KeyCtrlJ { // enter, typed before the terminal was raw
		msg.Type = tea.KeyEnter
	}

	var keys []tea.KeyMsg
	isForText := typing && mayBeTyping(msg)
	if msg.Alt && isSentAsItself(msg) && !isForText {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
		msg.Alt = false
	}

	if msg.Type != tea.KeyRunes || msg.Paste {
		return append(keys, msg)
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt})
	}
	return keys
}

// isSentAsItself reports whether a key is sent as itself, and not as a sequence that says which modifiers are held.
func isSentAsItself(msg tea.KeyMsg) bool {
	return msg.Type >= 0 || msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace
}

// mayBeTyping reports whether a key with alt may be meant for a text.
// Any character may: a slip onto alt must not make commands of the text that follows.
func mayBeTyping(msg tea.KeyMsg) bool {
	return msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace || key.Matches(msg, DeleteWordLeft)
}
