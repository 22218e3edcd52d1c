package tui

import (
	"os"
	"os/signal"
	"slices"
	"syscall"
)

// A Signalled is the error with which the screen closes after a signal to end.
type Signalled struct{ Signal syscall.Signal }

func (s Signalled) Error() string { return "ended by a signal: " + s.Signal.String() }

func signalledBy(s os.Signal) Signalled {
	number, _ := s.(syscall.Signal)
	return Signalled{Signal: number}
}

var endSignals = []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}

// catchSignals returns a channel for the signals that end the program, stop it or let it go on.
func catchSignals() chan os.Signal {
	signals := make(chan os.Signal, 8)
	signal.Notify(signals, slices.Concat(jobSignals, endSignals)...)
	return signals
}

// handleSignal decides what a signal means. It returns what to run with the terminal given up, if anything, and whether
// the program is to end. If a child has the terminal, a signal that ends the program is passed on to it.
func (t *terminal) handleSignal(s os.Signal) (l loan, ends bool) {
	if slices.Contains(jobSignals, s) {
		return t.handleJobSignal(s), false
	}
	child := t.child.Load()
	if child == nil {
		return nil, true
	}
	if s == syscall.SIGINT || s == syscall.SIGQUIT { // these are keys that were typed at the child
		return nil, false
	}
	_ = child.Signal(s)
	return nil, true
}
