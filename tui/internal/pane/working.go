package pane

import (
	"fmt"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Working shows the extraction of the thread: an equation for each position that the runs have reached.
type Working struct {
	scroll canvas.Scroller
}

// Follow implements [Pane].
func (p *Working) Follow() { p.scroll = canvas.Scroller{} }

// Press implements [Pane].
func (p *Working) Press(_ session.View, g Gesture) Request {
	p.scroll.Scroll(g.rows())
	return nil
}

// Hints implements [Pane].
func (p *Working) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("scroll"), keys.HintFor("zoom", keys.Zoom)}
}

// Box implements [Pane].
func (p *Working) Box(v session.View, r Room) canvas.Box {
	d := newWorkingDrawing(v, r)
	list := canvas.Numbered(d.working.Len(), nil)
	shown := p.scroll.Window(list, d.marked, r.Height)

	b := canvas.Box{Title: "Working so far", Ink: programInk(v), Rows: d.rows(shown)}
	if v.Run.Thread().Complete() || !v.IsAlone() {
		b.Title = titleFor("Working", v)
	}
	if v.Run.Program().Period() == 0 {
		b.Detail = canvas.Text(canvas.Plain, `with ;#0;\\#1`)
	}
	if len(shown) < d.working.Len() {
		first, last := shown[0]+1, shown[len(shown)-1]+1
		b.Footer = canvas.Text(canvas.Dim, fmt.Sprintf("equations %d to %d of %d", first, last, d.working.Len()))
	}
	return b.MarkMore(list, shown)
}

// A workingDrawing is what one frame of a [Working] is drawn from.
type workingDrawing struct {
	view    session.View
	room    Room
	working *thread.Working

	// These are rows. The first two differ if the last step has gone past the end, and so by a lap.
	arrived int // of the position to which the last step has led
	due     int // of the instruction that is due
	marked  int
}

func newWorkingDrawing(v session.View, r Room) workingDrawing {
	d := workingDrawing{view: v, room: r, working: v.Run.Thread().Working()}
	now := v.Run.Now()
	d.due = d.working.Row(int64(now.Index) + 1)
	d.arrived = d.due
	if last, ok := v.Run.Previous(); ok {
		d.arrived = d.working.Row(int64(last.Index) + 1 + last.Instruction.Advance(last.Reply))
	}

	// A run that the default rule has ended does not execute what is due. And which that is may be the question.
	d.marked = d.due
	if now.Ending == model.DefaultRule || r.Hidden {
		d.marked = d.arrived
	}
	return d
}

// rows writes some equations, with their reasons in one column. An equation that leaves no room goes without its own.
func (d workingDrawing) rows(shown []int) []canvas.Line {
	const gap = 2
	room := d.room.Width - HereMark().Width()
	rows := make([]canvas.Line, len(shown))
	reasons := make([]canvas.Line, len(shown))
	widest, widestReason := 0, 0
	for i, row := range shown {
		rows[i] = d.equation(row)
		reasons[i] = d.reason(row)
		widest = max(widest, rows[i].Width())
		widestReason = max(widestReason, reasons[i].Width())
	}

	column := min(widest+gap, room-widestReason)
	for i, row := range shown {
		start := max(column, rows[i].Width()+1)
		if reasons[i] != nil && start+reasons[i].Width() <= room {
			rows[i] = rows[i].Fit(start).Join(reasons[i])
		}
		rows[i] = rows[i].Cut(room)
		if row == d.marked {
			rows[i] = rows[i].Join(HereMark())
		}
	}
	return rows
}

// isHidden reports whether an equation would answer what happens next.
func (d workingDrawing) isHidden(row int) bool {
	isPresent := row == d.arrived || row == d.due
	return isPresent && d.room.Hidden && d.view.Run.Now().Ending == model.NoEnding
}

func (d workingDrawing) equation(row int) canvas.Line {
	e := d.working.Equation(row)
	ink := canvas.Strong
	if row == d.marked {
		ink = canvas.Current
	}
	equation := canvas.Text(ink, extraction(d.view, e.J-1)).Add(canvas.Plain, " = ")
	if d.isHidden(row) {
		return equation.Add(canvas.Padded, "?")
	}

	equation = equation.Join(rightSide(d.view, d.room.Theme, e))
	if e.Default {
		return equation.Add(canvas.Plain, " = ").Add(canvas.No, "D")
	}
	return equation
}

func (d workingDrawing) reason(row int) canvas.Line {
	e := d.working.Equation(row)
	switch {
	case d.isHidden(row):
		return nil
	case e.Default:
		return canvas.Text(canvas.Padded, "default rule")
	case e.Rule == thread.LapRule:
		return canvas.Text(canvas.Dim, d.lapReason(e))
	}
	return canvas.Text(canvas.Dim, fmt.Sprintf("u%d = %s", e.J, instructionText(e.Instruction)))
}

// lapReason says that a position is past the end and, in a wide pane, how far that makes it go back.
func (d workingDrawing) lapReason(e thread.Equation) string {
	const wide = 52
	reason := fmt.Sprint(e.J, " > ", d.working.LastPosition())
	if d.room.Width < wide {
		return reason
	}
	return reason + ", so " + words.Count(d.working.Laps(e), "lap") + " back"
}

// rightSide writes what an equation says that its position is.
func rightSide(v session.View, theme *canvas.Theme, e thread.Equation) canvas.Line {
	onTrue, onFalse := extraction(v, e.True-1), extraction(v, e.False-1)
	action := canvas.Text(canvas.Strong, quotedName(e.Instruction.Action()))
	switch e.Rule {
	case thread.BasicRule:
		return action.Add(canvas.Plain, " "+theme.Prefix+" "+onTrue)
	case thread.TestRule:
		return postconditional(theme, canvas.Text(canvas.Yes, onTrue), action, canvas.Text(canvas.No, onFalse))
	case thread.TerminationRule:
		return canvas.Text(canvas.Yes, thread.End(e.Instruction).String())
	case thread.DeadlockRule:
		return canvas.Text(canvas.No, "D")
	default:
		return canvas.Text(canvas.Plain, onTrue)
	}
}
