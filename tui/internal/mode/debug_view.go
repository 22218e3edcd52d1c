package mode

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
)

func (d *Debug) needs() needs {
	v := d.view()
	n := needs{focus: d.focus, tested: len(v.Run.Tested()), lines: len(v.Listing.Lines), higher: v.IsHigher()}
	if v.Run.InUse() {
		n.atoms, n.prints = v.Run.State().Traits()
		n.roots = v.Run.State().Roots()
		n.state = n.roots > 0 || !n.higher
	}
	n.picture = isLarge(d.stage.Size) != d.otherThread
	if order := n.order(); !d.focusChosen || !slices.Contains(order, n.focus) {
		n.focus = order[0]
	}
	return n
}

func (d *Debug) layout() layout {
	comment := len(d.view().Listing.Comment)
	if d.stage.NoComment {
		comment = 0
	}
	return d.needs().layout(d.stage.Size, d.zoomed, comment)
}

func (d *Debug) focused() slot { return d.needs().focus }

func (d *Debug) setFocus(s slot) { d.focus, d.focusChosen = s, true }

func (d *Debug) moveFocus(by int) {
	order := d.needs().order()
	d.setFocus(order[(slices.Index(order, d.focused())+by+len(order))%len(order)])
}

// reveal brings a pane onto the screen, if it is not there.
func (d *Debug) reveal(s slot) {
	if !d.layout().shows(s) {
		d.setFocus(s)
	}
}

// View implements [Mode].
func (d *Debug) View(width, height int) []canvas.Line {
	l, v := d.layout(), d.view()
	d.thread.Pictured, d.threadText.View = l.picture, d.thread.View
	rows := make([]canvas.Line, max(height, 1))
	rows[0] = d.status(width)
	for i, comment := range v.Listing.Comment[:l.comment] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(comment, width-1))
	}
	l.draw(rows, func(s slot, size image.Point) []canvas.Line {
		return pane.Draw(d.panes[s], v, pane.Room{Width: size.X, Height: size.Y, Focused: s == l.focus, Theme: &d.stage.Theme})
	})
	if l.tabs {
		rows[height-1] = l.tabLine()
	}
	return rows
}

func (l layout) tabLine() canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for _, s := range l.order() {
		look, brackets := canvas.Dim, "  "
		if s == l.focus {
			look, brackets = canvas.Accent, "[]"
		} else if l.shows(s) {
			look = canvas.Plain
		}
		row = row.Join(canvas.Text(look, brackets[:1]+paneNames[s]+brackets[1:]).OnClick(s))
	}
	return row
}

// Point gives the focus to the pane under the mouse, and passes the wheel or the click on.
func (d *Debug) Point(m Pointer) Request {
	if s, ok := d.layout().at(m.At); ok {
		if s < threadTextPane {
			d.setFocus(s)
		}
		if m.Wheel != 0 {
			return d.grant(d.panes[s].Press(d.view(), pane.Gesture(m.Wheel)))
		}
	}
	switch target := m.Target.(type) {
	case pane.Click:
		return d.grant(target())
	case slot:
		d.setFocus(target)
	}
	return nil
}
