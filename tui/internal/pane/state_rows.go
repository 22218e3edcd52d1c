package pane

import (
	"slices"
	"strings"

	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

func (e entry) name(width int) canvas.Line {
	if depth := min(strings.Count(e.path, "."), 8, width/3); depth > 0 {
		return canvas.Blank(depth).Add(canvas.Dim, ".").Add(canvas.Plain, canvas.ClipName(e.Name, width-depth-1))
	}
	return canvas.Text(canvas.Plain, canvas.ClipName(e.Name, width))
}

// rows writes an entry. Its present value comes first; the old one, and then the name, give way.
func (p *State) rows(v session.View, e entry, names int, since int64, chosen bool, width, most int) []canvas.Line {
	const margins = 3 // for the mark of a watch, and after the name
	state, mark := v.Run.State(), canvas.Blank(1)
	c := changeAt(state, e.Place, since)
	closed := state.Value(e.Place).Kind() == service.Atom && !p.opened[e.key(state)]
	least := c.now.least()
	if closed {
		least += len(" >")
	}
	if names > width/2 { // a very long name does not push the others' values aside
		names = max(e.name(width).Width(), width/2)
	}
	names = max(min(names, width-margins-least), 1)
	name := e.name(names)
	if chosen {
		name[len(name)-1].Ink = canvas.Current
	}
	if v.Run.Watches(e.Place) {
		mark = canvas.Text(canvas.Alarm, "●")
	}
	rows := c.rows(width-names-margins-(least-c.now.least()), most)
	if closed {
		rows[0] = slices.Insert(rows[0], 1, canvas.NewSpan(canvas.Dim, " ▸"))
	}
	on := func(g Gesture) Click { return func() Request { return p.choose(state, e, g) } }
	rows[0] = mark.Join(name.Fit(names), canvas.Blank(2)).OnClick(on(Mark)).Join(rows[0].OnClick(on(Enter)))
	canvas.Indent(rows[1:], names+margins)
	return rows
}
