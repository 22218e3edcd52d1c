package pane

import (
	"strings"

	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
)

func cellsLine(cells []picture.Cell) canvas.Line {
	var line canvas.Line
	var run strings.Builder
	ink := canvas.Plain
	for _, c := range cells {
		if next := cellInk(c); next != ink && c.Text != "" && (c.Text != " " || ink == canvas.Current || ink == canvas.Changed) {
			line, ink = append(line, canvas.NewSpan(ink, run.String())), next
			run.Reset()
		}
		run.WriteString(c.Text)
	}
	return append(line, canvas.NewSpan(ink, run.String()))
}

func cellInk(c picture.Cell) canvas.Ink {
	switch {
	case c.Part == picture.OfNode && c.Look == picture.Bright:
		return canvas.Current
	case c.Part == picture.OfNote:
		return canvas.Accent
	case c.Text == "?":
		return canvas.Padded
	case c.Part == picture.OfLabel && (c.Text == "t" || c.Text == "f"):
		return canvas.ReplyInk(c.Text == "t")
	case c.Part == picture.OfNode && (strings.HasPrefix(c.Text, "(S") || c.Text == "(D)"):
		return canvas.ReplyInk(c.Text != "(D)")
	case c.Look >= picture.Taken:
		return canvas.Accent
	case c.Look == picture.Open:
		return canvas.Dim
	}
	return canvas.Plain
}
