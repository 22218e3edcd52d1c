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
//
// The byte ESC may be the key esc, or alt with the key that follows, or the start of a sequence. Only time tells them
// apart. So the caller gives each read to Feed, and calls Expire if no other comes within the time that Patience gives.
type Decoder struct {
	Typing bool // whether keys are text just now

	pending []byte // the start of a key or a sequence
	scanned int    // of a pending paste, how much is known not to hold its end

	// escExpired is whether an ESC has just been given out as the key esc. It may yet turn out to have started a
	// sequence, whose rest is late. If something is pending, it starts with that same ESC.
	escExpired bool

	// escApart is whether the pending ESC came in a read of its own, and so does not stand for alt.
	escApart bool
}

const (
	esc        = 0x1b
	pasteStart = "\x1b[200~"
	pasteEnd   = "\x1b[201~"
)

// How long to wait for the rest of something.
const (
	quickEsc   = 10 * time.Millisecond  // after an ESC that does no harm if it is taken too soon
	slowLink   = 350 * time.Millisecond // what the bytes of one key may take to come, as over ssh
	brokenLink = 2 * time.Second        // in the middle of what nobody can have typed
)

// splitPending returns how many ESCs are pending, and what follows them.
func (d *Decoder) splitPending() (escapes int, rest []byte) {
	rest = bytes.TrimLeft(d.pending, "\x1b")
	return len(d.pending) - len(rest), rest
}

// Patience returns how long to wait for more before calling Expire, or 0 if there is nothing to wait for.
// While text is typed, a lone ESC waits longer: taken too soon for the key esc, it would leave the text, and the bytes
// that follow would be commands.
func (d *Decoder) Patience() time.Duration {
	escapes, rest := d.splitPending()
	switch {
	case len(d.pending) == 0 && d.escExpired:
		return slowLink
	case len(d.pending) == 0:
		return 0
	case len(rest) == 0 && !d.Typing:
		return quickEsc
	case escapes > 0 && len(rest) <= 1: // somebody may have typed just that
		return slowLink
	}
	return brokenLink
}

// Expire gives up waiting, and returns what can be made of the pending bytes.
func (d *Decoder) Expire() Input {
	in := d.salvage()
	escapes, rest := d.splitPending()
	*d = Decoder{Typing: d.Typing, escExpired: escapes > 0 && len(rest) == 0}
	return in
}

// salvage reads the pending bytes as if no more will come. Bytes that somebody may have typed become keys, an
// unfinished paste becomes a paste, and a broken sequence is dropped.
func (d *Decoder) salvage() Input {
	if text, ok := bytes.CutPrefix(d.pending, []byte(pasteStart)); ok {
		return Input{paste(text)}
	}
	escapes, rest := d.splitPending()
	if len(rest) > 1 {
		return nil
	}

	// An ESC is not the key esc if it stands for alt, or has been given out already.
	alt := escapes == 1 && len(rest) == 1 && !d.escApart && !d.escExpired
	if escapes > 0 && (alt || d.escExpired) {
		escapes--
	}
	in := slices.Repeat(Input{tea.KeyMsg{Type: tea.KeyEsc}}, escapes)
	if len(rest) == 1 && rest[0] < utf8.RuneSelf {
		msg, _ := readCharacter(rest, alt)
		in = append(in, msg)
	}
	return in
}

// Feed takes the bytes of one read, and returns what is complete.
func (d *Decoder) Feed(b []byte) Input {
	if len(b) == 0 {
		return nil
	}
	in := d.startRead(b[0])
	d.pending = append(d.pending, b...)
	for len(d.pending) > 0 {
		msg, size := d.next(d.pending)
		if size == incomplete {
			break
		}
		d.pending = d.pending[size:]
		d.scanned = 0
		d.escExpired = false
		if msg != nil {
			in = append(in, msg)
		}
	}
	return in
}

// afterBracket has the bytes that may follow ESC [ in a key or a mouse event.
const afterBracket = "<0123456789ABCDFHZ"

// startRead decides by the first byte of a read whether it continues what is pending.
// If it does not, the pending bytes are returned as keys of their own.
func (d *Decoder) startRead(first byte) Input {
	if d.escExpired && len(d.pending) == 0 && startsControl(first) {
		d.pending = []byte{esc} // the rest of a sequence may have come late
		return nil
	}

	// A terminal sends alt and its key together, so an ESC alone is a key unless a sequence follows.
	isLoneEsc := len(d.pending) == 1 && d.pending[0] == esc
	wasEscKey := isLoneEsc && !startsSequence(first)
	// What looked like the late rest of a sequence may have been a typed [ or O.
	wasTyped := d.escExpired && len(d.pending) == 2 && strings.IndexByte(afterBracket, first) < 0

	var in Input
	if wasEscKey || wasTyped {
		in = d.Expire()
	}
	d.escApart = isLoneEsc
	d.escExpired = d.escExpired && len(d.pending) > 0
	return in
}

// next reads the first message in b. Its results are as for the functions of escape.go.
func (d *Decoder) next(b []byte) (msg tea.Msg, size int) {
	switch {
	case b[0] != esc:
		return readCharacter(b, false)
	case len(b) == 1:
		return nil, incomplete
	case b[1] == esc:
		return d.readTwoEscapes(b)
	case bytes.HasPrefix(b, []byte(pasteStart)):
		return d.readPaste(b)
	case startsControl(b[1]):
		return readControl(b)
	case startsString(b[1]):
		return nil, stringSize(b)
	case b[1] == '\t': // the Linux console's
		return tea.KeyMsg{Type: tea.KeyShiftTab}, 2
	}
	return readAltCharacter(b)
}

// readTwoEscapes reads what starts with ESC ESC. The first is the key esc, except before a left or right arrow
// in a text: that is how some terminals add alt to it.
func (d *Decoder) readTwoEscapes(b []byte) (msg tea.Msg, size int) {
	if len(b) == 2 {
		return nil, incomplete
	}
	if startsControl(b[2]) {
		second, secondSize := readControl(b[1:])
		if secondSize == incomplete {
			return nil, incomplete
		}
		arrow, isKey := second.(tea.KeyMsg)
		if isKey && d.Typing && (arrow.Type == tea.KeyLeft || arrow.Type == tea.KeyRight) {
			arrow.Alt = true
			return arrow, 1 + secondSize
		}
	}
	return tea.KeyMsg{Type: tea.KeyEsc}, 1
}

// readPaste reads pasted text. A long one comes in many reads, so the search for its end goes on where it stopped.
func (d *Decoder) readPaste(b []byte) (msg tea.Msg, size int) {
	from := max(d.scanned-len(pasteEnd), 0) // the end's own bytes may have been cut
	d.scanned = len(b)
	found := bytes.Index(b[from:], []byte(pasteEnd))
	if found < 0 {
		return nil, incomplete
	}
	end := from + found
	return paste(b[len(pasteStart):end]), end + len(pasteEnd)
}

func paste(text []byte) tea.Msg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(string(text)), Paste: true}
}
