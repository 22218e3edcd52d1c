package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
)

// traceTableRows is the height from which the trace is a table, with an action a row.
const traceTableRows = 6

func (d *debugMode) traceBox(width, height int) canvas.Box {
	b := canvas.Box{Title: "Trace"}
	if height >= traceTableRows {
		b.Rows = d.traceTable(height - 1)
	} else {
		b.Rows = []canvas.Line{d.traceLine(width)}
	}
	if height > 1 {
		b.Rows = append(b.Rows, make([]canvas.Line, height-1-len(b.Rows))...)
		b.Rows = append(b.Rows, d.timeline(width))
	}
	return b
}

// lastActions returns the last n actions before now.
func (s *session) lastActions(n int) []debugger.Event {
	var events []debugger.Event
	for e := range s.Trace(max(s.Now().Actions-int64(n), 0)) {
		if e.Step >= s.Now().Step {
			break
		}
		events = append(events, e)
	}
	return events
}

func endingMark(e model.Ending) canvas.Line {
	switch {
	case e == model.Terminated:
		return canvas.Text(canvas.Yes, "S")
	case e.IsDeadlock():
		return canvas.Text(canvas.No, "D")
	}
	return nil
}

func moveText(a model.Action, reply, tested bool) canvas.Line {
	move := canvas.Text(canvas.Plain, actionName(a))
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

func (d *debugMode) traceLine(width int) canvas.Line {
	var items []canvas.Line
	events := d.lastActions(width / 3)
	for _, e := range events {
		items = append(items, moveText(e.Instruction.Action(), e.Reply, e.Instruction.IsTest()))
	}
	if mark := endingMark(d.Now().Ending); mark != nil {
		items = append(items, mark)
	}
	return lastOf(items, int64(len(events)) < d.Now().Actions, width)
}

func (d *debugMode) traceTable(height int) []canvas.Line {
	now := d.Now()
	stepWidth, jWidth := max(len(fmt.Sprint(now.Step)), 4), max(len(now.J.String()), 4)
	place := func(step, j string) canvas.Line {
		return canvas.Text(canvas.Dim, fmt.Sprintf("%*s  %*s  ", stepWidth, step, jWidth, j))
	}
	rows := []canvas.Line{place("step", "j").Add(canvas.Dim, "action")}
	mark := endingMark(now.Ending)
	for _, e := range d.lastActions(height - 1 - len(mark)) {
		move := moveText(e.Instruction.Action(), e.Reply, e.Instruction.IsTest())
		rows = append(rows, place(fmt.Sprint(e.Step), e.J.String()).Join(move).OnClick(clicked(func() tea.Cmd { return d.goTo(e.Step) })))
	}
	if mark != nil {
		rows = append(rows, place(fmt.Sprint(now.Step), now.J.String()).Join(mark))
	}
	return rows
}

// timeline shows the place in the recorded run.
func (d *debugMode) timeline(width int) canvas.Line {
	step, steps := d.Now().Step, d.Recorded().Step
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
		row = append(row, cell.OnClick(clicked(func() tea.Cmd { return d.goTo((x*steps + last/2) / last) }))...)
	}
	return canvas.Spread(row, canvas.Text(canvas.Plain, label), width)
}

// moveInTrace goes to the recorded action before or after now.
func (d *debugMode) moveInTrace(direction int) tea.Cmd {
	n := d.Now().Actions + int64(direction)
	if direction > 0 && !d.Instruction().IsAction() {
		n--
	}
	if n < 0 {
		return d.goTo(0)
	}
	for e := range d.Trace(n) {
		return d.goTo(e.Step)
	}
	return d.goTo(d.Recorded().Step)
}
