package debug

import "image"

// An area is what is left of the screen. Each method cuts a piece off it, and returns that.
// A piece is smaller than was asked if less is left, and may be empty.
type area struct{ image.Rectangle }

func (a *area) top(rows int) area {
	piece := *a
	piece.Max.Y = a.Min.Y + clamp(rows, 0, a.Dy())
	a.Min.Y = piece.Max.Y
	return piece
}

func (a *area) bottom(rows int) area {
	piece := *a
	piece.Min.Y = a.Max.Y - clamp(rows, 0, a.Dy())
	a.Max.Y = piece.Min.Y
	return piece
}

func (a *area) left(columns int) area {
	piece := *a
	piece.Max.X = a.Min.X + clamp(columns, 0, a.Dx())
	a.Min.X = piece.Max.X
	return piece
}

func (a *area) right(columns int) area {
	piece := *a
	piece.Min.X = a.Max.X - clamp(columns, 0, a.Dx())
	a.Max.X = piece.Min.X
	return piece
}

// clamp returns the number nearest to n between two bounds. If least is greater than most, it returns most.
func clamp(n, least, most int) int {
	return min(max(n, least), most)
}
