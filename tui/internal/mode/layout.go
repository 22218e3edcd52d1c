package tui

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"

	tea "github.com/charmbracelet/bubbletea"
)

// A pane is a part of the debugger that can have the focus.
type pane uint8

const (
	tapePane pane = iota
	threadPane
	formsPane
	tracePane
	repliesPane
	sourcePane
	panes
)

var paneNames = [panes]string{"Tape", "Thread", "Forms", "Trace", "Replies", "Source"}

// A layout places panes under the status line. It depends on the size and the
// program but not on the run, so nothing moves between steps.
type layout struct {
	comment int // rows of the opening comment
	tabs    bool
	boxes   []placed // row by row from the left
}

type placed struct {
	pane
	image.Rectangle
}

func (l *layout) place(p pane, x, y, width, height int) {
	l.boxes = append(l.boxes, placed{p, image.Rect(x, y, x+max(width, 0), y+max(height, 0))})
}

// The least sizes for all panes at once, and for the source as well.
var (
	mediumSize = image.Pt(72, 19)
	largeSize  = image.Pt(120, 33)
)

func (d *debugMode) layout(width, height int) layout {
	var l layout
	large := width >= largeSize.X && height >= largeSize.Y
	if !large && !d.zoomed && !d.noComment && height >= mediumSize.Y+2+commentRows {
		l.comment = len(d.comment)
	}
	y := 1 + l.comment
	switch {
	case d.zoomed:
		l.place(d.focus, 0, y, width, height-y)
	case width < mediumSize.X || height < mediumSize.Y:
		l.small(d.focus, width, y, height)
	case large:
		l.large(width, y, height, len(d.Tested()), len(d.lines))
	default:
		l.medium(d.focus, width, y, height, len(d.Tested()))
	}
	return l
}

// small shows the tape and one other pane, or just one pane, over a row of tabs.
func (l *layout) small(focus pane, width, y, height int) {
	if l.tabs = height-y > tapeHeight-1; l.tabs {
		height--
	}
	if height-y >= tapeHeight+canvas.BoxEnds+2 {
		l.place(tapePane, 0, y, width, tapeHeight)
		y, focus = y+tapeHeight, max(focus, threadPane)
	}
	l.place(focus, 0, y, width, height-y)
}

// leftColumn leaves the right one, at 80 columns, just room for the names of all four forms.
func leftColumn(width int) int { return width * 37 / 80 }

// medium is the layout for a projector. The source covers the lower panes while it has the focus.
func (l *layout) medium(focus pane, width, y, height, tested int) {
	l.place(tapePane, 0, y, width, tapeHeight)
	y += tapeHeight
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
	l.place(tapePane, 0, y, width, tapeHeight+1)
	y += tapeHeight + 1
	room := height - y
	right := max(width/2, 88) // a source line of 80 characters fits
	left, trace := width-right, max(room/3, traceTableRows+canvas.BoxEnds)
	replies := min(max(tested, 3)+canvas.BoxEnds, room/3)
	source := min(max(sourceLines, 6)+canvas.BoxEnds, room-replies-5-canvas.BoxEnds, room/2)
	l.place(threadPane, 0, y, left, room-trace)
	l.place(tracePane, 0, height-trace, left, trace)
	l.place(sourcePane, left, y, right, source)
	l.place(formsPane, left, y+source, right, room-source-replies)
	l.place(repliesPane, left, height-replies, right, replies)
}

func (d *debugMode) view(width, height int) []canvas.Line {
	l := d.layout(width, height)
	rows := make([]canvas.Line, max(height, 1))
	rows[0] = d.status(width)
	for i, comment := range d.comment[:l.comment] {
		rows[1+i] = canvas.Text(canvas.Plain, " "+canvas.Clip(comment, width-1))
	}
	for _, p := range l.boxes {
		for i, row := range d.drawPane(p.pane, p.Dx(), p.Dy()) {
			rows[p.Min.Y+i] = append(rows[p.Min.Y+i], row...)
		}
	}
	if l.tabs {
		rows[height-1] = d.tabs(l)
	}
	return rows
}

func (d *debugMode) drawPane(p pane, width, height int) []canvas.Line {
	boxes := [panes]func(width, height int) canvas.Box{d.tapeBox, d.threadBox, d.formsBox, d.traceBox, d.repliesBox, d.sourceBox}
	return boxes[p](max(width-canvas.BoxSides, 1), max(height-canvas.BoxEnds, 1)).Draw(width, height, d.focused(p))
}

func (d *debugMode) tapeBox(width, height int) canvas.Box {
	return tape{d.session, &d.Theme, d.cursor, func(index int) tea.Cmd {
		d.SetBreakpointAt(index, !d.BreakpointAt(index))
		return nil
	}}.box(paneNames[tapePane], width, height)
}

func (d *debugMode) tabs(l layout) canvas.Line {
	row := canvas.Text(canvas.Accent, " tab ")
	for p := range panes {
		look, brackets := canvas.Dim, "  "
		if p == d.focus {
			look, brackets = canvas.Accent, "[]"
		} else if slices.ContainsFunc(l.boxes, func(b placed) bool { return b.pane == p }) {
			look = canvas.Plain
		}
		row = row.Join(canvas.Text(look, brackets[:1]+paneNames[p]+brackets[1:]).OnClick(clicked(func() tea.Cmd {
			d.focus = p
			return nil
		})))
	}
	return row
}

// point gives the focus to the pane under the mouse, and scrolls it if the wheel turned.
func (d *debugMode) point(x, y, wheel int) tea.Cmd {
	for _, p := range d.layout(d.width, d.height-1).boxes {
		if image.Pt(x, y).In(p.Rectangle) {
			if d.focus = p.pane; wheel != 0 {
				return d.moveInPane(wheel)
			}
		}
	}
	return nil
}
