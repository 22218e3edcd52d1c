package player

import (
	"fmt"
	"image"
	"slices"

	"krdbg/internal/lesson"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/caption"
	"krdbg/tui/internal/mode"
)

// longestRow is the width past which text is hard to read, however wide the screen is.
const longestRow = 100

// textWidth returns the width of the lesson's text, which has a margin on either side.
func textWidth(size image.Point) int { return max(min(size.X-2, longestRow), 1) }

func (p *Player) isCovered() bool {
	_, covers := p.stage.Front.(mode.Covering)
	return covers
}

// View draws the mode in front, with the lesson round it.
func (p *Player) View(size image.Point) []canvas.Line {
	above, below := p.surroundings(size)
	if above == nil {
		return p.stage.Front.View(size)
	}
	room := image.Pt(size.X, size.Y-len(above)-len(below))
	inside := make([]canvas.Line, room.Y)
	copy(inside, p.stage.Front.View(room))
	return slices.Concat(inside[:1], above, inside[1:], below)
}

// Room returns the size that is left for the mode in front.
func (p *Player) Room(size image.Point) image.Point {
	above, below := p.surroundings(size)
	return image.Pt(size.X, size.Y-len(above)-len(below))
}

// Inside returns a point of the screen as the mode in front counts it. One in the caption is on its first line.
func (p *Player) Inside(at, size image.Point) image.Point {
	above, _ := p.surroundings(size)
	return image.Pt(at.X, max(at.Y-len(above), 0))
}

// surroundings returns the rows that stand between the first line and the rest of the mode in front, and those below
// it. On a small screen they are cut, to leave that mode some room. Both are nil if no lesson is in sight.
func (p *Player) surroundings(size image.Point) (above, below []canvas.Line) {
	const leastHeight, leastForMode = 3, 8
	if p.lesson == nil || p.isCovered() || size.Y < leastHeight {
		return nil, nil
	}
	free := size.Y - min(leastForMode, size.Y/3)
	if _, isAlone := p.stage.Front.(page); isAlone {
		free = size.Y - 1
	}

	below = p.taskRows(textWidth(size))
	above = slices.Concat([]canvas.Line{p.heading(size.X)}, p.captionRows(size))
	below = lastRows(below, max(free-len(above), free/3))
	return firstRows(above, free-len(below)), canvas.Indent(below, 1)
}

// firstRows returns as many rows as fit, with a mark on the last if there were more.
func firstRows(rows []canvas.Line, most int) []canvas.Line {
	if len(rows) <= most {
		return rows
	}
	rows = slices.Clone(rows[:most])
	rows[most-1] = rows[most-1].Add(canvas.Dim, " …")
	return rows
}

func lastRows(rows []canvas.Line, most int) []canvas.Line { return rows[max(len(rows)-most, 0):] }

// heading returns the rule above the caption, which has the scene's title and how the task stands.
func (p *Player) heading(width int) canvas.Line {
	scene := p.lesson.Scenes[p.place.Scene]
	count := fmt.Sprintf(" · beat %d of %d ", p.place.Beat+1, len(scene.Beats))
	right := canvas.Text(canvas.Dim, fmt.Sprintf("scene %d of %d", p.place.Scene+1, len(p.lesson.Scenes)))
	if p.score != nil && p.problem == nil {
		right = p.score.badge()
	}
	right = canvas.Blank(1).Join(right).Add(canvas.Faded, " ─")

	const leastRule = 4
	title := canvas.Clip(scene.Title, max(width-right.Width()-canvas.Width(count)-leastRule, 1))
	left := canvas.Text(canvas.Faded, "─ ").Add(canvas.Accent, title).Add(canvas.Dim, count)
	return left.Join(canvas.Repeat(canvas.Faded, "─", width-left.Width()-right.Width()), right)
}

// taskRows returns what stands below the mode in front: the answer to a specification, a hint, and the task's own rows.
func (p *Player) taskRows(width int) []canvas.Line {
	b := p.beat()
	if p.problem != nil {
		return canvas.Wrap(canvas.Alarm, p.problem.In(p.lesson.Text.Name), width)
	}

	var rows []canvas.Line
	if b.Specification != "" {
		rows = p.labelled("Answer", caption.Verbatim(b.Specification), width)
	}
	hint := func(n int) []canvas.Line { return p.labelled(fmt.Sprint("Hint ", n+1), b.Hints[n].Caption, width) }
	switch {
	case b.Task == nil: // there is nothing to hold them back for
		for n := range b.Hints {
			rows = append(rows, hint(n)...)
		}
	case p.hints > 0 && !p.score.isRight:
		rows = append(rows, hint(p.hints-1)...)
	}
	if p.attempt != nil {
		rows = append(rows, p.attempt.rows(width)...)
	}
	return rows
}

// labelled returns some text with a word in its margin.
func (p *Player) labelled(label string, text lesson.Caption, width int) []canvas.Line {
	margin := canvas.Text(canvas.Padded, label)
	rows := caption.Rows(text, width-caption.HintIndent, &p.stage.Theme)
	for i := range rows {
		rows[i] = margin.Fit(caption.HintIndent).Join(rows[i])
		margin = nil
	}
	return rows
}
