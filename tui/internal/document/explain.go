package document

import (
	"cmp"
	"errors"
	"strings"

	"krdbg/model/notation"
)

// Explain puts an error on one line.
func Explain(err error) string {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return refusal.Diagnostics[0].Cause + "."
	}
	text := strings.ReplaceAll(err.Error(), "\n", ". ")
	if strings.HasSuffix(text, "?") {
		return text
	}
	return strings.TrimSuffix(text, ".") + "."
}

// reason drops the operation and path from an error: the path may be a temporary one.
func reason(err error) error {
	return cmp.Or(errors.Unwrap(err), err)
}
