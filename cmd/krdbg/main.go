// Krdbg is a stepping debugger for the instruction sequences of Bergstra and
// Ponse's "Periodic Single-Pass Instruction Sequences". Run krdbg --help.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"syscall"

	"krdbg/cmd/krdbg/internal/quiet"
	"krdbg/model/notation"
	"krdbg/tui"
)

const version, released = "0.3.0", "2026-12-23"

// The exit statuses.
const (
	statusDone = 0
	statusNo   = 1
	statusBad  = 2

	statusSignalled = 128 // and the signal's number
)

// errNo ends a command whose answer, already printed, is no.
var errNo = errors.New("no")

func main() {
	quiet.Restore()
	// Commands need not check their writes: the buffer keeps the first error for Flush.
	out := bufio.NewWriterSize(os.Stdout, 64<<10)
	root := newRoot()
	root.SetOut(out)
	root.SetArgs(arguments())
	err := root.Execute()
	if flushed := out.Flush(); flushed != nil && !errors.Is(flushed, syscall.EPIPE) {
		err = fmt.Errorf("the output could not be written: %w", flushed)
	}
	os.Exit(exitStatus(err))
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
