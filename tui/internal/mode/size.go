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
