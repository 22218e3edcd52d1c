package document

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

// A Document is a text that need not be a program just now.
type Document struct {
	Buffer Buffer
	Label  string // what to call it while it has no file and is no sample; or ""
	IsKept bool   // whether a lesson keeps its text, which then never counts as unsaved

	name     string
	encoding notation.Encoding
	isSample bool

	path  string // as the user gave it; "" until it has a file
	file  string // the path made absolute, so that it still works if the working folder is replaced
	saved string // the content that was opened or last saved
	gone  bool   // whether its file has been deleted, or cannot be read
}

// descriptorPath matches the paths, such as /dev/stdin, that lead to whatever a process has open, and not to a file of
// their own.
var descriptorPath = lazy.Regexp(`^/dev/(stdin$|fd/)|^/proc/[^/]+/fd/`)

// New returns a document with nothing unsaved. Its path may be "".
func New(text notation.Text, path string, isSample bool) *Document {
	if descriptorPath().MatchString(filepath.Clean(absolute(path))) {
		path = ""
	}
	return &Document{
		Buffer:   Buffer{content: text.Content},
		name:     text.Name,
		encoding: text.Encoding,
		isSample: isSample,
		path:     path,
		file:     absolute(path),
		saved:    text.Content,
	}
}

// Text returns the text as it is now.
func (d *Document) Text() notation.Text {
	return notation.Text{Name: d.name, Content: d.Content(), Encoding: d.encoding}
}

// Content returns the text's content.
func (d *Document) Content() string { return d.Buffer.content }

// Saved returns the content that was opened or last saved.
func (d *Document) Saved() string { return d.saved }

// Path returns the file's name as the user gave it, or "".
func (d *Document) Path() string { return d.path }

// File returns the path by which to reach the file, or "".
func (d *Document) File() string { return d.file }

// Sample returns the name of the sample that the document was opened from, or "".
func (d *Document) Sample() string {
	if !d.isSample {
		return ""
	}
	return d.name
}

// Edited reports whether the text is other than was opened or last saved.
func (d *Document) Edited() bool { return d.Content() != d.saved }

// Dirty reports whether the text would be lost on quitting. The document may be nil.
func (d *Document) Dirty() bool { return d != nil && !d.IsKept && (d.gone || d.Edited()) }

// NoteStored records that the file now holds a text.
func (d *Document) NoteStored(t notation.Text) {
	d.saved = t.Content
	d.encoding = t.Encoding
	d.gone = false
}

// NoteGone records that the file is deleted or unreadable, which makes the document [Document.Dirty].
func (d *Document) NoteGone() { d.gone = true }

// ChangedOnDisk reports whether saving would overwrite what somebody else wrote.
func (d *Document) ChangedOnDisk() bool {
	stored, err := Read(d.file)
	if errors.Is(err, fs.ErrNotExist) {
		return false
	}
	// A file that cannot be read may hold anything.
	return err != nil || stored.Content != d.saved
}

// SaveAs writes the text to a file, which is the document's from then on.
// If the name is new and the document's encoding cannot hold the text, it is written as UTF-8.
func (d *Document) SaveAs(path string) error {
	text := d.Text()
	file := d.file
	if path != d.path {
		file = absolute(path)
		if _, err := text.Encode(); err != nil {
			text.Encoding = notation.Encoding{}
		}
	}

	if err := realDisk.save(file, text); err != nil {
		if _, ok := errors.AsType[inDoubt](err); ok {
			return err
		}
		return fmt.Errorf("%w. Nothing on disk has changed", err)
	}

	d.NoteStored(text)
	d.name = path
	d.path = path
	d.file = file
	d.isSample = false
	return nil
}
