package picture

import (
	"image"
	"strings"
)

const (
	up = 1 << iota
	down
	left
	right
)

var (
	lightLines = strings.Split(" │││─╯╮┤─╰╭├─┴┬┼", "")
	heavyLines = strings.Split(" ┃┃┃━┛┓┫━┗┏┣━┻┳╋", "")
	arrowheads = map[image.Point]string{{0, 1}: "▼", {1, 0}: "▶", {-1, 0}: "◀", {0, -1}: "▲"}
)

func sideOf(way image.Point) uint8 {
	switch {
	case way.Y < 0:
		return up
	case way.Y > 0:
		return down
	case way.X < 0:
		return left
	}
	return right
}

func (s *Sheet) line(r Route, look Look) {
	corners := r.Corners
	if look == Hidden {
		return
	}
	if look == Open {
		corners = r.stub
	}
	at, way := corners[0], image.Point{}
	for _, corner := range corners[1:] {
		for at != corner {
			step := image.Pt(min(max(corner.X-at.X, -1), 1), min(max(corner.Y-at.Y, -1), 1))
			c := s.cell(at)
			c.joins, c.bends, c.Look = c.joins|sideOf(step), c.bends || step != way, max(c.Look, look)
			at, way = at.Add(step), step
			s.cell(at).joins |= sideOf(way.Mul(-1))
		}
	}
	if last := len(corners) - 1; last > 0 && corners[last] == corners[last-1] { // its way down was squeezed out
		way = image.Pt(0, 1)
	}
	c := s.cell(at)
	if c.Text, c.Look = arrowheads[way], max(c.Look, look); look == Open {
		c.Text = "?"
	}
}

// ToASCII swaps each of a picture's own symbols for a character as wide.
func ToASCII() []string {
	pairs := []string{"│", "|", "┃", "|", "─", "-", "━", "=", "▼", "v", "▲", "^", "▶", ">", "◀", "<", "…", "~"}
	for _, r := range "╯╮┤╰╭├┴┬┼┛┓┫┗┏┣┻┳╋" {
		pairs = append(pairs, string(r), "+")
	}
	return pairs
}
