package service

import "krdbg/internal/fault"

// An Error is the refusal of an action or a setting. It has two fields, both strings:
// Cause says what is wrong, and Mend what to do about it.
type Error fault.Error

// Error returns the cause on one line, and the mend on the next.
func (e *Error) Error() string { return (*fault.Error)(e).Error() }

func newError(cause, mend string) *Error { return &Error{Cause: cause, Mend: mend} }
