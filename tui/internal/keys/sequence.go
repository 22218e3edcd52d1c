package keys

import (
	"strconv"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

func isStringMark(c byte) bool { return strings.IndexByte("]P_^X", c) >= 0 }

func plain(b []byte, alt bool) (tea.Msg, int) {
	switch r, size := utf8.DecodeRune(b); {
	case !utf8.FullRune(b):
		return nil, 0
	case r == utf8.RuneError && size == 1:
		return nil, 1
	case r < ' ' || r == 0x7f:
		return tea.KeyMsg{Type: tea.KeyType(r), Alt: alt}, 1
	case r == ' ':
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}, Alt: alt}, 1
	default:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: alt}, size
	}
}

func paste(text []byte) tea.Msg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(string(text)), Paste: true}
}

// stringSize measures an answer of the terminal's, such as ESC ] … BEL.
func stringSize(b []byte) int {
	for i := 2; i < len(b); i++ {
		switch {
		case b[i] == '\a':
			return i + 1
		case b[i] == esc && i+1 == len(b):
		case b[i] == esc && b[i+1] == '\\':
			return i + 2
		case b[i] == esc || b[i] == interrupt:
			return i
		}
	}
	return 0
}

// control reads ESC [ or ESC O, parameters and a last character.
func control(b []byte) (tea.Msg, int) {
	end := 2
	for end < len(b) && ' ' <= b[end] && b[end] <= '?' && (end == 2 || b[end] != '$' || b[2] == '?') { // rxvt ends some in $
		end++
	}
	switch {
	case end == len(b):
		return nil, 0
	case b[end] < ' ' || b[end] > '~': // broken off
		return nil, end
	case string(b[1:3]) == "[M": // the old kind of mouse event
		if len(b) < 6 {
			return nil, 0
		}
		return mouse(int(b[3])-32, int(b[4])-32, int(b[5])-32, b[3]&3 != 3), 6
	case string(b[1:3]) == "[[": // the Linux console's function keys
		return nil, 4 * min(len(b)/4, 1)
	}
	var n [3]int
	for i, parameter := range strings.SplitN(strings.TrimPrefix(string(b[2:end]), "<"), ";", len(n)) {
		n[i], _ = strconv.Atoi(parameter)
	}
	if b[2] == '<' && (b[end] == 'M' || b[end] == 'm') {
		return mouse(n[0], n[1], n[2], b[end] == 'M'), end + 1
	} else if b[2] > '9' && end > 2 { // private
		return nil, end + 1
	}
	return special(string(b[1:end+1]), n[0], max(n[1]-1, 0)), end + 1
}

// mouse lets through only what the screen has a use for.
func mouse(code, x, y int, pressed bool) tea.Msg {
	const shift, modifiers, motion = 4, 4 | 8 | 16, 32
	button, ok := map[int]tea.MouseButton{
		0: tea.MouseButtonLeft, motion: tea.MouseButtonLeft,
		64: tea.MouseButtonWheelUp, 65: tea.MouseButtonWheelDown, 66: tea.MouseButtonWheelLeft, 67: tea.MouseButtonWheelRight,
	}[code&^modifiers]
	if !ok || !pressed {
		return nil
	}
	m := tea.MouseMsg{X: x - 1, Y: y - 1, Button: button, Shift: code&shift != 0}
	if code&motion != 0 {
		m.Action = tea.MouseActionMotion
	}
	return m
}
