package pane

import (
	"fmt"
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/thread"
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

// EndingMark returns S, S+, S- or D, or nil if the run goes on.
func EndingMark(run session.Run) canvas.Line {
	if e := run.Now().Ending; e != model.NoEnding {
		return canvas.Text(canvas.ReplyInk(e == model.Terminated), thread.End(run.Instruction()).String())
	}
	return nil
}

// entryText is moveText with a mark on an action that is the user's own, or that failed without a sound.
func entryText(v session.View, e debugger.Entry, withReason bool) canvas.Line {
	move, why := moveText(e.Instruction.Action(), e.Reply, e.Instruction.IsTest()), v.Whole.Run.Failure(e)
	switch {
	case e.Yours:
		return canvas.Text(canvas.Padded, "you: "+ActionName(e.Instruction.Action()))
	case why == "":
		return move
	case withReason:
		return move.Add(canvas.Alarm, " ✗ "+canvas.Clip(why, 2*NameWidth))
	}
	return move.Add(canvas.Alarm, " ✗")
}

// moveText writes an action, and its reply if that was tested.
func moveText(a model.Action, reply, tested bool) canvas.Line {
	move := canvas.Text(canvas.Plain, ActionName(a))
	if tested {
		move = move.Add(canvas.Dim, ":").Add(canvas.ReplyInk(reply), canvas.ReplyLetter(reply))
	}
	return move
}

// lastOf joins as many of the last items as fit. More says that there are others before the first.
func lastOf(items []canvas.Line, more bool, width int) canvas.Line {
	if len(items) == 0 {
		return canvas.Text(canvas.Dim, "no action yet")
	}
	row := items[len(items)-1]
	for _, item := range slices.Backward(items[:len(items)-1]) {
		if row.Width()+item.Width()+2+3 > width {
			more = true
			break
		}
		row = item.Join(canvas.Blank(2), row)
	}
	if more {
		return canvas.Text(canvas.Dim, "…  ").Join(row)
	}
	return row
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

// timeline shows the place in the recorded run.
func timeline(v session.View, width int) canvas.Line {
	t := v.Whole.Run
	step, steps := t.Progress(t.Now()), t.Progress(t.Recorded())
	label := fmt.Sprintf("  %d of %d", step, steps)
	last := int64(width - max(2*len(fmt.Sprint(steps))+6, 10) - 1)
	var row canvas.Line
	for x := int64(0); x <= last && last > 0; x++ {
		cell := canvas.Repeat(canvas.Dim, "─", 1)
		if here := step * last / max(steps, 1); x == here {
			cell = canvas.Repeat(canvas.Accent, "●", 1)
		} else if x < here {
			cell = canvas.Repeat(canvas.Accent, "━", 1)
		}
		row = append(row, cell.OnClick(asks(GoTo((x*steps+last/2)/last)))...)
	}
	return canvas.Spread(row, canvas.Text(canvas.Plain, label), width)
}
