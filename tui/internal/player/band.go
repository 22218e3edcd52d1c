package player

import (
	"image"
	"slices"

	"krdbg/internal/lesson"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/caption"
)

// A band is a caption in rows. It is kept while its beat and the screen's size stay the same.
type band struct {
	beat *lesson.Beat
	size image.Point
	rows []canvas.Line
}

// captionRows returns what stands below the heading, on a screen of some size.
func (p *Player) captionRows(size image.Point) []canvas.Line {
	b := p.beat()
	if p.band.beat == b && p.band.size == size {
		return p.band.rows
	}
	var rows []canvas.Line
	if b.IsTextAlone() {
		rows = p.slide(size)
	} else {
		rows = p.paddedCaption(textWidth(size))
	}
	p.band = band{beat: b, size: size, rows: canvas.Indent(rows, 1)}
	return p.band.rows
}

// slide returns a beat that is text alone, below as many of those just before it as there is room for.
func (p *Player) slide(size image.Point) []canvas.Line {
	const firstLineAndHeading = 2
	room := size.Y - firstLineAndHeading - len(p.taskRows(textWidth(size)))

	var rows []canvas.Line
	for _, b := range slices.Backward(p.lesson.Scenes[p.place.Scene].Beats[:p.place.Beat+1]) {
		own := caption.Rows(caption.Spaced(b.Caption), textWidth(size), &p.stage.Theme)
		fits := 1+len(own)+len(rows) <= room
		switch {
		case rows == nil && !fits:
			return own
		case !fits || !b.IsTextAlone():
			return rows
		}
		rows = slices.Concat([]canvas.Line{nil}, own, rows)
	}
	return rows
}

// paddedCaption returns the caption above a program. Blank rows bring a short one to the height of its neighbours, so
// that the panes below stay where they are from beat to beat.
func (p *Player) paddedCaption(width int) []canvas.Line {
	const mostPadded = 4
	rows := caption.Rows(p.beat().Caption, width, &p.stage.Theme)
	for _, other := range p.neighbours() {
		if len(rows) >= mostPadded {
			break
		}
		height := min(len(caption.Rows(other.Caption, width, &p.stage.Theme)), mostPadded)
		for len(rows) < height {
			rows = append(rows, nil)
		}
	}
	return rows
}

// neighbours returns the beats of the present scene or, of a long one, the eight among which the present beat is.
func (p *Player) neighbours() []lesson.Beat {
	const most = 8
	beats := p.lesson.Scenes[p.place.Scene].Beats
	first := p.place.Beat / most * most
	return beats[first:min(first+most, len(beats))]
}
