package document

import (
	"errors"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/notation"
)

// Explain puts an error on one line, which ends as a sentence does.
func Explain(err error) string {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return refusal.Diagnostics[0].Cause + "."
	}
	return words.Ended(fault.OneLine(err))
}

// withoutPath drops the operation and the path from a file error, since the path may be a temporary one.
func withoutPath(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}
