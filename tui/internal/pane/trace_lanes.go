package pane

import (
	"fmt"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

func laneName(v session.View, program int) string {
	if v.Whole.Run.InStep() {
		return string(rune('A' + program))
	}
	return fmt.Sprint(program + 1)
}

// lanes gives each program a column, as far as there is room, and says what each turn changed.
func lanes(v session.View, width, height int) (rows []canvas.Line) {
	const leastLane = 24
	t, members := v.Whole.Run, v.Whole.Members()
	entries, turn := t.Recent(height), t.Now().Turns()
	if len(entries) == 0 {
		return []canvas.Line{canvas.Text(canvas.Dim, "no turn yet")}
	}
	digits := max(len(fmt.Sprint(turn)), 2)
	room := width - digits - 2
	indent := min(room/len(members), max(room-leastLane, 0)/(len(members)-1), 2*leastLane)
	for _, e := range slices.Backward(entries) {
		row, text := canvas.Blank(digits+2+indent*e.Program), entryText(v, e, false)
		if !e.Yours {
			text = canvas.Text(canvas.Accent, laneName(v, e.Program)+" ").Add(canvas.Plain, canvas.Clip(members[e.Program].Source.Written(e.Index), NameWidth+8))
			if t.IsSystem() {
				row = canvas.Text(canvas.Dim, fmt.Sprintf("%*d", digits, turn)).Fit(row.Width()).OnClick(asks(GoTo(turn)))
			}
			turn--
		}
		ink := canvas.Dim
		if t.Failure(e) != "" {
			ink = canvas.Alarm
		}
		rows = append(rows, row.Join(text).Add(ink, "  "+t.Tell(e)))
	}
	slices.Reverse(rows)
	return rows
}
