package handin

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"krdbg/model/notation"
)

// An Answer is a file that was handed in, or else what stands in the place of one.
type Answer struct {
	Name    string // its path; in an archive, that of the archive and then its name there
	Trouble error  // why it is not to be read, or nil

	order  string // the name, in one spelling
	packed *packed
	finder *Finder
}

func (f *Finder) answer(e entry, trouble error) Answer {
	a := Answer{Name: e.path, Trouble: trouble, order: filepath.Clean(e.path), packed: e.packed, finder: f}
	if e.packed != nil {
		outermost := e.packed.archive.outermost().path
		a.order = filepath.Clean(outermost) + e.path[len(outermost):]
	}
	return a
}

// Compare puts answers in the order of their names.
func Compare(a, b Answer) int { return strings.Compare(a.order, b.order) }

// Same reports whether one answer was found twice. An archive may have two under one name.
func Same(a, b Answer) bool {
	return a.order == b.order && (a.packed == nil || b.packed == nil || a.packed.index == b.packed.index)
}

// Read returns the text to mark. For a receipt that has none, its error is a [*NoAnswerError].
func (a Answer) Read() (notation.Text, error) {
	if a.Trouble != nil {
		return notation.Text{}, a.Trouble
	}
	stored, size, err := a.stored()
	if err != nil {
		return notation.Text{}, err
	}
	if int64(len(stored)) < size {
		return notation.Text{}, a.tooLarge(stored, size)
	}
	if isOnlineText(a.Name) {
		return readHTML(a.Name, stored)
	}
	text, err := notation.Read(a.Name, bytes.NewReader(stored))
	if err != nil || !isReceipt(text) {
		return text, err
	}
	return submissionField(text)
}

// headBytes is how much is read of a file that is too large: enough to tell a PDF or a Word document.
const headBytes = 64 << 10

// toRead returns how much of a file is read.
func toRead(size, most int64) int64 {
	if most > 0 && size > most {
		return min(headBytes, most)
	}
	return size
}

// stored returns the bytes of the file, or only the first if it is too large.
func (a Answer) stored() (stored []byte, size int64, err error) {
	if a.packed != nil {
		stored, err = a.finder.shelf.read(a.packed, toRead(a.packed.size, a.finder.mostPacked()))
		return stored, a.packed.size, err
	}
	file, size, err := openFile(a.Name)
	if err != nil {
		return nil, 0, err
	}
	defer file.Close()
	most := a.finder.MostBytes
	if most == 0 {
		most = notation.MaxBytes
	}
	stored, err = io.ReadAll(io.LimitReader(file, toRead(size, most)))
	if size <= most { // it may have shrunk meanwhile
		size = int64(len(stored))
	}
	return stored, size, Cause(err)
}

func (a Answer) tooLarge(head []byte, size int64) error {
	if _, err := notation.Read(a.Name, bytes.NewReader(head)); err != nil && !isOnlineText(a.Name) {
		return err
	}
	return fmt.Errorf("this is too large for an answer, at %d bytes\nHand in just the text", size)
}
