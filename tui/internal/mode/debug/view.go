package debug

import (
	"fmt"
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

func (d *Screen) needs() needs {
	s := d.session()
	d.lookouts.All = s.Lookouts()
	n := needs{
		focus: d.focus, programs: len(s.Views), chosen: d.run().Number(), compared: s.Timeline.InStep(),
		tested: len(s.Timeline.Tested()), lookouts: len(d.lookouts.All), other: d.otherThread,
	}
	for _, v := range s.Views {
		if n.lines, n.higher = max(n.lines, v.Listing.End-v.Listing.First), n.higher || v.IsHigher(); v.Run.InUse() {
			atoms, prints := v.Run.State().Traits()
			n.atoms, n.prints, n.roots = n.atoms || atoms, n.prints || prints, max(n.roots, v.Run.State().Roots())
			n.state = n.roots > 0 || !n.higher
		}
	}
	if len(s.Views) == 1 && mode.IsLarge(d.size) {
		n.threadSize = d.threadSize.Of(s.View())
	}
	if n.picture = mode.IsLarge(d.size) != d.otherThread; n.isSystem() && n.focus.slot == sourcePane {
		n.focus.program = n.chosen
	}
	if order := n.order(); !d.focusChosen || !slices.Contains(order, n.focus) {
		n.focus = d.leadingOf(order)
	}
	return n
}

// leading returns the chosen program's pane that leads.
func (d *Screen) leading() spot { return d.leadingOf(d.needs().order()) }

func (d *Screen) leadingOf(order []spot) spot {
	if d.timeline().InStep() {
		return order[d.run().Number()]
	}
	return order[0]
}

func (d *Screen) layout() layout {
	comment := len(d.session().Views[0].Listing.Comment)
	if d.stage.NoComment || len(d.stage.Docs) > 1 {
		comment = 0
	}
	return d.needs().layout(d.size, d.zoomed, comment)
}

func (d *Screen) focused() spot { return d.needs().focus }

// setFocus also chooses the program whose pane that is.
func (d *Screen) setFocus(s spot) {
	if d.focus, d.focusChosen = s, true; s.program != shared && s.program != d.run().Number() {
		d.timeline().Choose(s.program)
	}
}

func (d *Screen) moveFocus(by int) {
	order := d.needs().order()
	for i, tries := slices.Index(order, d.focused()), 0; tries < len(order); tries++ {
		i = (i + by + len(order)) % len(order)
		if d.setFocus(order[i]); d.layout().shows(order[i].slot) { // a comparison has no place for some
			return
		}
	}
}

// reveal brings a pane onto the screen, if it is not there.
func (d *Screen) reveal(s slot) {
	if !d.layout().shows(s) && !d.timeline().InStep() {
		d.setFocus(spot{s, shared})
	}
}

// View implements [mode.Mode].
func (d *Screen) View(size image.Point) []canvas.Line {
	d.size = size
	width, height := size.X, size.Y
	l := d.layout()
	rows := make([]canvas.Line, max(height, 1))
	rows[0] = d.status(width)
	for i, comment := range d.session().Views[0].Listing.Comment[:l.comment] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(comment, width-1))
	}
	l.draw(rows, func(s spot, size image.Point) []canvas.Line {
		if views := d.session().Views; s.slot == tracePane && l.compared && !views[0].Run.InUse() {
			return canvas.Box{Title: "Trace", Rows: pane.PairTrace(views[0], views[1], size.X-canvas.BoxSides, size.Y-canvas.BoxEnds)}.Draw(size.X, size.Y, false)
		}
		d.dress(s, l)
		// Two tapes that are compared look alike until the user picks one.
		focused := s == l.focus && (d.focusChosen || !l.compared || l.higher)
		return pane.Draw(d.pane(s), d.viewAt(s), pane.Room{Width: size.X, Height: size.Y, Focused: focused, Zoomed: d.zoomed, Theme: &d.stage.Theme})
	})
	if l.tabs {
		rows[height-1] = l.tabLine()
	}
	return rows
}

// dress tells a pane what only the layout and the other programs decide.
func (d *Screen) dress(s spot, l layout) {
	own, v := d.ownAt(s), d.viewAt(s)
	own.thread.Pictured, d.threadText.View, own.tape.Title = l.picture, d.ownAt(spot{threadPane, shared}).thread.View, "Tape"
	own.source.Title, own.source.Detail, own.source.IsChosen, own.source.Waits, own.source.Opening = "", nil, false, false, l.comment > 0
	switch {
	case l.compared:
		title, doc := v.Name, d.stage.Docs[v.Document]
		if doc.Sample() != "" || doc.Path() != "" {
			title += ": " + status.ShortName(v.Source.Text.Name, d.size.X)
		}
		own.tape.Title, own.source.Title, own.thread.Title, own.thread.View = title, title, "Thread of "+v.Name, pane.Whole
		own.thread.Pictured = l.picture || l.higher || l.state
	case l.isSystem() && s.slot == sourcePane:
		own.source.Title, own.source.Detail = canvas.Clip(v.Whole.Systems[0].Title(s.program), pane.NameWidth), d.standing(s.program, l)
		own.source.IsChosen, own.source.Waits = s.program == l.chosen, s.program != l.chosen
	case l.isSystem():
		own.tape.Title = "Tape of " + canvas.Clip(v.Whole.Systems[0].Called(l.chosen), pane.NameWidth)
	}
}

// standing says whether a program of a system has ended or is stuck, and whether others lie out of sight beside it.
func (d *Screen) standing(program int, l layout) canvas.Line {
	words := pane.EndingMark(d.session().Views[program].Run)
	if standing, _ := d.session().Whole.Standing(); words == nil && standing.Stuck.Has(program) && !d.stage.FormsHidden {
		words = canvas.Text(canvas.Alarm, "stuck")
	}
	shown := func(p int) bool {
		return p < 0 || p == l.programs || slices.ContainsFunc(l.boxes, func(b placed) bool { return b.spot == spot{sourcePane, p} })
	}
	if words == nil && (!shown(program-1) || !shown(program+1)) {
		words = canvas.Text(canvas.Dim, fmt.Sprint("of ", l.programs))
	}
	return append(canvas.Line{}, words...)
}

func (l layout) tabLine() canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for _, s := range l.order() {
		look, brackets := canvas.Dim, "  "
		if s == l.focus {
			look, brackets = canvas.Accent, "[]"
		} else if l.shows(s.slot) {
			look = canvas.Plain
		}
		row = row.Join(canvas.Text(look, brackets[:1]+paneNames[s.slot]+brackets[1:]).OnClick(s))
	}
	return row
}

// Point gives the focus to the pane under the mouse, and passes the wheel or the click on.
func (d *Screen) Point(m mode.Pointer, size image.Point) mode.Request {
	d.size = size
	if s, ok := d.layout().at(m.At); ok {
		// In a system, the first click on a program only chooses it.
		chooses := d.timeline().IsSystem() && s.slot == sourcePane && s.program != d.run().Number()
		if m.Wheel == 0 || !chooses {
			if slices.Contains(d.needs().order(), s) || chooses {
				d.setFocus(s)
			}
		}
		if m.Wheel != 0 {
			return d.grant(d.pane(s).Press(d.viewAt(s), pane.Gesture(m.Wheel)))
		} else if chooses {
			return nil
		}
	}
	switch target := m.Target.(type) {
	case pane.Click:
		return d.grant(target())
	case spot:
		d.setFocus(target)
	}
	return nil
}

// Pan moves the picture under a point, if there is one.
func (d *Screen) Pan(at, by, size image.Point) {
	d.size = size
	if s, ok := d.layout().at(at); ok {
		d.moveAt(s, by)
	}
}

func (d *Screen) moveAt(s spot, by image.Point) bool {
	p, ok := d.pane(s).(pane.Movable)
	return ok && p.Move(by)
}

// movePicture moves the picture with the focus, or else the first on the screen that is larger than its pane.
func (d *Screen) movePicture(arrow tea.KeyMsg) bool {
	by := map[tea.KeyType]image.Point{tea.KeyShiftLeft: {-6, 0}, tea.KeyShiftRight: {6, 0}, tea.KeyShiftUp: {0, -2}, tea.KeyShiftDown: {0, 2}}[arrow.Type]
	l := d.layout()
	return d.moveAt(l.focus, by) || slices.ContainsFunc(l.boxes, func(b placed) bool { return d.moveAt(b.spot, by) }) || l.focus.slot == threadPane && l.picture
}
