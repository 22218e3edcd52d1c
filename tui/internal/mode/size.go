package mode

import (
	"image"

	"krdbg/tui/internal/canvas"
)

// The least sizes for all panes at once, for the source and a picture as well, and for a second picture.
var (
	MediumSize = image.Pt(72, 19)
	LargeSize  = image.Pt(120, 33)
)

func IsLarge(size image.Point) bool { return size.X >= LargeSize.X && size.Y >= LargeSize.Y }

func Framed(rows int) int { return rows + canvas.BoxEnds }

const FormsHeight = 5 + canvas.BoxEnds

// LeftColumn leaves the right one, at 80 columns, just room for the names of all four forms.
func LeftColumn(width int) int { return width * 37 / 80 }
