package keys

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

// Input is keys and mouse events that arrived together.
type Input []tea.Msg

// A Decoder turns a terminal's bytes into keys, in place of Bubble Tea, which
// takes the rest of a cut or unknown sequence for keys of its own.
type Decoder struct {
	Typing  bool   // whether keys are text just now
	pending []byte // the start of something
	escaped bool   // the last thing was an escape that had waited in vain; what is pending, if anything, goes on from that
	apart   bool   // the escape that is pending came in a read of its own
	scanned int    // of a paste, how much is known not to hold its end
}

const (
	esc, interrupt       = 0x1b, 0x03
	pasteStart, pasteEnd = "\x1b[200~", "\x1b[201~"
)

// slowLink is how long the bytes of one key may take to come, as over ssh.
const slowLink = 350 * time.Millisecond

// Patience returns how long to wait for more before calling Expire, or 0 if nothing is pending. Where
// text is typed, an escape that is taken too soon would make commands of what follows. Elsewhere it does no harm.
func (d *Decoder) Patience() time.Duration {
	switch p := bytes.TrimLeft(d.pending, "\x1b"); {
	case len(d.pending) == 0 && !d.escaped:
		return 0
	case len(d.pending) > 0 && len(p) == 0 && !d.Typing:
		return 10 * time.Millisecond
	case len(p) <= 1 && (len(p) == 0 || len(d.pending) > 1): // somebody may have typed just that
		return slowLink
	}
	return 2 * time.Second
}

// Expire gives up waiting. What somebody may have typed is keys, a paste is what came of it, and a broken sequence is nothing.
func (d *Decoder) Expire() (in Input) {
	rest := bytes.TrimLeft(d.pending, "\x1b")
	if text, ok := bytes.CutPrefix(d.pending, []byte(pasteStart)); ok {
		in = Input{paste(text)}
	} else if escapes := len(d.pending) - len(rest); len(rest) <= 1 {
		alt := len(rest) == 1 && escapes == 1 && !d.apart && !d.escaped
		if alt || d.escaped {
			escapes = max(escapes-1, 0)
		}
		in = slices.Repeat(Input{tea.KeyMsg{Type: tea.KeyEsc}}, escapes)
		if len(rest) == 1 && rest[0] < utf8.RuneSelf {
			msg, _ := plain(rest, alt)
			in = append(in, msg)
		}
	}
	*d = Decoder{Typing: d.Typing, escaped: len(d.pending) > 0 && len(rest) == 0}
	return in
}

// Feed takes the bytes of one read, and returns what is complete.
func (d *Decoder) Feed(b []byte) (in Input) {
	switch lone := len(d.pending) == 1 && d.pending[0] == esc; {
	case len(b) == 0:
		return nil
	case d.escaped && len(d.pending) == 0 && (b[0] == '[' || b[0] == 'O'):
		d.pending = []byte{esc} // the rest of a sequence may have come late
	case lone && !startsSequence(b), d.escaped && len(d.pending) == 2 && strings.IndexByte(sequenceBytes, b[0]) < 0:
		in = d.Expire() // a terminal sends alt and its key together
		fallthrough
	default:
		d.apart, d.escaped = lone, d.escaped && len(d.pending) > 0
	}
	for d.pending = append(d.pending, b...); len(d.pending) > 0; d.escaped = false {
		msg, size := d.next(d.pending)
		if size == 0 {
			break
		}
		if d.pending, d.scanned = d.pending[size:], 0; msg != nil {
			in = append(in, msg)
		}
	}
	return in
}

// sequenceBytes are those that may follow ESC [ in a key or a mouse event.
const sequenceBytes = "<0123456789ABCDFHZ"

func isStringMark(c byte) bool { return strings.IndexByte("]P_^X", c) >= 0 }

func startsSequence(b []byte) bool {
	return b[0] == esc || b[0] == '[' || b[0] == 'O' || isStringMark(b[0])
}

// next returns the first message, which is nil for a sequence that means nothing here. The size is 0 if it is not complete.
func (d *Decoder) next(b []byte) (tea.Msg, int) {
	switch {
	case b[0] != esc:
		return plain(b, false)
	case len(b) == 1, b[1] == esc && len(b) == 2:
		return nil, 0
	case bytes.HasPrefix(b, []byte(pasteStart)):
		from := max(d.scanned-len(pasteEnd), 0)
		end := bytes.Index(b[from:], []byte(pasteEnd))
		if d.scanned = len(b); end < 0 {
			return nil, 0
		}
		return paste(b[len(pasteStart) : from+end]), from + end + len(pasteEnd)
	case b[1] == '[' || b[1] == 'O':
		return control(b)
	case isStringMark(b[1]):
		return nil, stringSize(b)
	case b[1] == '\t': // the Linux console's
		return tea.KeyMsg{Type: tea.KeyShiftTab}, 2
	case b[1] == esc && (b[2] == '[' || b[2] == 'O'): // alt, as some terminals add it to an arrow
		msg, size := control(b[1:])
		if k, ok := msg.(tea.KeyMsg); ok && d.Typing && (k.Type == tea.KeyLeft || k.Type == tea.KeyRight) {
			k.Alt = true
			return k, size + 1
		} else if size == 0 {
			return nil, 0
		}
	case b[1] != esc:
		msg, size := plain(b[1:], true)
		return msg, size + min(size, 1)
	}
	return tea.KeyMsg{Type: tea.KeyEsc}, 1
}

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

var (
	byLetter = map[byte]tea.KeyType{'A': tea.KeyUp, 'B': tea.KeyDown, 'C': tea.KeyRight, 'D': tea.KeyLeft, 'H': tea.KeyHome, 'F': tea.KeyEnd, 'Z': tea.KeyShiftTab}
	byNumber = map[int]tea.KeyType{1: tea.KeyHome, 7: tea.KeyHome, 4: tea.KeyEnd, 8: tea.KeyEnd, 3: tea.KeyDelete, 5: tea.KeyPgUp, 6: tea.KeyPgDown}
	withCtrl = map[tea.KeyType]tea.KeyType{
		tea.KeyLeft: tea.KeyCtrlLeft, tea.KeyRight: tea.KeyCtrlRight, tea.KeyUp: tea.KeyCtrlUp, tea.KeyDown: tea.KeyCtrlDown,
		tea.KeyHome: tea.KeyCtrlHome, tea.KeyEnd: tea.KeyCtrlEnd, tea.KeyPgUp: tea.KeyCtrlPgUp, tea.KeyPgDown: tea.KeyCtrlPgDown,
	}
	withShift = map[tea.KeyType]tea.KeyType{tea.KeyLeft: tea.KeyShiftLeft, tea.KeyRight: tea.KeyShiftRight, tea.KeyUp: tea.KeyShiftUp, tea.KeyDown: tea.KeyShiftDown}
	// But for enter, these are rxvt's.
	others = map[string]tea.KeyType{
		"Oa": tea.KeyCtrlUp, "Ob": tea.KeyCtrlDown, "Oc": tea.KeyCtrlRight, "Od": tea.KeyCtrlLeft, "OM": tea.KeyEnter,
		"[a": tea.KeyShiftUp, "[b": tea.KeyShiftDown, "[c": tea.KeyShiftRight, "[d": tea.KeyShiftLeft,
	}
)

func special(sequence string, number, modifiers int) tea.Msg {
	const shift, alt, ctrl, meta = 1, 2, 4, 8
	last := sequence[len(sequence)-1]
	k, ok := byLetter[last]
	if last == '^' { // rxvt's
		last, modifiers = '~', ctrl
	}
	if last == '~' {
		k, ok = byNumber[number]
	} else if !ok || number > 1 {
		k, ok = others[sequence]
	}
	if held, has := withCtrl[k]; has && modifiers&ctrl != 0 {
		k = held
	} else if held, has := withShift[k]; has && modifiers == shift {
		k = held
	}
	if !ok {
		return nil
	}
	return tea.KeyMsg{Type: k, Alt: modifiers&(alt|meta) != 0 || k == tea.KeyDelete && modifiers&ctrl != 0}
}
