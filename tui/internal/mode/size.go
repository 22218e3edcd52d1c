package mode

import (
	"image"

	"krdbg/tui/internal/canvas"
)

// A medium screen has room for all the usual panes at once, and a large one for the source and a picture as well.
// These are the least sizes for each.
const (
	MediumWidth  = 72
	MediumHeight = 19
	LargeWidth   = 120
	LargeHeight  = 33
)

// FormsHeight is the height of the pane with the canonical forms, frame included.
const FormsHeight = 5 + canvas.BoxEnds

// IsSmall reports whether a size is less than medium.
func IsSmall(size image.Point) bool {
	return size.X < MediumWidth || size.Y < MediumHeight
}

// IsLarge reports whether a size is at least large.
func IsLarge(size image.Point) bool {
	return size.X >= LargeWidth && size.Y >= LargeHeight
}

// Framed returns the height of a pane that holds so many rows.
func Framed(rows int) int {
	return rows + canvas.BoxEnds
}

// LeftColumn returns the width of the left one of two columns.
// At 80 columns it leaves the right one just room for the names of all four forms.
func LeftColumn(width int) int {
	return width * 37 / 80
}
