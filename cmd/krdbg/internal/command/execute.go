package command

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"syscall"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/words"
	"krdbg/model/notation"
	"krdbg/tui"
)

// The exit statuses.
const (
	statusDone = 0
	statusNo   = 1
	statusBad  = 2

	statusSignalled = 128 // plus the signal's number
)

// errNo ends a command whose answer, already printed, is no.
var errNo = errors.New("no")

// Execute runs the command line of the process, and returns its exit status.
func Execute(release Release) int {
	// Commands need not check their writes: the buffer keeps the first error for Flush.
	const bufferBytes = 64 << 10
	out := bufio.NewWriterSize(os.Stdout, bufferBytes)

	root := NewRoot(release)
	root.SetOut(out)
	root.SetArgs(input.Arguments())
	err := root.Execute()
	if flushErr := out.Flush(); flushErr != nil && !isClosedPipe(flushErr) {
		err = fmt.Errorf("the output could not be written: %w", flushErr)
	}

	status := exitStatus(err)
	if status == statusBad {
		printError(err)
	}
	return status
}

// isClosedPipe reports whether an error only means that the reader of the output has quit, as `head` does.
func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func exitStatus(err error) int {
	if s, ok := errors.AsType[tui.Signalled](err); ok {
		return statusSignalled + int(s.Signal)
	}
	switch {
	case err == nil, isClosedPipe(err):
		return statusDone
	case errors.Is(err, errNo):
		return statusNo
	}
	return statusBad
}

// printError prints an error to standard error. It puts krdbg's name first, unless the error starts with a place in a
// text.
func printError(err error) {
	if !hasPlace(err) {
		fmt.Fprint(os.Stderr, "krdbg: ")
	}
	for _, line := range fault.Lines(err) {
		fmt.Fprintln(os.Stderr, words.Printable(line))
	}
}

func hasPlace(err error) bool {
	_, isProgram := errors.AsType[*notation.Error](err)
	_, isLesson := errors.AsType[*lesson.Refusal](err)
	return isProgram || isLesson
}
