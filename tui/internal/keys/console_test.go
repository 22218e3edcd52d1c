package keys

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// typed returns a key for each character.
func typed(alt bool, runes ...rune) []tea.KeyMsg {
	var all []tea.KeyMsg
	for _, r := range runes {
		all = append(all, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: alt})
	}
	return all
}

// mended returns the names of the keys that come of what a console sent.
func mended(sent []tea.KeyMsg, typing bool) []string {
	var console Console
	var got []string
	for _, event := range sent {
		msg, ok := console.Mend(event, typing)
		if !ok {
			continue
		}
		for _, k := range Separate(msg, typing) {
			got = append(got, k.String())
		}
	}
	return got
}

func TestAWindowsConsolesKeys(t *testing.T) {
	cases := []struct {
		name             string
		sent             []tea.KeyMsg
		typing, stepping string
	}{
		{
			name:     "AltGr, which comes as ctrl, alt and the key",
			sent:     append(typed(false, 0), typed(true, 0, '[', ']', '\\', '{', '}', '#', '|', '<', 'ą')...),
			typing:   `[ ] \ { } # | < ą`,
			stepping: `[ ] \ { } # | < ą`,
		},
		{name: "alt alone", sent: typed(true, 0), typing: "", stepping: ""},
		{name: "alt and a letter", sent: typed(true, 0, 'b'), typing: "alt+b", stepping: ""},
		{
			name:     "a character in two halves",
			sent:     typed(false, 0xd835, 0xdf14, 0xd835, 0xdf14),
			typing:   "𝜔 𝜔",
			stepping: "𝜔 𝜔",
		},
		{
			name:     "ctrl and alt for AltGr",
			sent:     []tea.KeyMsg{{Type: tea.KeyCtrlAt, Alt: true}, {Type: tea.KeyCtrlOpenBracket, Alt: true}},
			typing:   "@",
			stepping: "@",
		},
		{
			name:     "the system's own",
			sent:     []tea.KeyMsg{{Type: tea.KeyEnter, Alt: true}, {Type: tea.KeyTab, Alt: true}},
			typing:   "",
			stepping: "",
		},
		{
			name:     "others",
			sent:     []tea.KeyMsg{{Type: tea.KeyEsc}, {Type: tea.KeyShiftUp}, {Type: tea.KeyBackspace, Alt: true}},
			typing:   "esc shift+up alt+backspace",
			stepping: "esc shift+up",
		},
	}
	for _, c := range cases {
		for typing, want := range map[bool]string{true: c.typing, false: c.stepping} {
			if got := mended(c.sent, typing); strings.Join(got, " ") != want {
				t.Errorf("%s, typing %t: want %q, and got %q", c.name, typing, want, got)
			}
		}
	}
}
