// Package command has krdbg's commands.
package command

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"syscall"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/model/notation"
	"krdbg/tui"
)

// A Release is a version of krdbg.
type Release struct {
	Version string
	Date    string // as in 2026-12-23
}

// The exit statuses.
const (
	statusDone = 0
	statusNo   = 1
	statusBad  = 2

	statusSignalled = 128 // and the signal's number
)

// errNo ends a command whose answer, already printed, is no.
var errNo = errors.New("no")

// Execute runs the command line of the process, and returns its exit status.
func Execute(release Release) int {
	// Commands need not check their writes: the buffer keeps the first error for Flush.
	out := bufio.NewWriterSize(os.Stdout, 64<<10)
	root := NewRoot(release)
	root.SetOut(out)
	root.SetArgs(input.Arguments())
	err := root.Execute()
	if flushed := out.Flush(); flushed != nil && !errors.Is(flushed, syscall.EPIPE) {
		err = fmt.Errorf("the output could not be written: %w", flushed)
	}
	return exitStatus(err)
}

// exitStatus prints an error, and returns the exit status for it.
func exitStatus(err error) int {
	if s, ok := errors.AsType[tui.Signalled](err); ok {
		return statusSignalled + int(s.Signal)
	}
	switch _, located := errors.AsType[*notation.Error](err); {
	case err == nil, errors.Is(err, syscall.EPIPE):
		return statusDone
	case errors.Is(err, errNo):
		return statusNo
	case !located:
		fmt.Fprint(os.Stderr, "krdbg: ")
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		fmt.Fprintln(os.Stderr, notation.Printable(line))
	}
	return statusBad
}
