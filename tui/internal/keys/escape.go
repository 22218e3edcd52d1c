package keys

import (
	"strconv"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

// Each readX function returns the message with which some bytes start, and its size in bytes.
// The message is nil for a sequence that means nothing here.

// incomplete is the size of something whose rest has yet to come.
const incomplete = 0

const (
	ctrlC = 0x03
	del   = 0x7f
)

// startsControl reports whether ESC and a byte start a control sequence, such as a special key or a mouse event.
func startsControl(c byte) bool { return c == '[' || c == 'O' }

// startsString reports whether ESC and a byte start a string, in which a terminal answers a question.
func startsString(c byte) bool { return strings.IndexByte("]P_^X", c) >= 0 }

// startsSequence reports whether ESC and a byte may be the start of something longer.
func startsSequence(c byte) bool { return c == esc || startsControl(c) || startsString(c) }

// readCharacter reads a key that is sent as itself.
func readCharacter(b []byte, alt bool) (msg tea.Msg, size int) {
	if !utf8.FullRune(b) {
		return nil, incomplete
	}
	r, size := utf8.DecodeRune(b)
	switch {
	case r == utf8.RuneError && size == 1:
		return nil, size
	case r < ' ' || r == del:
		return tea.KeyMsg{Type: tea.KeyType(r), Alt: alt}, size
	case r == ' ':
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}, Alt: alt}, size
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: alt}, size
}

// readAltCharacter reads ESC and a key that is sent as itself.
func readAltCharacter(b []byte) (msg tea.Msg, size int) {
	msg, size = readCharacter(b[1:], true)
	if size == incomplete {
		return nil, incomplete
	}
	return msg, 1 + size
}

// stringSize measures a string, such as ESC ] … BEL. It ends with BEL or ESC \, or is broken off by ESC or ctrl+c.
func stringSize(b []byte) int {
	for i := 2; i < len(b); i++ {
		switch {
		case b[i] == '\a':
			return i + 1
		case b[i] == esc && i+1 == len(b):
			return incomplete
		case b[i] == esc && b[i+1] == '\\':
			return i + 2
		case b[i] == esc || b[i] == ctrlC:
			return i
		}
	}
	return incomplete
}

// readControl reads a control sequence: ESC [ or ESC O, parameters, and a final character.
func readControl(b []byte) (msg tea.Msg, size int) {
	end := endOfParameters(b)
	switch {
	case end == len(b):
		return nil, incomplete
	case b[end] < ' ' || b[end] > '~': // broken off
		return nil, end
	case string(b[1:3]) == "[M":
		return readOldMouse(b)
	case string(b[1:3]) == "[[":
		return readLinuxFunctionKey(b)
	}

	size = end + 1
	final := b[end]
	n := parseParameters(string(b[2:end]))
	switch {
	case b[2] == '<' && (final == 'M' || final == 'm'):
		return mouseEvent(n[0], n[1], n[2], final == 'M'), size
	case end > 2 && b[2] > '9': // parameters that start with a mark such as ? are no key's
		return nil, size
	}
	// The second number is 1 more than the modifiers, or is left out.
	held := modifiers(max(n[1]-1, 0))
	return specialKey(string(b[1:size]), n[0], held), size
}

// endOfParameters returns the offset of a control sequence's final character, or len(b) if that has yet to come.
func endOfParameters(b []byte) int {
	for end := 2; end < len(b); end++ {
		if b[end] < ' ' || b[end] > '?' {
			return end
		}
		// rxvt ends some keys in $. In a terminal's answer, which starts with ?, that is not yet the end.
		if b[end] == '$' && end > 2 && b[2] != '?' {
			return end
		}
	}
	return len(b)
}

// parseParameters reads up to three parameters, as in 1;5. One that is missing or is no number counts as 0.
func parseParameters(parameters string) [3]int {
	var n [3]int
	parameters = strings.TrimPrefix(parameters, "<")
	for i, parameter := range strings.SplitN(parameters, ";", len(n)) {
		n[i], _ = strconv.Atoi(parameter)
	}
	return n
}

// readLinuxFunctionKey reads ESC [ [ and a letter, which the Linux console sends for F1 to F5. Only F1 is a key here.
func readLinuxFunctionKey(b []byte) (msg tea.Msg, size int) {
	size = len("\x1b[[A")
	if len(b) < size {
		return nil, incomplete
	}
	if b[size-1] == 'A' {
		return tea.KeyMsg{Type: tea.KeyF1}, size
	}
	return nil, size
}

// The code of a mouse event is a button, plus some of these bits.
const (
	mouseShift  = 4
	mouseAlt    = 8
	mouseCtrl   = 16
	mouseMotion = 32
)

// mouseButtons has only what the screen has a use for.
var mouseButtons = map[int]tea.MouseButton{
	0:           tea.MouseButtonLeft,
	mouseMotion: tea.MouseButtonLeft,
	64:          tea.MouseButtonWheelUp,
	65:          tea.MouseButtonWheelDown,
	66:          tea.MouseButtonWheelLeft,
	67:          tea.MouseButtonWheelRight,
}

// readOldMouse reads the old kind of mouse event: ESC [ M, and a byte each for the code, the column and the row.
func readOldMouse(b []byte) (msg tea.Msg, size int) {
	const offset = 32 // is added to each number, to make it a printable character
	size = len("\x1b[Mcxy")
	if len(b) < size {
		return nil, incomplete
	}
	code := int(b[3]) - offset
	x, y := int(b[4])-offset, int(b[5])-offset
	return mouseEvent(code, x, y, true), size // a release has a code of its own here, which mouseButtons lacks
}

// mouseEvent returns nil for an event that the screen has no use for. The terminal counts x and y from 1.
func mouseEvent(code, x, y int, pressed bool) tea.Msg {
	button, ok := mouseButtons[code&^(mouseShift|mouseAlt|mouseCtrl)]
	if !ok || !pressed {
		return nil
	}
	event := tea.MouseMsg{X: x - 1, Y: y - 1, Button: button, Shift: code&mouseShift != 0}
	if code&mouseMotion != 0 {
		event.Action = tea.MouseActionMotion
	}
	return event
}
