//go:build unix

package tui

import (
	"errors"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// input returns what Bubble Tea is to read keys from.
func (t *terminal) input(send func(tea.Msg)) io.Reader {
	return &decodingReader{File: t.keyboard, send: send, typing: &t.typing}
}

// filter returns no filter for Bubble Tea's messages, since those of the decoder need no mending.
func (t *terminal) filter() func(tea.Model, tea.Msg) tea.Msg { return nil }

// A decodingReader is the keyboard as Bubble Tea sees it. Bubble Tea still sets the keyboard's modes and waits on it,
// but Read gives it no bytes: it decodes them, and sends whole messages instead.
type decodingReader struct {
	*os.File
	send   func(tea.Msg)
	typing *atomic.Bool
	buffer [16 << 10]byte

	mu      sync.Mutex // guards what follows, which timers use too
	decoder keys.Decoder
	reads   int // tells a timer whether more bytes have come since it was set
}

func (r *decodingReader) Read([]byte) (int, error) {
	n, err := r.File.Read(r.buffer[:])
	if errors.Is(err, io.EOF) { // Bubble Tea would go on for ever, deaf
		err = errors.New("the terminal is gone")
	}

	r.mu.Lock()
	defer r.mu.Unlock()
	r.reads++
	r.decoder.Typing = r.typing.Load()
	r.sendDecoded(func() keys.Input { return r.decoder.Feed(r.buffer[:n]) })
	return 0, err
}

// sendDecoded sends what decode returns. If the decoder is left waiting for more bytes, it sets a timer to end the
// wait. The lock must be held.
func (r *decodingReader) sendDecoded(decode func() keys.Input) {
	var input keys.Input
	panicAgain := catchPanic(func() mode.Then {
		input = decode()
		return nil
	})
	if panicAgain != nil {
		r.send(panicAgain)
		return
	}
	if len(input) > 0 {
		r.send(input)
	}

	if wait := r.decoder.Patience(); wait > 0 {
		reads := r.reads
		time.AfterFunc(wait, func() { r.expire(reads) })
	}
}

// expire gives up waiting for the rest of a sequence, unless more has been read since its timer was set. reads is the
// count of reads at that time.
func (r *decodingReader) expire(reads int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.reads == reads {
		r.sendDecoded(r.decoder.Expire)
	}
}
