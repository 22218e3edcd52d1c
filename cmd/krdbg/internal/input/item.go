package input

import (
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
)

// An origin is a way to name a text on the command line.
type origin uint8

const (
	fromFile origin = iota // or standard input
	fromText
	fromSample
)

// stdinName stands for standard input in the place of a file.
const stdinName = "-"

// An Item is a text that has not been read yet: one that the command line names, or that is in a folder or an
// archive that it names.
type Item struct {
	origin origin
	value  string         // the path, the text itself, or the sample's name
	answer *handin.Answer // nil unless a finder has found it
}

func fileItem(path string) Item {
	return Item{origin: fromFile, value: path}
}

// Name returns what messages call the item.
func (it Item) Name() string {
	switch {
	case it.origin == fromText:
		return "-e"
	case it.isStdin():
		return "<stdin>"
	}
	return it.value
}

// WasFound reports whether a [handin.Finder] has found the item. If so, an error in reading it may lack its name.
func (it Item) WasFound() bool { return it.answer != nil }

// Typed returns how the item is named on a command line. The flag is "" for a file.
func (it Item) Typed() (flag, value string) {
	switch it.origin {
	case fromText:
		return "-e", it.value
	case fromSample:
		return "--sample", it.value
	default:
		return "", it.value
	}
}

func (it Item) isStdin() bool {
	return it.origin == fromFile && it.value == stdinName
}

// isPath reports whether the item is a file or a folder, and no stream that the shell has made.
func (it Item) isPath() bool {
	isStream := it.value == stdinName || it.value == "/dev/stdin" || strings.HasPrefix(it.value, "/dev/fd/")
	return it.origin == fromFile && !isStream
}
