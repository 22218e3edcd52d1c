package document

import (
	"strings"

	"krdbg/internal/worksheet"
	"krdbg/model/notation"
)

// A Derivation is one that the user makes by hand, with the document that it is saved through.
type Derivation struct {
	*worksheet.Worksheet
	IsKept bool // whether a lesson keeps its steps
	file   *Document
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

// HasUnsaved reports whether quitting would lose a step, even one that is undone.
func (d *Derivation) HasUnsaved() bool {
	steps := len(d.Derivation().Steps)
	return steps > 0 && !strings.HasPrefix(d.file.Saved(), d.TextUpTo(steps))
}

// IsDirty reports whether saving would help: whether some of the steps that are not undone are unsaved.
func (d *Derivation) IsDirty() bool { return !d.IsKept && !strings.HasPrefix(d.file.Saved(), d.Text()) }

// Unsaved returns all steps, with those that are undone as comments.
func (d *Derivation) Unsaved() Unsaved {
	return Unsaved{Content: d.Text() + d.UndoneText()}
}
