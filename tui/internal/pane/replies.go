package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// The four toggles side by side, and the number and marks round them, take this much.
const (
	togglesWidth = len(" ask  true  false  random ")
	replyMargins = 5
)

// listedActions returns the tested actions and, while the pane has the focus, the others for their breakpoints.
func (d *debugMode) listedActions() []model.Action {
	if d.focused(repliesPane) {
		return d.Actions()
	}
	return d.Tested()
}

func (d *debugMode) repliesBox(width, height int) canvas.Box {
	b, actions := canvas.Box{Title: "Replies"}, d.listedActions()
	if len(actions) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "no tests, so no replies")}
		return b
	}
	anchor := d.action
	if !d.focused(repliesPane) { // follow the run, as far as looking for its action is quick
		anchor = max(slices.Index(actions[:min(len(actions), 1000)], d.Instruction().Action()), 0)
	}
	rows := canvas.Numbered(len(actions), nil)
	d.scrolls[repliesPane] = canvas.Scroller{}
	items := d.scrolls[repliesPane].Window(rows, anchor, height)
	digits, names := 1, 0
	for _, i := range items {
		digits, names = len(fmt.Sprint(i+1)), max(names, canvas.Text(canvas.Plain, actionName(actions[i])).Width())
	}
	room := width - replyMargins - (digits - 1)
	all := min(names, 8)+togglesWidth <= room
	if all {
		room -= togglesWidth
	} else {
		room -= len("[random]")
	}
	rows.Row = func(i int) canvas.Line { return d.replyRow(i, digits, min(names, room), all) }
	return b.Fill(rows, items)
}

func (d *debugMode) replyRow(i, digits, nameRoom int, allToggles bool) canvas.Line {
	a, tested := d.Actions()[i], i < len(d.Tested())
	mark, number, name := canvas.Blank(1), canvas.Text(canvas.Dim, fmt.Sprint(i+1)), canvas.Text(canvas.Plain, actionName(a))
	if d.BreakpointOn(a) {
		mark = canvas.Text(canvas.Alarm, "●")
	}
	if !tested {
		number = nil
	} else if i < len(keys.Toggle.Keys()) {
		number[0].Ink = canvas.Accent
	}
	if d.focused(repliesPane) && i == d.action {
		name[0].Ink = canvas.Current
	}
	row := mark.Join(number.Fit(digits+1), name.Fit(nameRoom), canvas.Blank(1)).OnClick(clicked(func() tea.Cmd {
		d.action = i
		d.SetBreakpointOn(a, !d.BreakpointOn(a))
		return nil
	}))
	if !tested {
		return row.Add(canvas.Dim, " never tested")
	}
	for _, t := range debugger.Toggles() {
		option, next := canvas.Text(canvas.Dim, " "+t.String()+" "), t
		if t == d.Toggle(a) {
			looks := [...]canvas.Ink{debugger.Ask: canvas.Strong, debugger.True: canvas.Yes, debugger.False: canvas.No, debugger.Random: canvas.Padded}
			option = canvas.Text(looks[t], "["+t.String()+"]")
		} else if !allToggles {
			continue
		}
		if !allToggles {
			next = following(t)
		}
		row = row.Join(option.OnClick(clicked(func() tea.Cmd { return d.setToggle(i, next) })))
	}
	if d.Instruction().IsTest() && d.Instruction().Action() == a {
		row = row.Add(canvas.Accent, "◀")
	}
	return row
}

func following(t debugger.Toggle) debugger.Toggle { return (t + 1) % (debugger.Random + 1) }

func (d *debugMode) cycleToggle(i int) tea.Cmd {
	if i >= len(d.Tested()) {
		d.say(fmt.Sprintf("This program tests %s, so there is no toggle %d.", count(len(d.Tested()), "action"), i+1))
		return nil
	}
	return d.setToggle(i, following(d.Toggle(d.Tested()[i])))
}

func (d *debugMode) setToggle(i int, t debugger.Toggle) tea.Cmd {
	d.action, d.stop = i, debugger.Arrived
	d.SetToggle(d.Tested()[i], t)
	return nil
}
