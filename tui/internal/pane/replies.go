package pane

import (
	"fmt"
	"slices"

	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// The four toggles side by side, and the number and marks round them, take this much.
const (
	togglesWidth = len(" ask  true  false  random ")
	replyMargins = 5
)

// Replies shows a toggle for each tested action and, with the focus, the other actions for their breakpoints.
type Replies struct{ chosen int }

// Follow implements [Pane].
func (p *Replies) Follow() {}

// Press implements [Pane].
func (p *Replies) Press(v session.View, g Gesture) Request {
	actions := v.Whole.Run.Actions()
	switch p.chosen = max(min(p.chosen+g.rows(), len(actions)-1), 0); {
	case g == Enter && p.chosen < len(v.Whole.Run.Tested()):
		return p.Cycle(v, p.chosen)
	case g == Mark && len(actions) > 0:
		return BreakOn(actions[p.chosen])
	}
	return nil
}

// Cycle chooses a tested action by its row, and asks for its next toggle.
func (p *Replies) Cycle(v session.View, row int) SetToggle {
	a := v.Whole.Run.Tested()[row]
	p.chosen = row
	return SetToggle{a, following(v.Run.Toggle(a))}
}

// Hints implements [Pane].
func (p *Replies) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("choose"), keys.HintFor("toggle", keys.Enter), keys.HintFor("breakpoint", keys.Breakpoint)}
}

// choosing is a click that chooses a row, and asks for something.
func (p *Replies) choosing(row int, r Request) Click {
	return func() Request {
		p.chosen = row
		return r
	}
}

// Box implements [Pane].
func (p *Replies) Box(v session.View, r Room) canvas.Box {
	b, actions, width, height := canvas.Box{Title: "Replies"}, v.Whole.Run.Tested(), r.Width, r.Height
	if r.Focused {
		actions = v.Whole.Run.Actions()
	}
	if len(actions) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "no tests, so no replies")}
		if v.Run.InUse() {
			b.Rows[0] = canvas.Text(canvas.Dim, "no test asks for a reply")
		}
		return b
	}
	anchor := min(p.chosen, len(actions)-1)
	if !r.Focused { // follow the run, as far as looking for its action is quick
		anchor = max(slices.Index(actions[:min(len(actions), 1000)], v.Run.Program().At(v.Due()).Action()), 0)
	}
	rows := canvas.Numbered(len(actions), nil)
	items := new(canvas.Scroller).Window(rows, anchor, height)
	digits, names := 1, 0
	for _, i := range items {
		digits, names = len(fmt.Sprint(i+1)), max(names, canvas.Text(canvas.Plain, ActionName(actions[i])).Width())
	}
	room := width - replyMargins - (digits - 1)
	all := min(names, 8)+togglesWidth <= room
	if all {
		room -= togglesWidth
	} else {
		room -= len("[random]")
	}
	rows.Row = func(i int) canvas.Line { return p.row(v, i, digits, min(names, room), all, r.Focused && i == anchor) }
	return b.Fill(rows, items)
}

func (p *Replies) row(v session.View, i, digits, nameRoom int, allToggles, chosen bool) canvas.Line {
	a, tested := v.Whole.Run.Actions()[i], i < len(v.Whole.Run.Tested())
	mark, number, name := canvas.Blank(1), canvas.Text(canvas.Dim, fmt.Sprint(i+1)), canvas.Text(canvas.Plain, ActionName(a))
	if v.Run.BreakpointOn(a) {
		mark = canvas.Text(canvas.Alarm, "●")
	}
	if !tested {
		number = nil
	} else if i < len(keys.Toggle.Keys()) {
		number[0].Ink = canvas.Accent
	}
	if chosen {
		name[0].Ink = canvas.Current
	}
	row := mark.Join(number.Fit(digits+1), name.Fit(nameRoom), canvas.Blank(1)).OnClick(p.choosing(i, BreakOn(a)))
	if !tested {
		if v.Run.InUse() {
			return row.Add(canvas.Dim, " never asks")
		}
		return row.Add(canvas.Dim, " never tested")
	}
	for _, t := range debugger.Toggles() {
		option, next := canvas.Text(canvas.Dim, " "+t.String()+" "), t
		if t == v.Run.Toggle(a) {
			looks := [...]canvas.Ink{debugger.Ask: canvas.Strong, debugger.True: canvas.Yes, debugger.False: canvas.No, debugger.Random: canvas.Padded}
			option = canvas.Text(looks[t], "["+t.String()+"]")
		} else if !allToggles {
			continue
		}
		if !allToggles {
			next = following(t)
		}
		row = row.Join(option.OnClick(p.choosing(i, SetToggle{a, next})))
	}
	if u := v.Run.Program().At(v.Due()); u.IsTest() && u.Action() == a {
		row = row.Add(canvas.Accent, "◀")
	}
	return row
}

func following(t debugger.Toggle) debugger.Toggle { return (t + 1) % (debugger.Random + 1) }
