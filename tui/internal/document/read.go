package document

import (
	"errors"
	"os"

	"krdbg/model/notation"
)

var errIrregular = errors.New("it is not an ordinary file")

// Read reads a regular file. Anything else, such as a pipe, might never answer.
func Read(path string) (notation.Text, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return notation.Text{}, errIrregular
	}
	f, err := os.Open(path)
	if err != nil {
		return notation.Text{}, withoutPath(err)
	}
	defer f.Close()
	return notation.Read(path, f)
}
