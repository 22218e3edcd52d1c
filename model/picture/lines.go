package picture

import (
	"cmp"
	"image"
	"strings"
)

// directions is a set of the directions in which lines leave a cell.
type directions uint8

const (
	north directions = 1 << iota
	south
	west
	east
)

var (
	// The box character for each set of directions.
	lightLines = strings.Split(" │││─╯╮┤─╰╭├─┴┬┼", "")
	heavyLines = strings.Split(" ┃┃┃━┛┓┫━┗┏┣━┻┳╋", "")

	// The arrowhead for the last step of a line.
	arrowheads = map[image.Point]string{{0, 1}: "▼", {1, 0}: "▶", {-1, 0}: "◀", {0, -1}: "▲"}
)

// directionOf returns the direction of a step to a neighbouring cell.
func directionOf(step image.Point) directions {
	switch {
	case step.Y < 0:
		return north
	case step.Y > 0:
		return south
	case step.X < 0:
		return west
	default:
		return east
	}
}

// stepTowards returns the step from one cell towards another.
func stepTowards(from, to image.Point) image.Point {
	return image.Pt(cmp.Compare(to.X, from.X), cmp.Compare(to.Y, from.Y))
}

// trace records in each cell of a route how the line passes it, and puts the arrowhead in the last.
func (s *Sheet) trace(r Route, look Look) {
	if look == Hidden {
		return
	}

	corners := r.drawnCorners(look)
	at := corners[0]
	var lastStep image.Point
	for _, corner := range corners[1:] {
		for at != corner {
			step := stepTowards(at, corner)
			c := s.cell(at)
			c.joins |= directionOf(step)
			c.bends = c.bends || step != lastStep
			c.Look = max(c.Look, look)

			at = at.Add(step)
			s.cell(at).joins |= directionOf(step.Mul(-1))
			lastStep = step
		}
	}

	// If the last two corners are one, the way down between them has been squeezed out.
	if last := len(corners) - 1; last > 0 && corners[last] == corners[last-1] {
		lastStep = image.Pt(0, 1)
	}
	head := s.cell(at)
	head.Look = max(head.Look, look)
	head.Text = arrowheads[lastStep]
	if look == Open {
		head.Text = "?"
	}
}

// chooseLineCharacters gives a box character or a blank to each cell that has no arrowhead.
func (s *Sheet) chooseLineCharacters() {
	for _, row := range s.Rows {
		for x := range row {
			if c := &row[x]; c.Text == "" {
				c.Text = c.lineCharacter()
			}
		}
	}
}

func (c *Cell) lineCharacter() string {
	joins := c.joins
	if joins == north|south|west|east && !c.bends {
		joins = north | south // two lines cross, and must not look joined
	}
	if c.Look == Bright {
		return heavyLines[joins]
	}
	return lightLines[joins]
}

// ToASCII returns old and new strings for [strings.NewReplacer], which replace each of a picture's own symbols with an
// ASCII character of the same width.
func ToASCII() []string {
	pairs := []string{
		"│", "|", "┃", "|", "─", "-", "━", "=",
		"▼", "v", "▲", "^", "▶", ">", "◀", "<",
		"…", "~",
	}
	for _, r := range "╯╮┤╰╭├┴┬┼┛┓┫┗┏┣┻┳╋" {
		pairs = append(pairs, string(r), "+")
	}
	return pairs
}
