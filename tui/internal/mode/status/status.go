// Package status makes a mode's first line: what is open, where its run stands, and what is awaited.
package status

import (
	"cmp"
	"path/filepath"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
)

// A Line is the parts of a status line, from left to right. Any may be empty.
type Line struct {
	Name   canvas.Line // of what is open
	Place  canvas.Line // in the run
	Detail canvas.Line // of that place
	State  canvas.Line // what is awaited, or how the run has ended; it stands at the right edge
}

// Draw fits the line to a width. For want of room it drops the brand, then the detail, then the name.
func (l Line) Draw(width int) canvas.Line {
	name := canvas.Blank(1).Join(l.Name, canvas.Blank(2))
	right := canvas.Blank(2).Join(l.State, canvas.Blank(1))
	longestFirst := []canvas.Line{
		Brand().Join(name, l.Place, l.Detail),
		name.Join(l.Place, l.Detail),
		name.Join(l.Place),
	}
	for _, left := range longestFirst {
		if left.Width()+right.Width() <= width {
			return canvas.Spread(left, right, width)
		}
	}
	return canvas.Blank(1).Join(l.Place, right)
}

// StateRoom returns how wide the state may be, on a line of some width that keeps its name and its place.
func (l Line) StateRoom(width int) int {
	const gaps = 6 // before, between and after the parts
	return width - l.Name.Width() - l.Place.Width() - gaps
}

// Brand returns the program's own name, with which the line starts.
func Brand() canvas.Line {
	return canvas.Text(canvas.Current, " krdbg ")
}

// DocumentName names a document on a screen of some width, with a mark if it is unsaved.
func DocumentName(doc *document.Document, width int) canvas.Line {
	name := cmp.Or(doc.Sample(), doc.Path(), doc.Label, "untitled")
	return Name(ShortName(name, width), doc)
}

// Name returns a name for some documents, with a mark if any is unsaved.
func Name(name string, docs ...*document.Document) canvas.Line {
	line := canvas.Text(canvas.Strong, name)
	if slices.ContainsFunc(docs, (*document.Document).Dirty) {
		return line.Add(canvas.Alarm, "*")
	}
	return line
}

// ShortName returns as much of a file's own name as suits a screen of some width.
func ShortName(path string, width int) string {
	return canvas.Clip(filepath.Base(path), max(width/5, 16))
}
