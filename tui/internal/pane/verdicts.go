package pane

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Verdicts shows the three equivalences of two compared programs.
type Verdicts struct{}

// Follow implements [Pane].
func (Verdicts) Follow() {}

// Press implements [Pane].
func (Verdicts) Press(session.View, Gesture) Request { return nil }

// Hints implements [Pane].
func (Verdicts) Hints(session.View) []keys.Hint { return nil }

// Box implements [Pane].
func (Verdicts) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Verdicts", Rows: []canvas.Line{r.Theme.Working("deciding")}}
	if v.Run.InUse() {
		b.Detail = canvas.Text(canvas.Plain, "under services, by what can be seen")
	}
	if v.Whole.Verdict != nil {
		b.Rows = verdictRows(v.Whole.Verdict.Verdict, v.Whole.Verdict.Undecided, r.Width, r.Height)
	}
	return b
}

// verdictRows has a row for each equivalence, or two if there is room.
func verdictRows(v thread.Verdict, undecided error, width, height int) []canvas.Line {
	const nameWidth = len("behaviourally equivalent  ")
	var rows []canvas.Line
	row := func(relation string, why canvas.Line) {
		verdict := canvas.Text(canvas.Plain, relation).Fit(nameWidth).Add(canvas.Yes, "✓ yes")
		if why != nil {
			verdict[len(verdict)-1] = canvas.NewSpan(canvas.No, "✗ no  ")
		}
		if height >= 6 {
			rows = append(rows, verdict, canvas.Blank(2).Join(why))
		} else {
			rows = append(rows, verdict.Join(why))
		}
	}
	if height < 6 {
		width -= nameWidth + len("x no")
	}
	row("single-pass congruent", differenceText(v.SinglePass, ""))
	row("structurally congruent", differenceText(v.Structural, " in second-min"))
	if undecided != nil {
		why, _, _ := strings.Cut(undecided.Error(), "\n")
		if _, grows, ok := strings.Cut(why, ": "); ok && height < 6 {
			why = grows
		}
		rows = append(rows, canvas.Text(canvas.Plain, "behaviourally equivalent").Fit(nameWidth).Add(canvas.Padded, "? not known"))
		if height < 6 {
			rows[2] = rows[2].Add(canvas.Dim, ": "+why)
		}
		return append(rows, canvas.Indent(canvas.Wrap(canvas.Dim, why, width-2), 2)...)
	}
	row("behaviourally equivalent", witnessText(v.Behaviour, width-2))
	return rows
}

func differenceText(d *model.Difference, of string) canvas.Line {
	if d == nil {
		return nil
	}
	at := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return instructionText(p.At(i))
		}
		return "the end"
	}
	return canvas.Text(canvas.Dim, fmt.Sprintf("j = %d%s: ", d.J, of)).Add(canvas.Plain, at(d.Left)).Add(canvas.Dim, " vs ").Add(canvas.Plain, at(d.Right))
}

func witnessText(w *thread.Witness, width int) canvas.Line {
	if w == nil {
		return nil
	}
	next := canvas.Text(canvas.Plain, canvas.Clip(w.Left.String(), NameWidth)).Add(canvas.Dim, " vs ").Add(canvas.Plain, canvas.Clip(w.Right.String(), NameWidth))
	if len(w.Trace) == 0 {
		return canvas.Text(canvas.Dim, "at once: ").Join(next)
	}
	var moves canvas.Line
	for _, move := range w.Trace {
		if moves = moves.Join(canvas.Blank(1), moveText(move.Action, move.Reply, move.Heeded)); moves.Width()+next.Width()+7 > width {
			moves = canvas.Text(canvas.Plain, " "+canvas.Count(len(w.Trace), "action"))
			break
		}
	}
	return canvas.Text(canvas.Dim, "after").Join(moves).Add(canvas.Dim, ", ").Join(next)
}
