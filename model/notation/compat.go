package notation

import (
	"krdbg/internal/words"
	"krdbg/model"
)

// Printable makes text safe to show on one line of a terminal: a tab becomes a
// space, and what could move the cursor or reorder the line becomes U+FFFD.
//
// Deprecated: Within this module, call [words.Printable]. What a [Diagnostic] prints is safe already.
func Printable(s string) string { return words.Printable(s) }

// Equations returns a thread specification without the headings round it, which may include the question.
//
// Deprecated: Take the first of the [Text.Readings] for a [ThreadShape].
func (t Text) Equations() Text {
	noneBelongs := func(model.Action) bool { return false }
	return t.Readings(ThreadShape, noneBelongs)[0].Text
}
