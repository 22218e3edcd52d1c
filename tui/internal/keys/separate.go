package keys

import tea "github.com/charmbracelet/bubbletea"

// Separate splits keys that arrived in one read, which would match no binding.
// A quick esc and another key arrive as alt with that key.
func Separate(msg tea.KeyMsg) []tea.KeyMsg {
	var keys []tea.KeyMsg
	if msg.Type == tea.KeyCtrlJ { // enter, typed before the terminal was raw
		msg.Type = tea.KeyEnter
	}
	if msg.Alt && msg.Type != tea.KeyLeft && msg.Type != tea.KeyRight && msg.Type != tea.KeyBackspace {
		keys, msg.Alt = append(keys, tea.KeyMsg{Type: tea.KeyEsc}), false
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		return append(keys, msg)
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}
