package status

import (
	"fmt"

	"krdbg/debugger"
	"krdbg/model/parallel"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// OfSingle returns a line that has the place of a single program's run: its step, its position, and its line or lap.
func OfSingle(v session.View) Line {
	now := v.Run.Now()
	line := Line{Place: canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", now.Step, now.J))}
	if v.IsHigher() {
		line.Place = line.Place.Add(canvas.Plain, fmt.Sprint("  line ", v.Source.Place(now.Index).Line))
		line.Detail = canvas.Text(canvas.Dim, " ("+v.Source.Notation().Title()+")")
		return line
	}
	if index, lap := now.J.In(v.Run.Program()); lap.Int64() > 1 {
		line.Detail = canvas.Text(canvas.Dim, fmt.Sprintf(" (u%d, lap %v)", index+1, lap))
	}
	return line
}

// OfPair returns a line that has the place of two compared programs: their step, and the position of each.
func OfPair(t *debugger.Timeline) Line {
	now := t.Now()
	place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", t.Progress(now), now.At[0].J)).
		Add(canvas.Dim, " and ").
		Add(canvas.Plain, now.At[1].J.String())
	return Line{Place: place}
}

// OfSystem returns a line that has the place of a system's run: its turn, and the end of its schedule.
func OfSystem(t *debugger.Timeline, width int) Line {
	return Line{
		Place:  canvas.Text(canvas.Plain, fmt.Sprintf("turn %-2d", t.Now().Turns())),
		Detail: lastTurns(t, width),
	}
}

// lastTurns writes the end of the schedule so far.
func lastTurns(t *debugger.Timeline, width int) canvas.Line {
	programs := len(t.Programs())
	most := max(width/8, 1)
	if programs > 9 { // then commas separate the turns
		most /= 2
	}

	var schedule parallel.Schedule
	for _, entry := range t.Recent(most) {
		if !entry.Yours {
			schedule = append(schedule, uint8(entry.Program))
		}
	}
	if len(schedule) == 0 {
		return nil
	}

	label := "  schedule "
	if int64(len(schedule)) < t.Now().Turns() {
		label += "…"
	}
	return canvas.Text(canvas.Dim, label).Join(pane.ScheduleText(schedule, programs))
}
