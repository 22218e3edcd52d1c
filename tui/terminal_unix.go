//go:build unix

package tui

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/sys/unix"

	"krdbg/tui/internal/keys"
)

// A decodingReader is the keyboard as Bubble Tea sees it. That still sets its
// modes and waits on it, but gets no bytes: they are sent as whole messages.
type decodingReader struct {
	*os.File
	send func(tea.Msg)

	mu      sync.Mutex
	decoder keys.Decoder
	reads   int
	buffer  [16 << 10]byte
}

func (t *terminal) input(send func(tea.Msg)) io.Reader {
	return &decodingReader{File: t.keyboard, send: send}
}

func (r *decodingReader) Read([]byte) (int, error) {
	n, err := r.File.Read(r.buffer[:])
	if errors.Is(err, io.EOF) { // Bubble Tea would go on for ever, deaf
		err = errors.New("the terminal is gone")
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.reads++
	if in := r.decoder.Feed(r.buffer[:n]); len(in) > 0 {
		r.send(in)
	}
	if reads, patience := r.reads, r.decoder.Patience(); patience > 0 {
		time.AfterFunc(patience, func() {
			r.mu.Lock()
			defer r.mu.Unlock()
			if r.reads == reads {
				r.send(r.decoder.Expire())
			}
		})
	}
	return 0, err
}

func (t *terminal) inForeground() bool {
	group, err := unix.IoctlGetInt(int(t.keyboard.Fd()), unix.TIOCGPGRP)
	own, _ := unix.Getpgid(0)
	return err != nil || int32(group) == int32(own) //nolint:unconvert // the system fills only 32 bits
}

// suspend stops the process, and returns once it has the terminal again.
func (t *terminal) suspend() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	err := syscall.Kill(0, syscall.SIGTSTP)
	select {
	case <-continued:
	case <-time.After(200 * time.Millisecond): // with no shell above, the system ignores the signal
	}
	// Taking the terminal from the background would stop us again, before a signal to end could be heeded.
	for !t.inForeground() {
		time.Sleep(50 * time.Millisecond)
	}
	return err
}
