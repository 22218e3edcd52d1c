package command

import (
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
)

// warnOfComments warns about an empty receipt that has comments, since the answer may be in the wrong box. Mark and
// verify otherwise pass over such a receipt silently. Err is the error from reading it.
func warnOfComments(console output.Console, receipt input.Item, err error) {
	if input.HasOnlyComments(err) {
		name := words.Printable(receipt.Name())
		console.Warnf("%s is a receipt with comments, but no answer and no file: read it yourself", name)
	}
}
