// Package fault has the error that tells a user what is wrong (the cause) and how to put it right (the mend).
//
// As text, such an error is its cause on one line and its mend on the next. Only this package relies on that.
package fault

import (
	"fmt"
	"strings"
)

// An Error is a cause and its mend.
type Error struct {
	Cause string // starts with a small letter, so that a file's name can go before it
	Mend  string // starts with a capital, and is an instruction: "Leave that flag out"
}

func (e *Error) Error() string { return e.Cause + "\n" + e.Mend }

// New returns an [*Error].
func New(cause, mend string) error {
	return &Error{Cause: cause, Mend: mend}
}

// Wrap returns the error cause with a mend added. [errors.Is] and [errors.As] still find the cause.
func Wrap(cause error, mend string) error {
	return fmt.Errorf("%w\n%s", cause, mend)
}

// Split returns the cause and the mend of any error. The mend is "" if it has none.
//
// It reads the error's text, so that what a wrapping error has put in front, such as a file's name, stays in the cause.
func Split(err error) (cause, mend string) {
	cause, mend, _ = strings.Cut(err.Error(), "\n")
	return cause, mend
}

// OneLine returns an error's cause and its mend as sentences on one line.
func OneLine(err error) string {
	return strings.Join(Lines(err), ". ")
}

// Lines returns an error's text as the lines that a terminal should show.
func Lines(err error) []string {
	return strings.Split(err.Error(), "\n")
}
