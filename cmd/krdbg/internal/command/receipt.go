package command

import (
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
)

// warnOfComments is for an empty receipt, which mark and verify pass over. The error is that of reading it.
// If the student has written comments and nothing else, the answer may be in the wrong box.
func warnOfComments(console output.Console, receipt input.Item, err error) {
	if input.HasOnlyComments(err) {
		name := words.Printable(receipt.Name())
		console.Warnf("%s is a receipt with comments, but no answer and no file: read it yourself", name)
	}
}
