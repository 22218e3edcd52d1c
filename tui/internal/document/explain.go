package document

import (
	"errors"
	"strings"

	"krdbg/internal/fault"
	"krdbg/model/notation"
)

// Explain puts an error on one line, which ends as a sentence does.
func Explain(err error) string {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return refusal.Diagnostics[0].Cause + "."
	}
	text := fault.OneLine(err)
	if strings.HasSuffix(text, "?") || strings.HasSuffix(text, ".") {
		return text
	}
	return text + "."
}

// withoutPath drops the operation and the path from a file error, since the path may be a temporary one.
func withoutPath(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}
