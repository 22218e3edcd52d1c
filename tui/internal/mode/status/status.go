package status

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"krdbg/debugger"
	"krdbg/model/parallel"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

func Brand() canvas.Line { return canvas.Text(canvas.Current, " krdbg ") }

// Line puts where we are on the left and what is awaited on the right.
// For want of room it drops the brand, then the detail, then the name.
func Line(name, place, detail, state canvas.Line, width int) canvas.Line {
	name, state = canvas.Blank(1).Join(name, canvas.Blank(2)), canvas.Blank(2).Join(state, canvas.Blank(1))
	for _, left := range []canvas.Line{Brand().Join(name, place, detail), name.Join(place, detail), name.Join(place)} {
		if left.Width()+state.Width() <= width {
			return canvas.Spread(left, state, width)
		}
	}
	return canvas.Blank(1).Join(place, state)
}

func ShortName(name string, width int) string {
	return canvas.Clip(filepath.Base(name), max(width/5, 16))
}

func DocName(s *mode.Stage, width int) canvas.Line {
	return canvas.Text(canvas.Strong, ShortName(cmp.Or(s.Doc.Sample(), s.Doc.Path(), "untitled"), width)).Join(UnsavedMark(s.Doc))
}

func UnsavedMark(docs ...*document.Document) canvas.Line {
	if slices.ContainsFunc(docs, (*document.Document).Dirty) {
		return canvas.Text(canvas.Alarm, "*")
	}
	return nil
}

// OfRun is the status line for a session.
func OfRun(s *session.Session, name, state canvas.Line, width int) canvas.Line {
	switch t := s.Timeline; {
	case t.InStep():
		at := t.Now().At
		place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", t.Progress(t.Now()), at[0].J)).Add(canvas.Dim, " and ").Add(canvas.Plain, at[1].J.String())
		return Line(name, place, nil, state, width)
	case t.IsSystem():
		return Line(name, canvas.Text(canvas.Plain, fmt.Sprintf("turn %-2d", t.Now().Turns())), lastTurns(t, width), state, width)
	}
	v := s.View()
	now := v.Run.Now()
	var detail canvas.Line
	place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", now.Step, now.J))
	if v.IsHigher() {
		place, detail = place.Add(canvas.Plain, fmt.Sprint("  line ", v.Source.Place(now.Index).Line)), canvas.Text(canvas.Dim, " ("+v.Source.Notation().Title()+")")
	} else if index, lap := now.J.In(v.Run.Program()); lap.Int64() > 1 {
		detail = canvas.Text(canvas.Dim, fmt.Sprintf(" (u%d, lap %v)", index+1, lap))
	}
	return Line(name, place, detail, state, width)
}

// lastTurns writes the end of the schedule so far.
func lastTurns(t *debugger.Timeline, width int) canvas.Line {
	var schedule parallel.Schedule
	most := max(width/8, 1)
	if len(t.Programs()) > 9 {
		most /= 2
	}
	for _, e := range t.Recent(most) {
		if !e.Yours {
			schedule = append(schedule, uint8(e.Program))
		}
	}
	if len(schedule) == 0 {
		return nil
	} else if int64(len(schedule)) < t.Now().Turns() {
		return canvas.Text(canvas.Dim, "  schedule …").Add(canvas.Plain, schedule.Format(len(t.Programs())))
	}
	return canvas.Text(canvas.Dim, "  schedule ").Add(canvas.Plain, schedule.Format(len(t.Programs())))
}
