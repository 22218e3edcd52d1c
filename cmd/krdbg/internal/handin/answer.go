package handin

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"krdbg/internal/fault"
	"krdbg/model/notation"
)

// An Answer is a file that was handed in. With a Trouble it may also be a folder or an archive that gave no answers.
type Answer struct {
	Name    string // its path; in an archive, that of the archive and then its name there
	Trouble error  // why it is not to be read, or nil

	sortKey string  // Name, cleaned so that two spellings of one path are equal
	packed  *packed // nil on disk
	finder  *Finder
}

// asOneAnswer returns an entry as a single answer, whatever may be inside it. The trouble may be nil.
func (f *Finder) asOneAnswer(e entry, trouble error) []Answer {
	return []Answer{{Name: e.path, Trouble: trouble, sortKey: e.cleanPath(), packed: e.packed, finder: f}}
}

// cleanPath returns the entry's path with only its part on disk cleaned. In an archive, .. is a name like any other.
func (e entry) cleanPath() string {
	if e.packed == nil {
		return filepath.Clean(e.path)
	}
	onDisk := e.packed.archive.outermost().path
	return filepath.Clean(onDisk) + e.path[len(onDisk):]
}

// Compare puts answers in the order of their names.
func Compare(a, b Answer) int { return strings.Compare(a.sortKey, b.sortKey) }

// Same reports whether a and b are one answer that was found twice. Two files with one name in an archive are not.
func Same(a, b Answer) bool {
	if a.sortKey != b.sortKey {
		return false
	}
	return a.packed == nil || b.packed == nil || a.packed.index == b.packed.index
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

// bytesToRead returns how much is read of a file of some size: all of it, or only its head if it is larger than most. A
// most of 0 is no limit.
func bytesToRead(size, most int64) int64 {
	if most > 0 && size > most {
		return min(headBytes, most)
	}
	return size
}

// mostOnDisk returns the most bytes of an answer that is in no archive.
func (f *Finder) mostOnDisk() int64 { return cmp.Or(f.MostBytes, notation.MaxBytes) }

// mostPacked returns the most bytes of an answer in an archive.
func (f *Finder) mostPacked() int64 {
	const usual = 16 << 20
	return cmp.Or(f.MostBytes, usual)
}

// stored returns the bytes of the file and its whole size. If it is too large, the bytes are only its head.
func (a Answer) stored() (stored []byte, size int64, err error) {
	if a.packed == nil {
		return a.storedOnDisk()
	}
	size = a.packed.size
	stored, err = a.finder.archives.read(a.packed, bytesToRead(size, a.finder.mostPacked()))
	return stored, size, err
}

func (a Answer) storedOnDisk() (stored []byte, size int64, err error) {
	file, size, err := openFile(a.Name)
	if err != nil {
		return nil, 0, err
	}
	defer file.Close()

	most := a.finder.mostOnDisk()
	stored, err = io.ReadAll(io.LimitReader(file, bytesToRead(size, most)))
	if size <= most { // it may have shrunk meanwhile
		size = int64(len(stored))
	}
	return stored, size, Cause(err)
}

// tooLarge returns the error for a file that is too large. If its head shows that it is no text, the error says that
// instead.
func (a Answer) tooLarge(head []byte, size int64) error {
	if _, err := notation.Read(a.Name, bytes.NewReader(head)); err != nil && !isOnlineText(a.Name) {
		return err
	}
	return fault.New(fmt.Sprintf("this is too large for an answer, at %d bytes", size), "Hand in just the text")
}
