// Package document holds the text being debugged, and its file. It knows nothing of the screen.
package document

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"regexp"

	"krdbg/model/notation"
)

// A Document is a text that need not be a program just now.
type Document struct {
	Buffer Buffer
	text   notation.Text // but for its content
	path   string        // "" until it has a file
	file   string        // the path, made absolute: the working folder may be replaced too
	sample bool
	saved  string // the content that was opened or last saved
	gone   bool   // whether its file no longer holds that
}

// descriptor matches the paths that lead to whatever a process has open, and not to a file of their own.
var descriptor = regexp.MustCompile(`^/dev/(stdin$|fd/)|^/proc/[^/]+/fd/`)

// New returns a document with nothing unsaved. Its path may be "".
func New(text notation.Text, path string, sample bool) *Document {
	if descriptor.MatchString(filepath.Clean(absolute(path))) {
		path = ""
	}
	return &Document{Buffer: Buffer{content: text.Content}, text: text, path: path, file: absolute(path), sample: sample, saved: text.Content}
}

// Text returns the text as it is now.
func (d *Document) Text() notation.Text {
	return notation.Text{Name: d.text.Name, Content: d.Content(), Encoding: d.text.Encoding}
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
	if !d.sample {
		return ""
	}
	return d.text.Name
}

// Edited reports whether the text is other than was opened or last saved.
func (d *Document) Edited() bool { return d.Content() != d.saved }

// Dirty reports whether the text would be lost on quitting. The document may be nil.
func (d *Document) Dirty() bool { return d != nil && (d.gone || d.Edited()) }

// NoteStored takes a text to be what the file now holds.
func (d *Document) NoteStored(t notation.Text) {
	d.saved, d.text.Encoding, d.gone = t.Content, t.Encoding, false
}

// NoteGone takes the file to be deleted, or no longer to be read.
func (d *Document) NoteGone() { d.gone = true }

// ChangedOnDisk reports whether saving would overwrite what somebody else wrote.
func (d *Document) ChangedOnDisk() bool {
	stored, err := Read(d.file)
	return !errors.Is(err, fs.ErrNotExist) && (err != nil || stored.Content != d.saved)
}

// SaveAs writes the text to a file, which is the document's from then on. Under
// a new name it is UTF-8, if its own encoding cannot hold it.
func (d *Document) SaveAs(path string) error {
	text, file := d.Text(), absolute(path)
	if path == d.path {
		file = d.file
	}
	if _, err := text.Encode(); err != nil && path != d.path {
		text.Encoding = notation.Encoding{}
	}
	if err := realDisk.save(file, text); err != nil {
		if _, doubtful := errors.AsType[inDoubt](err); !doubtful {
			err = fmt.Errorf("%w. Nothing on disk has changed", err)
		}
		return err
	}
	d.NoteStored(text)
	d.text.Name, d.path, d.file, d.sample = path, path, file, false
	return nil
}
