package mode

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A slot is a pane's place in the order of the focus.
type slot uint8

const (
	tapePane slot = iota
	threadPane
	formsPane
	tracePane
	repliesPane
	sourcePane
	slots
)

var paneNames = [slots]string{"Tape", "Thread", "Forms", "Trace", "Replies", "Source"}

// A layout places panes under the status line. It depends on the size and the
// program but not on the run, so nothing moves between steps.
type layout struct {
	comment int // rows of the opening comment
	tabs    bool
	boxes   []placed // row by row from the left
}

type placed struct {
	slot
	image.Rectangle
}

func (l *layout) place(p slot, x, y, width, height int) {
	l.boxes = append(l.boxes, placed{p, image.Rect(x, y, x+max(width, 0), y+max(height, 0))})
}

func (l layout) shows(s slot) bool {
	return slices.ContainsFunc(l.boxes, func(p placed) bool { return p.slot == s })
}

// The least sizes for all panes at once, and for the source as well.
var (
	mediumSize = image.Pt(72, 19)
	largeSize  = image.Pt(120, 33)
)

func (d *Debug) layout(width, height int) layout {
	var l layout
	large := width >= largeSize.X && height >= largeSize.Y
	if !large && !d.zoomed && !d.stage.NoComment && height >= mediumSize.Y+2+session.CommentRows {
		l.comment = len(d.view().Comment)
	}
	y := 1 + l.comment
	switch {
	case d.zoomed:
		l.place(d.focus, 0, y, width, height-y)
	case width < mediumSize.X || height < mediumSize.Y:
		l.small(d.focus, width, y, height)
	case large:
		l.large(width, y, height, len(d.view().Run.Tested()), len(d.view().Lines))
	default:
		l.medium(d.focus, width, y, height, len(d.view().Run.Tested()))
	}
	return l
}

// small shows the tape and one other pane, or just one pane, over a row of tabs.
func (l *layout) small(focus slot, width, y, height int) {
	if l.tabs = height-y > pane.TapeHeight-1; l.tabs {
		height--
	}
	if height-y >= pane.TapeHeight+canvas.BoxEnds+2 {
		l.place(tapePane, 0, y, width, pane.TapeHeight)
		y, focus = y+pane.TapeHeight, max(focus, threadPane)
	}
	l.place(focus, 0, y, width, height-y)
}

// leftColumn leaves the right one, at 80 columns, just room for the names of all four forms.
func leftColumn(width int) int { return width * 37 / 80 }

// medium is the layout for a projector. The source covers the lower panes while it has the focus.
func (l *layout) medium(focus slot, width, y, height, tested int) {
	l.place(tapePane, 0, y, width, pane.TapeHeight)
	y += pane.TapeHeight
	room := height - y
	if focus == sourcePane {
		l.place(sourcePane, 0, y, width, room)
		return
	}
	left := leftColumn(width)
	trace, replies := 2+canvas.BoxEnds, min(max(tested, 2)+canvas.BoxEnds, max(room-5-canvas.BoxEnds, 3), room/2)
	l.place(threadPane, 0, y, left, room-trace)
	l.place(tracePane, 0, height-trace, left, trace)
	l.place(formsPane, left, y, width-left, room-replies)
	l.place(repliesPane, left, height-replies, width-left, replies)
}

func (l *layout) large(width, y, height, tested, sourceLines int) {
	l.place(tapePane, 0, y, width, pane.TapeHeight+1)
	y += pane.TapeHeight + 1
	room := height - y
	right := max(width/2, 88) // a source line of 80 characters fits
	left, trace := width-right, max(room/3, pane.TraceTableRows+canvas.BoxEnds)
	replies := min(max(tested, 3)+canvas.BoxEnds, room/3)
	source := min(max(sourceLines, 6)+canvas.BoxEnds, room-replies-5-canvas.BoxEnds, room/2)
	l.place(threadPane, 0, y, left, room-trace)
	l.place(tracePane, 0, height-trace, left, trace)
	l.place(sourcePane, left, y, right, source)
	l.place(formsPane, left, y+source, right, room-source-replies)
	l.place(repliesPane, left, height-replies, right, replies)
}

// View implements [Mode].
func (d *Debug) View(width, height int) []canvas.Line {
	l := d.layout(width, height)
	rows := make([]canvas.Line, max(height, 1))
	rows[0] = d.status(width)
	for i, comment := range d.view().Comment[:l.comment] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(comment, width-1))
	}
	for _, p := range l.boxes {
		for i, row := range pane.Draw(d.panes[p.slot], d.view(), pane.Room{Width: p.Dx(), Height: p.Dy(), Focused: p.slot == d.focus, Theme: &d.stage.Theme}) {
			rows[p.Min.Y+i] = append(rows[p.Min.Y+i], row...)
		}
	}
	if l.tabs {
		rows[height-1] = d.tabs(l)
	}
	return rows
}

func (d *Debug) tabs(l layout) canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for p := range slots {
		look, brackets := canvas.Dim, "  "
		if p == d.focus {
			look, brackets = canvas.Accent, "[]"
		} else if l.shows(p) {
			look = canvas.Plain
		}
		row = row.Join(canvas.Text(look, brackets[:1]+paneNames[p]+brackets[1:]).OnClick(p))
	}
	return row
}

// Point gives the focus to the pane under the mouse, and passes the wheel or the click on.
func (d *Debug) Point(m Pointer) Request {
	for _, p := range d.layout(d.stage.Size.X, d.stage.Size.Y).boxes {
		if m.At.In(p.Rectangle) {
			if d.focus = p.slot; m.Wheel != 0 {
				return d.gesture(pane.Gesture(m.Wheel))
			}
		}
	}
	switch target := m.Target.(type) {
	case pane.Click:
		return d.grant(target())
	case slot:
		d.focus = target
	}
	return nil
}

func (slot) IsTarget() {}
