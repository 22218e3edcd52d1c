//go:build unix

package tui

import (
	"cmp"
	"os"
	"os/signal"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// jobSignals stop a process and let it go on.
var jobSignals = []os.Signal{syscall.SIGTSTP, syscall.SIGCONT}

// handleJobSignal handles one of the jobSignals. It returns what to run with the terminal given up, or nil.
func (t *terminal) handleJobSignal(s os.Signal) loan {
	if t.lent.Load() {
		// After ctrl+z at a child, the shell takes over only if we stop too.
		if s == syscall.SIGTSTP && t.child.Load() != nil && hasShell() {
			_ = syscall.Kill(os.Getpid(), syscall.SIGSTOP)
		}
		return nil
	}
	if s == syscall.SIGTSTP {
		return t.stop
	}
	// We were stopped unawares, and the shell has had the terminal since.
	return t.awaitForeground
}

// inForeground reports whether the terminal is ours to use, or nothing says that it is not.
func (t *terminal) inForeground() bool {
	group, err := unix.IoctlGetInt(int(t.keyboard.Fd()), unix.TIOCGPGRP)
	if err != nil {
		return true
	}
	own, _ := unix.Getpgid(0)
	return int32(group) == int32(own) // the system fills only 32 bits
}

// hasShell reports whether a shell is there to resume krdbg once it has stopped. A shell with job control gives each
// job a process group other than the session's.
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
	othersErr := syscall.Kill(0, syscall.SIGTSTP) // we catch this ourselves, so it stops only the rest of the job
	ownErr := t.stop()
	return cmp.Or(othersErr, ownErr)
}

// stop stops this process, and returns once it has the terminal again.
// It uses SIGSTOP, since Go cannot give SIGTSTP its usual effect back once it has been caught.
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

// awaitForeground waits until the terminal is ours. Using it from the background would stop the process again, before
// it could handle a signal to end. The error is always nil: it is there to make this a [loan].
func (t *terminal) awaitForeground() error {
	time.Sleep(20 * time.Millisecond)
	for !t.inForeground() {
		time.Sleep(50 * time.Millisecond)
	}
	return nil
}
