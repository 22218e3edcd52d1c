//go:build unix

package tui

import (
	"cmp"
	"errors"
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/sys/unix"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// A decodingReader is the keyboard as Bubble Tea sees it. That still sets its
// modes and waits on it, but gets no bytes: they are sent as whole messages.
type decodingReader struct {
	*os.File
	send   func(tea.Msg)
	typing *atomic.Bool

	mu      sync.Mutex
	decoder keys.Decoder
	reads   int
	buffer  [16 << 10]byte
}

func (t *terminal) input(send func(tea.Msg)) io.Reader {
	return &decodingReader{File: t.keyboard, send: send, typing: &t.typing}
}

func (t *terminal) filter() func(tea.Model, tea.Msg) tea.Msg { return nil }

func (r *decodingReader) Read([]byte) (int, error) {
	n, err := r.File.Read(r.buffer[:])
	if errors.Is(err, io.EOF) { // Bubble Tea would go on for ever, deaf
		err = errors.New("the terminal is gone")
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.reads++
	r.decoder.Typing = r.typing.Load()
	r.pass(func() keys.Input { return r.decoder.Feed(r.buffer[:n]) })
	return 0, err
}

// pass sends the keys on that are decoded, and sees to it that what is left does not wait for ever.
func (r *decodingReader) pass(decode func() keys.Input) {
	var in keys.Input
	fault := guarded(func() mode.Then {
		in = decode()
		return nil
	})
	if fault != nil {
		r.send(fault)
		return
	}
	if len(in) > 0 {
		r.send(in)
	}
	if reads, patience := r.reads, r.decoder.Patience(); patience > 0 {
		time.AfterFunc(patience, func() {
			r.mu.Lock()
			defer r.mu.Unlock()
			if r.reads == reads {
				r.pass(r.decoder.Expire)
			}
		})
	}
}

func (t *terminal) inForeground() bool {
	group, err := unix.IoctlGetInt(int(t.keyboard.Fd()), unix.TIOCGPGRP)
	own, _ := unix.Getpgid(0)
	return err != nil || int32(group) == int32(own) //nolint:unconvert // the system fills only 32 bits
}

// jobSignals stop a process and let it go on.
var jobSignals = []os.Signal{syscall.SIGTSTP, syscall.SIGCONT}

// job answers one of those, and reports false for any other. It returns what to do with the terminal given up, if anything.
func (t *terminal) job(s os.Signal) (leave, bool) {
	switch {
	case s != syscall.SIGTSTP && s != syscall.SIGCONT:
		return nil, false
	case t.guest.Load() != nil && t.away.Load() && s == syscall.SIGTSTP && hasShell(): // typed at the guest
		_ = syscall.Kill(os.Getpid(), syscall.SIGSTOP)
	case t.away.Load():
	case s == syscall.SIGTSTP:
		return t.stop, true
	default: // we were stopped unawares, and the shell has had the terminal since
		return t.awaitForeground, true
	}
	return nil, true
}

// hasShell reports whether anything is there to let us go on: it would have given us a process group of our own.
func hasShell() bool {
	group, _ := unix.Getpgid(0)
	session, _ := unix.Getsid(0)
	return group != session
}

// suspend stops the whole job, as ctrl+z would, and returns once it has the terminal again.
func (t *terminal) suspend() error {
	if !hasShell() {
		return nil
	}
	return cmp.Or(syscall.Kill(0, syscall.SIGTSTP), t.stop())
}

// stop uses SIGSTOP, since Go cannot give SIGTSTP its usual effect back once it has been caught.
func (t *terminal) stop() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	if err := syscall.Kill(os.Getpid(), syscall.SIGSTOP); err != nil {
		return err
	}
	<-continued
	return t.awaitForeground()
}

// awaitForeground waits, since taking the terminal from the background would stop us again before a signal to end could be heeded.
func (t *terminal) awaitForeground() error {
	for time.Sleep(20 * time.Millisecond); !t.inForeground(); {
		time.Sleep(50 * time.Millisecond)
	}
	return nil
}
