package pane

import (
	"strings"

	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
)

// cellsLine turns a row of a picture into as few spans as it can.
func cellsLine(cells []picture.Cell) canvas.Line {
	var line canvas.Line
	var text strings.Builder
	ink := canvas.Plain
	for _, c := range cells {
		if next := cellInk(c); next != ink && !looksSameIn(ink, c) {
			line = append(line, canvas.NewSpan(ink, text.String()))
			text.Reset()
			ink = next
		}
		text.WriteString(c.Text)
	}
	return append(line, canvas.NewSpan(ink, text.String()))
}

// looksSameIn reports whether a cell would look no different in an ink that is not its own.
func looksSameIn(ink canvas.Ink, c picture.Cell) bool {
	showsOnSpace := ink == canvas.Current || ink == canvas.Changed
	return c.Text == "" || c.Text == " " && !showsOnSpace
}

func cellInk(c picture.Cell) canvas.Ink {
	switch {
	case c.Part == picture.OfNode && c.Look == picture.Bright:
		return canvas.Current
	case c.Part == picture.OfNote:
		return canvas.Accent
	case c.Text == "?":
		return canvas.Padded
	case c.Part == picture.OfLabel && c.Text == "t":
		return canvas.Yes
	case c.Part == picture.OfLabel && c.Text == "f":
		return canvas.No
	case c.Part == picture.OfNode && strings.HasPrefix(c.Text, "(S"):
		return canvas.Yes
	case c.Part == picture.OfNode && c.Text == "(D)":
		return canvas.No
	case c.Look >= picture.Taken:
		return canvas.Accent
	case c.Look == picture.Open:
		return canvas.Dim
	}
	return canvas.Plain
}
