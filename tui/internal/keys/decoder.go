package keys

import (
	"bytes"
	"slices"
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
