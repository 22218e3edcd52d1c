package pane

import (
	"fmt"
	"slices"
	"strconv"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// laneName is A or B for a program that is compared, and a number for one of a system.
func laneName(v session.View, program int) string {
	if v.Shared.Timeline.InStep() {
		return string(rune('A' + program))
	}
	return strconv.Itoa(program + 1)
}

// lanes draws the last turns, one to a row, with what each changed. Each program gets a column, as far as there is
// room.
func lanes(v session.View, width, height int) []canvas.Line {
	t := v.Shared.Timeline
	entries := t.Recent(height)
	if len(entries) == 0 {
		return noteRows("no turn yet")
	}

	const gap = 2
	members := v.Shared.Members()
	turn := t.Now().Turns()
	digits := max(digitsOf(turn), 2)
	indent := laneIndent(width-digits-gap, len(members))

	// Only the last turn's number is known, so the rows are made from the last one up.
	rows := make([]canvas.Line, len(entries))
	for i, e := range slices.Backward(entries) {
		text := laneText(v, members[e.Program].Source, e)
		lane := clampBetween(width-digits-gap-text.Width(), 0, indent*e.Program) // rather out of its lane than cut
		margin := canvas.Blank(digits + gap + lane)
		if !e.Yours { // an action of the user's own is no turn
			if t.IsSystem() {
				number := canvas.Text(canvas.Dim, fmt.Sprintf("%*d", digits, turn))
				margin = number.Fit(margin.Width()).OnClick(clickFor(GoTo(turn)))
			}
			turn--
		}
		rows[i] = margin.Join(text)
	}
	return rows
}

// laneIndent returns how far each lane starts to the right of the one before. Lanes may overlap, but the last has room.
func laneIndent(width, programs int) int {
	const (
		leastLane = 34
		mostLane  = 48
	)
	spare := max(width-leastLane, 0)
	return min(width/programs, spare/(programs-1), mostLane)
}

// laneText writes who did what, as that is written in a source, and what came of it.
func laneText(v session.View, source *notation.Source, e debugger.Entry) canvas.Line {
	const instructionWidth = NameWidth + 8
	var text canvas.Line
	if e.Yours {
		text = entryText(v, e, false)
	} else {
		instruction := canvas.Clip(source.Written(e.Index), instructionWidth)
		text = canvas.Text(canvas.ProgramInk(e.Program), laneName(v, e.Program)+" "+instruction)
	}

	ink := canvas.Dim
	if v.Shared.Timeline.Failure(e) != "" {
		ink = canvas.Alarm
	}
	return text.Add(ink, "  "+v.Shared.Timeline.Tell(e))
}
