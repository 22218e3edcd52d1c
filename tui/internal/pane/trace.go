package pane

import (
	"fmt"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// traceTableRows is the height from which the trace is a table, with an action a row.
const traceTableRows = 6

// A Trace shows the actions so far, and a timeline of the recorded run.
type Trace struct{}

// Follow implements [Pane].
func (Trace) Follow() {}

// Press goes to the recorded action before or after now.
func (Trace) Press(v session.View, g Gesture) Request {
	n, t := v.Run.Now().Actions+int64(g.rows()), v.Whole.Run
	switch {
	case g == Enter:
		return AskStep{}
	case g == Mark:
		return nil
	case !v.IsAlone():
		return GoTo(min(max(t.Progress(t.Now())+int64(g.rows()), 0), t.Progress(t.Recorded())))
	case n < 0:
		return GoTo(0)
	case g == Down && !v.Run.Instruction().IsAction():
		n--
	}
	for e := range v.Run.Trace(n) {
		return GoTo(e.Step)
	}
	return GoTo(v.Run.Recorded().Step)
}

// Hints implements [Pane].
func (Trace) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("action"), keys.HintFor("go to step", keys.GoTo)}
}

// Box implements [Pane].
func (Trace) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Trace"}
	switch bar := r.Width * 2 / 5; {
	case r.Height == 1 && r.Width >= 60:
		b.Rows = []canvas.Line{canvas.Spread(traceLine(v, r.Width-bar-3), timeline(v, bar), r.Width)}
	case !v.IsAlone() && r.Height > 2:
		b.Rows = lanes(v, r.Width, r.Height-1)
	case r.Height >= traceTableRows:
		b.Rows = traceTable(v, r.Height-1)
	default:
		b.Rows = []canvas.Line{traceLine(v, r.Width)}
	}
	if r.Height > 1 {
		b.Rows = append(b.Rows, make([]canvas.Line, r.Height-1-len(b.Rows))...)
		b.Rows = append(b.Rows, timeline(v, r.Width))
	}
	return b
}

func traceLine(v session.View, width int) canvas.Line {
	var items []canvas.Line
	t := v.Whole.Run
	entries := t.Recent(width / 3)
	for i, e := range entries {
		if items = append(items, entryText(v, e, i == len(entries)-1)); !v.IsAlone() {
			items[i] = canvas.Text(canvas.Accent, laneName(v, e.Program)+" ").Join(items[i])
		}
	}
	if mark := EndingMark(v.Run); mark != nil && v.IsAlone() {
		items = append(items, mark)
	}
	return lastOf(items, int64(len(entries)) < t.Now().Turns(), width)
}

func traceTable(v session.View, height int) []canvas.Line {
	now := v.Run.Now()
	stepWidth, jWidth := max(len(fmt.Sprint(now.Step)), 4), max(len(now.J.String()), 4)
	place := func(step, j string) canvas.Line {
		return canvas.Text(canvas.Dim, fmt.Sprintf("%*s  %*s  ", stepWidth, step, jWidth, j))
	}
	rows := []canvas.Line{place("step", "j").Add(canvas.Dim, "action")}
	mark := EndingMark(v.Run)
	for _, e := range v.Whole.Run.Recent(height - 1 - len(mark)) {
		move := entryText(v, e, true)
		rows = append(rows, place(fmt.Sprint(e.Step), e.J.String()).Join(move).OnClick(asks(GoTo(e.Step))))
	}
	if mark != nil {
		rows = append(rows, place(fmt.Sprint(now.Step), now.J.String()).Join(mark))
	}
	return rows
}
