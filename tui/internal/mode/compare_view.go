package mode

import (
	"fmt"
	"image"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// The panes of a comparison.
const (
	tapeOfA slot = iota
	tapeOfB
	sharedReplies
	threadOfA
	threadOfB
	sharedVerdicts
	sharedTrace
)

// A pairRun is A's run, but lists the actions of both programs.
type pairRun struct {
	session.Run
	pair *debugger.Pair
}

func (r pairRun) Actions() []model.Action {
	actions, _ := r.pair.AllActions()
	return actions
}

func (r pairRun) Tested() []model.Action {
	actions, tested := r.pair.AllActions()
	return actions[:tested]
}

// view returns what a pane reads.
func (c *compare) view(s slot) session.View {
	switch s {
	case tapeOfB, threadOfB:
		return c.sides[1].View
	case sharedReplies:
		return session.View{Run: pairRun{c.pair.Left, c.pair}}
	default:
		return c.sides[0].View
	}
}

func (c *compare) pictured() bool { return isLarge(c.stage.Size) != c.otherThread }

func (c *compare) layout() layout {
	size := c.stage.Size
	l, a := layout{needs: needs{focus: c.focus}}, area{image.Rect(0, 1, size.X, max(size.Y, 1))}
	threads := func(a area) {
		l.place(a.left(a.Dx()/2), threadOfA)
		l.place(a, threadOfB)
	}
	tall := pane.TapeHeight
	if a.Dy() < 2*tall+framed(3) {
		tall -= 2
	}
	if isLarge(size) || !c.otherThread {
		l.place(a.top(tall), tapeOfA)
		l.place(a.top(tall), tapeOfB)
	} else {
		threads(a.top(2 * tall))
	}
	_, tested := c.pair.AllActions()
	if isLarge(size) {
		threads(a.left(a.Dx() - max(a.Dx()*2/5, 62)))
		l.place(a.top(framed(6)), sharedVerdicts)
		l.place(a.top(min(framed(max(tested, 2)), a.Dy()/2)), sharedReplies)
		l.place(a, sharedTrace)
		return l
	}
	l.place(a.top(framed(3)), sharedVerdicts, sharedReplies)
	if a.Dy() >= framed(1) {
		if tested > 0 && c.focus != sharedReplies && size.X >= mediumSize.X {
			l.place(a.left(leftColumn(size.X)), sharedTrace)
			l.place(a, sharedReplies)
		} else {
			l.place(a, sharedTrace)
		}
	}
	return l
}

func (c *compare) View(width, height int) []canvas.Line {
	left, right := c.pair.Left.Now(), c.pair.Right.Now()
	place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", c.pair.Actions(), left.J)).Add(canvas.Dim, " and ").Add(canvas.Plain, right.J.String())
	rows := make([]canvas.Line, max(height, 1))
	rows[0] = statusLine(canvas.Text(canvas.Strong, "compare"), place, nil, c.state(), width)
	for i := range c.given {
		if c.tapes[i].Title = string(rune('A' + i)); c.given[i].Named {
			c.tapes[i].Title += ": " + shortName(c.given[i].Source.Text.Name, width)
		}
		c.threads[i].Pictured = c.pictured()
	}
	c.layout().draw(rows, func(s slot, size image.Point) []canvas.Line {
		b, room := canvas.Box{Title: "Verdicts", Rows: []canvas.Line{c.stage.Theme.Working("deciding")}}, size.X-canvas.BoxSides
		switch {
		case s < sharedVerdicts:
			return pane.Draw(c.panes[s], c.view(s), pane.Room{Width: size.X, Height: size.Y, Focused: s == c.focus && c.focusChosen, Theme: &c.stage.Theme})
		case s == sharedTrace:
			b = canvas.Box{Title: "Trace", Rows: pane.PairTrace(c.sides[0].View, c.sides[1].View, c.pair.Recorded(), room, size.Y-canvas.BoxEnds)}
		case c.verdict != nil:
			b.Rows = pane.Verdicts(*c.verdict, room, size.Y-canvas.BoxEnds)
		}
		return b.Draw(size.X, size.Y, false)
	})
	return rows
}

// doing says what a program does next.
func doing(v session.View) string {
	if mark := pane.EndingMark(v.Run); mark != nil {
		return "is " + mark[0].Text
	}
	return "does " + pane.ActionName(v.Run.Instruction().Action())
}

func (c *compare) state() canvas.Line {
	var state canvas.Line
	if c.stop == debugger.Breakpoint {
		state = canvas.Text(canvas.Alarm, "breakpoint ")
	}
	a := c.pair.Left.Instruction().Action()
	switch reply, known := c.pair.Planned(); {
	case c.running:
		return running()
	case c.pair.Parted():
		return canvas.Text(canvas.Alarm, "they part: ").Add(canvas.Strong, "A "+doing(c.sides[0].View)+", B "+doing(c.sides[1].View))
	case c.pair.Over():
		return canvas.Text(canvas.Plain, "both end in ").Join(pane.EndingMark(c.pair.Left))
	case !c.pair.Tests():
		return state.Add(canvas.Plain, "next: both do "+pane.ActionName(a))
	case known:
		return state.Join(foreseen(a, reply))
	}
	return state.Join(question(a))
}
