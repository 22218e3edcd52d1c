package pane

import (
	"strings"

	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

const (
	stateGap     = 2            // after a name
	stateMargins = 1 + stateGap // with the mark of a watch
)

// A stateDrawing is what one frame of a [State] is drawn from.
type stateDrawing struct {
	pane      *State
	view      session.View
	state     service.View
	since     int64         // the step from which a change counts as new
	changed   service.Place // by the last step, or the zero place
	width     int
	nameWidth int // of the column of names
}

// label writes an entry's name, indented by how deep it lies.
func (e entry) label(width int) canvas.Line {
	const mostIndent = 8
	indent := min(strings.Count(e.path, "."), mostIndent, width/3)
	if indent <= 0 {
		return canvas.Text(canvas.Plain, canvas.ClipName(e.Name, width))
	}
	return canvas.Blank(indent).Add(canvas.Dim, ".").Add(canvas.Plain, canvas.ClipName(e.Name, width-indent-1))
}

// nameColumn returns the width of the column of names. A very long name does not push the values aside.
func nameColumn(entries []entry, width int) int {
	const (
		ampleValue = 16
		ampleName  = 14
	)
	widest := 0
	for _, e := range entries {
		widest = max(widest, e.label(width).Width())
	}
	return min(widest, max(width-stateMargins-ampleValue, ampleName))
}

// rowsPerValue returns how many rows a long value may take. The long ones share the rows that are to spare.
func (d stateDrawing) rowsPerValue(entries []entry, height int) int {
	const trialRows = 3 // enough to tell whether a value would wrap
	spare := height - len(entries)
	if spare <= 0 {
		return 1
	}
	long := 0
	for _, e := range entries {
		if len(d.rows(e, false, min(1+spare, trialRows))) > 1 {
			long++
		}
	}
	return 1 + spare/max(long, 1)
}

// rows writes an entry in at most so many rows. If room is short, the old value is dropped first, and then the name is
// shortened.
func (d stateDrawing) rows(e entry, isChosen bool, most int) []canvas.Line {
	room := d.width - stateMargins
	c := changeAt(d.state, e.Place, d.since)
	nameWidth := max(min(d.nameWidth, room-c.now.leastWidth()), 1)
	name := e.label(nameWidth)
	if isChosen {
		name[len(name)-1].Ink = canvas.Current
	}
	mark := canvas.Line{stopMark(d.view.Run.Watches(e.Place))}
	left := mark.Join(name.Fit(nameWidth), canvas.Blank(stateGap)).OnClick(d.pane.chooseOnClick(d.state, e, Mark))

	rows := d.valueRows(e, c, room-nameWidth, most)
	rows[0] = left.Join(rows[0].OnClick(d.pane.chooseOnClick(d.state, e, Enter)))
	canvas.Indent(rows[1:], nameWidth+stateMargins)
	return rows
}

// valueRows writes what an entry holds. On a single row, who changed it and then its old value follow if they fit.
func (d stateDrawing) valueRows(e entry, c change, width, most int) []canvas.Line {
	if rows := c.wrapped(width, most); rows != nil {
		return rows
	}
	holder := d.holder(e.Place, width)
	row := canvas.Text(c.ink(), c.now.format(width))
	if atom, isClosed := d.closedAtom(e); isClosed {
		row = d.atomText(atom, c, width-holder.Width())
	}
	if row.Width()+holder.Width() <= width {
		row = row.Join(holder)
	}
	return []canvas.Line{row.Join(c.old(width - row.Width()))}
}

// closedAtom returns the atom that an entry holds, if it holds one and that is not opened.
func (d stateDrawing) closedAtom(e entry) (int64, bool) {
	value := d.state.Value(e.Place)
	return value.Int(), value.Kind() == service.Atom && !d.pane.opened[e.key(d.state)]
}

// showsChange reports whether an entry's row has all that the last step changed.
func (d stateDrawing) showsChange(e entry) bool {
	atom, isClosed := d.closedAtom(e)
	isItsOnlyField := isClosed && atom == d.changed.Atom && len(d.state.Fields(atom)) <= 1
	return e.Place == d.changed || isItsOnlyField && d.state.Value(d.changed).Kind() <= service.Null
}

// footer writes a change whose own row does not show.
func (d stateDrawing) footer(changed service.Place) canvas.Line {
	const margins = 4 // for the marks in the frame
	room := d.width - margins
	c := changeAt(d.state, changed, d.since)
	nameWidth := min(NameWidth, room-c.now.leastWidth()-1)
	name := canvas.Text(canvas.Plain, canvas.ClipName(changed.String(), nameWidth)+" ")
	return name.Join(c.line(room - name.Width()))
}
