package document

import (
	"strings"

	"krdbg/internal/worksheet"
	"krdbg/model/notation"
)

// A Derivation is one that the user makes by hand, with the document that it is saved through.
type Derivation struct {
	*worksheet.Worksheet
	file *Document
}

// NewDerivation returns a derivation with nothing unsaved. It has no file even if its lines
// came from one, since saving writes only the lines, and would drop whatever else that file holds.
func NewDerivation(w *worksheet.Worksheet) *Derivation {
	return &Derivation{Worksheet: w, file: New(notation.Text{Content: w.Text()}, "", false)}
}

// ForSaving returns the document to save, which holds the lines up to the present one.
func (d *Derivation) ForSaving() *Document {
	d.file.Buffer = Buffer{content: d.Text()}
	return d.file
}

// IsDirty reports whether quitting would lose a step. One that is undone counts, unless it was saved without.
func (d *Derivation) IsDirty() bool {
	steps := len(d.Derivation().Steps)
	saved := d.file.Saved()
	isSavedAsItIs := d.file.Path() != "" && saved == d.Text()
	return steps > 0 && !isSavedAsItIs && !strings.HasPrefix(saved, d.TextUpTo(steps))
}

// Unsaved returns all steps, with those that are undone as comments.
func (d *Derivation) Unsaved() Unsaved {
	return Unsaved{Content: d.Text() + d.UndoneText()}
}
