package keys

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestAWindowsConsolesKeys(t *testing.T) {
	typed := func(alt bool, runes ...rune) (all []tea.KeyMsg) {
		for _, r := range runes {
			all = append(all, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: alt})
		}
		return all
	}
	for _, c := range []struct {
		name             string
		sent             []tea.KeyMsg
		typing, stepping string
	}{
		{"AltGr, which comes as ctrl, alt and the key", append(typed(false, 0), typed(true, 0, '[', ']', '\\', '{', '}', '#', '|', '<', 'ą')...), `[ ] \ { } # | < ą`, `[ ] \ { } # | < ą`},
		{"alt alone", typed(true, 0), "", ""},
		{"alt and a letter", typed(true, 0, 'b'), "alt+b", ""},
		{"a character in two halves", typed(false, 0xd835, 0xdf14, 0xd835, 0xdf14), "𝜔 𝜔", "𝜔 𝜔"},
		{"ctrl and alt for AltGr", []tea.KeyMsg{{Type: tea.KeyCtrlAt, Alt: true}, {Type: tea.KeyCtrlOpenBracket, Alt: true}}, "@", "@"},
		{"the system's own", []tea.KeyMsg{{Type: tea.KeyEnter, Alt: true}, {Type: tea.KeyTab, Alt: true}}, "", ""},
		{"others", []tea.KeyMsg{{Type: tea.KeyEsc}, {Type: tea.KeyShiftUp}, {Type: tea.KeyBackspace, Alt: true}}, "esc shift+up alt+backspace", "esc shift+up"},
	} {
		for typing, want := range map[bool]string{true: c.typing, false: c.stepping} {
			var console Console
			var got []string
			for _, sent := range c.sent {
				if msg, ok := console.Mend(sent, typing); ok {
					for _, k := range Separate(msg, typing) {
						got = append(got, k.String())
					}
				}
			}
			if strings.Join(got, " ") != want {
				t.Errorf("%s, typing %t: want %q, and got %q", c.name, typing, want, got)
			}
		}
	}
}
