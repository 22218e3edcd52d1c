package pane

import (
	"slices"
	"strconv"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Replies shows a toggle for each tested action and, with the focus, the other actions for their breakpoints.
type Replies struct{ chosen int }

// Follow implements [Pane].
func (p *Replies) Follow() {}

// Press implements [Pane].
func (p *Replies) Press(v session.View, g Gesture) Request {
	actions := v.Shared.Timeline.Actions() // the tested ones come first
	p.chosen = nearestRow(p.chosen+g.rows(), len(actions))
	switch {
	case g == Enter && p.chosen < len(v.Shared.Timeline.Tested()):
		return p.Cycle(v, p.chosen)
	case g == Mark && len(actions) > 0:
		return BreakOn(actions[p.chosen])
	}
	return nil
}

// Cycle chooses a tested action by its row, and asks for its next toggle.
func (p *Replies) Cycle(v session.View, row int) SetToggle {
	p.chosen = row
	a := v.Shared.Timeline.Tested()[row]
	return SetToggle{Action: a, Toggle: nextToggle(v.Run.Toggle(a))}
}

// toggleInks has the ink of each toggle when it is set, in the order in which they cycle.
var toggleInks = [...]canvas.Ink{
	step.Ask:    canvas.Strong,
	step.True:   canvas.Yes,
	step.False:  canvas.No,
	step.Random: canvas.Padded,
}

const toggleCount = step.Toggle(len(toggleInks))

func nextToggle(t step.Toggle) step.Toggle { return (t + 1) % toggleCount }

// Hints implements [Pane].
func (p *Replies) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		hintMove("choose"),
		keys.HintFor("toggle", keys.Enter),
		keys.HintFor("breakpoint", keys.Breakpoint),
	}
}

// chooseOnClick returns a click that chooses a row, and makes a request.
func (p *Replies) chooseOnClick(row int, r Request) Click {
	return func() Request {
		p.chosen = row
		return r
	}
}

// Box implements [Pane].
func (p *Replies) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Replies"}
	actions := v.Shared.Timeline.Tested()
	if r.Focused {
		actions = v.Shared.Timeline.Actions()
	}
	switch {
	case len(actions) == 0 && v.Run.InUse():
		b.Rows = noteRows("no test asks for a reply")
		return b
	case len(actions) == 0:
		b.Rows = noteRows("no tests, so no replies")
		return b
	}

	anchor := nearestRow(p.chosen, len(actions))
	if !r.Focused {
		anchor = rowOfDue(v, actions)
	}
	var scroll canvas.Scroller
	list := canvas.Numbered(len(actions), nil) // its rows depend on which of them show
	shown := scroll.Window(list, anchor, r.Height)
	columns := replyColumnsFor(actions, shown, r.Width)
	for _, i := range shown {
		b.Rows = append(b.Rows, p.row(v, i, columns, r.Focused && i == anchor))
	}
	return b.MarkMore(list, shown)
}

// rowOfDue returns the row of the action that is due. It returns 0 if that is not among the first mostSearched.
func rowOfDue(v session.View, actions []model.Action) int {
	const mostSearched = 1000
	due := v.Run.Program().At(v.Due()).Action()
	if row := slices.Index(actions[:min(len(actions), mostSearched)], due); row >= 0 {
		return row
	}
	return 0
}

// replyColumns says how the actions share the width of a row.
type replyColumns struct {
	digits, name int
	allToggles   bool // whether all four stand side by side, or only the one that is set
}

const (
	replyMargins    = 4 // for the mark on each side, and a space after the number and the name
	shortReplyName  = 8 // a name keeps this width even if only one toggle then shows
	allTogglesWidth = len(" ask  true  false  random ")
	oneToggleWidth  = len("[random]")
)

func replyColumnsFor(actions []model.Action, shown []int, width int) replyColumns {
	digits, longest := 1, 0
	for _, i := range shown {
		digits = max(digits, digitsOf(i+1))
		longest = max(longest, canvas.Width(ActionName(actions[i])))
	}

	room := width - replyMargins - digits
	if min(longest, shortReplyName)+allTogglesWidth <= room {
		return replyColumns{digits: digits, name: min(longest, room-allTogglesWidth), allToggles: true}
	}
	return replyColumns{digits: digits, name: min(longest, room-oneToggleWidth)}
}

// row writes the ith action, with its toggles if it is tested.
func (p *Replies) row(v session.View, i int, columns replyColumns, isChosen bool) canvas.Line {
	a := v.Shared.Timeline.Actions()[i]
	isTested := i < len(v.Shared.Timeline.Tested())

	var number canvas.Line
	if isTested {
		number = canvas.Text(numberInk(i), strconv.Itoa(i+1))
	}
	nameInk := canvas.Plain
	if isChosen {
		nameInk = canvas.Current
	}
	name := canvas.Text(nameInk, ActionName(a))
	mark := canvas.Line{stopMark(v.Run.BreakpointOn(a))}
	row := mark.Join(number.Fit(columns.digits+1), name.Fit(columns.name), canvas.Blank(1))
	row = row.OnClick(p.chooseOnClick(i, BreakOn(a)))

	switch {
	case !isTested && v.Run.InUse():
		return row.Add(canvas.Dim, " never asks")
	case !isTested:
		return row.Add(canvas.Dim, " never tested")
	}
	row = row.Join(p.toggles(i, a, v.Run.Toggle(a), columns.allToggles))
	if u := v.Run.Program().At(v.Due()); u.IsTest() && u.Action() == a {
		row = row.Add(canvas.Accent, "◀")
	}
	return row
}

// numberInk returns the ink of a row's number, which is picked out if the row has a digit key.
func numberInk(row int) canvas.Ink {
	if row < len(keys.Toggle.Keys()) {
		return canvas.Accent
	}
	return canvas.Dim
}

// toggles writes all of an action's toggles, which a click sets; or the one that is set, which a click cycles.
func (p *Replies) toggles(row int, a model.Action, set step.Toggle, all bool) canvas.Line {
	if !all {
		toggle := toggleSpan(set, true)
		toggle.Target = p.chooseOnClick(row, SetToggle{Action: a, Toggle: nextToggle(set)})
		return canvas.Line{toggle}
	}
	line := make(canvas.Line, toggleCount)
	for t := range toggleCount {
		line[t] = toggleSpan(t, t == set)
		line[t].Target = p.chooseOnClick(row, SetToggle{Action: a, Toggle: t})
	}
	return line
}

func toggleSpan(t step.Toggle, isSet bool) canvas.Span {
	if isSet {
		return canvas.NewSpan(toggleInks[t], "["+t.String()+"]")
	}
	return canvas.NewSpan(canvas.Dim, " "+t.String()+" ")
}
