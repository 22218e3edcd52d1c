package pane

import (
	"fmt"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// traceTableRows is the height from which the trace is a table, with an action a row.
const traceTableRows = 4

// A Trace shows the actions so far, and a timeline of the recorded run.
type Trace struct{}

// Follow implements [Pane].
func (Trace) Follow() {}

// Press implements [Pane]. Up and Down go to the recorded action or turn before or after now.
func (Trace) Press(v session.View, g Gesture) Request {
	switch {
	case g == Enter:
		return AskStep{}
	case g == Mark:
		return nil
	case v.IsAlone():
		return GoTo(neighbouringAction(v.Run, g))
	}
	t := v.Shared.Timeline
	turn := max(t.Progress(t.Now())+int64(g.rows()), 0)
	return GoTo(min(turn, t.Progress(t.Recorded())))
}

// neighbouringAction returns the step of the action before now for Up, or after now for Down. If there is none, it
// returns the start or the end of the recorded run.
func neighbouringAction(run session.Cursor, g Gesture) int64 {
	skip := run.Now().Actions // that many come before the next action, or the one that is due
	switch {
	case g == Up:
		skip--
	case run.Instruction().IsAction():
		skip++
	}
	if skip < 0 {
		return 0
	}
	for e := range run.Trace(skip) {
		return e.Step
	}
	return run.Recorded().Step
}

// Hints implements [Pane].
func (Trace) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("action"), keys.HintFor("go to step", keys.GoTo)}
}

// Box implements [Pane].
func (Trace) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Trace"}
	if r.Height <= 1 {
		b.Rows = []canvas.Line{traceInOneRow(v, r.Width)}
		return b
	}

	height := r.Height - 1 // the last row is the timeline's
	switch {
	case !v.IsAlone() && height > 1:
		b.Rows = lanes(v, r.Width, height)
	case r.Height >= traceTableRows:
		b.Rows = traceTable(v, height)
	default:
		b.Rows = []canvas.Line{traceLine(v, r.Width)}
	}
	blank := make([]canvas.Line, height-len(b.Rows))
	b.Rows = append(b.Rows, blank...)
	b.Rows = append(b.Rows, timeline(v, r.Width))
	return b
}

// traceInOneRow draws the last actions and, if there is room beside them, the timeline.
func traceInOneRow(v session.View, width int) canvas.Line {
	const (
		leastWidth = 60
		gap        = 3
	)
	if width < leastWidth {
		return traceLine(v, width)
	}
	bar := width * 2 / 5
	return canvas.Spread(traceLine(v, width-bar-gap), timeline(v, bar), width)
}

// leastActionWidth is what an action takes in a row at the least, with the gap after it.
const leastActionWidth = 3

// traceLine writes the last actions side by side.
func traceLine(v session.View, width int) canvas.Line {
	entries := v.Shared.Timeline.Recent(width / leastActionWidth)
	var items []canvas.Line
	for i, e := range entries {
		isLast := i == len(entries)-1
		item := entryText(v, e, isLast)
		if !v.IsAlone() {
			item = canvas.Text(canvas.ProgramInk(e.Program), laneName(v, e.Program)+" ").Join(item)
		}
		items = append(items, item)
	}
	if mark := EndingMark(v.Run); mark != nil && v.IsAlone() {
		items = append(items, mark)
	}
	hasEarlier := int64(len(entries)) < v.Shared.Timeline.Now().Turns()
	return lastActions(items, hasEarlier, width)
}

// traceTable gives each of the last actions a row, with its step and its position.
func traceTable(v session.View, height int) []canvas.Line {
	const leastColumn = len("step")
	now := v.Run.Now()
	stepWidth := max(digitsOf(now.Step), leastColumn)
	jWidth := max(len(now.J.String()), leastColumn)
	columns := func(step, j string) canvas.Line {
		return canvas.Text(canvas.Dim, fmt.Sprintf("%*s  %*s  ", stepWidth, step, jWidth, j))
	}

	rows := []canvas.Line{columns("step", "j").Add(canvas.Dim, "action")}
	room := height - 1
	ending := EndingMark(v.Run)
	if ending != nil {
		room--
	}
	for _, e := range v.Shared.Timeline.Recent(room) {
		row := columns(fmt.Sprint(e.Step), e.J.String()).Join(entryText(v, e, true))
		rows = append(rows, row.OnClick(clickFor(GoTo(e.Step))))
	}
	if ending != nil {
		rows = append(rows, columns(fmt.Sprint(now.Step), now.J.String()).Join(ending))
	}
	return rows
}
