package pane

import (
	"fmt"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Verdicts shows which relations hold between two compared programs.
type Verdicts struct{}

// Follow implements [Pane].
func (Verdicts) Follow() {}

// Press implements [Pane].
func (Verdicts) Press(session.View, Gesture) Request { return nil }

// Hints implements [Pane].
func (Verdicts) Hints(session.View) []keys.Hint { return nil }

// Box implements [Pane].
func (Verdicts) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Verdicts"}
	if v.Run.InUse() {
		b.Detail = canvas.Text(canvas.Plain, "under services, by what can be seen")
	}
	if r.Hidden {
		b.Rows = hiddenRows("them")
		return b
	}
	if v.Shared.Comparison == nil {
		b.Rows = []canvas.Line{r.Theme.Working("deciding")}
		return b
	}
	b.Rows = verdictRows(v, r.Width, r.Height)
	return b
}

const (
	behavioural   = "behaviourally equivalent"
	relationWidth = len(behavioural) + 2 // the longest of the names, and a gap
	reasonIndent  = 2
)

// relationsShown returns how many relations have a verdict. Under services, behavioural congruence has none.
func relationsShown(v session.View) int {
	if v.Run.InUse() {
		return 3
	}
	return 4
}

// A verdictTable is the rows of [Verdicts], as they are being written.
type verdictTable struct {
	rows  []canvas.Line
	roomy bool // whether each reason has a row of its own
}

// verdictRows returns a row for each equivalence, or two if there is room.
func verdictRows(view session.View, width, height int) []canvas.Line {
	comparison := view.Shared.Comparison
	v, undecided := comparison.Verdict, comparison.Undecided
	t := verdictTable{roomy: height >= 2*relationsShown(view)}
	reasonWidth := width - reasonIndent
	if !t.roomy {
		reasonWidth -= relationWidth + len("x no")
	}

	t.add("single-pass congruent", differenceText(v.SinglePass, ""))
	t.add("structurally congruent", differenceText(v.Structural, " in second-min"))
	if !view.Run.InUse() {
		t.add("behaviourally congruent", separationText(comparison.Separation, reasonWidth))
	}
	if undecided != nil {
		t.addUndecided(behavioural, undecided, reasonWidth)
	} else {
		t.add(behavioural, witnessText(v.Behaviour, reasonWidth))
	}
	return t.rows
}

// add adds the row of a relation: yes if whyNot is nil, and otherwise no, with that reason.
func (t *verdictTable) add(relation string, whyNot canvas.Line) {
	row := canvas.Text(canvas.Plain, relation).Fit(relationWidth)
	if whyNot == nil {
		row = row.Add(canvas.Yes, "✓ yes")
	} else {
		row = row.Add(canvas.No, "✗ no  ")
	}

	if t.roomy {
		t.rows = append(t.rows, row, canvas.Blank(reasonIndent).Join(whyNot))
	} else {
		t.rows = append(t.rows, row.Join(whyNot))
	}
}

// addUndecided says why it is not known whether a relation holds.
func (t *verdictTable) addUndecided(relation string, undecided error, width int) {
	why, _ := fault.Split(undecided)
	row := canvas.Text(canvas.Plain, relation).Fit(relationWidth).Add(canvas.Padded, "? not known")
	if !t.roomy {
		// If the cause has a colon, the part after it says the most.
		if _, detail, ok := strings.Cut(why, ": "); ok {
			why = detail
		}
		row = row.Add(canvas.Dim, ": "+why)
	}
	t.rows = append(t.rows, row)
	t.rows = append(t.rows, canvas.Indent(canvas.Wrap(canvas.Dim, why, width), reasonIndent)...)
}

// differenceText says at which position two programs differ, or returns nil if they do not.
func differenceText(d *model.Difference, where string) canvas.Line {
	if d == nil {
		return nil
	}
	at := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return instructionText(p.At(i))
		}
		return "the end"
	}
	return canvas.Text(canvas.Dim, fmt.Sprintf("j = %d%s: ", d.J, where)).Join(versus(at(d.Left), at(d.Right)))
}

// separationText says in which context two programs part, and how. It returns nil if there is none.
func separationText(s *thread.Separation, width int) canvas.Line {
	if s == nil {
		return nil
	}
	if s.Context == (thread.Context{Jump: 1}) { // which changes nothing, so the next row has the witness
		return canvas.Text(canvas.Dim, "not even equivalent")
	}
	context := canvas.Text(canvas.Dim, "in ").Add(canvas.Plain, grade.InContext(s.Context, "X")).Add(canvas.Dim, ", ")
	return context.Join(witnessText(s.Witness, width-context.Width()))
}

// witnessText says after which actions two threads diverge, and how. It returns nil if they do not.
func witnessText(w *thread.Witness, width int) canvas.Line {
	if w == nil {
		return nil
	}
	parting := versus(canvas.Clip(w.Left.String(), NameWidth), canvas.Clip(w.Right.String(), NameWidth))
	if len(w.Trace) == 0 {
		return canvas.Text(canvas.Dim, "at once: ").Join(parting)
	}
	const after, comma = "after", ", "
	moves := witnessMoves(w, width-len(after)-len(comma)-parting.Width())
	return canvas.Text(canvas.Dim, after).Join(moves).Add(canvas.Dim, comma).Join(parting)
}

// witnessMoves writes the moves of a witness, each after a space. If they do not fit, it counts them.
func witnessMoves(w *thread.Witness, width int) canvas.Line {
	var moves canvas.Line
	for _, move := range w.Trace {
		moves = moves.Join(canvas.Blank(1), moveText(move.Action, move.Reply, move.Heeded))
		if moves.Width() > width {
			return canvas.Text(canvas.Plain, " "+words.Count(len(w.Trace), "action"))
		}
	}
	return moves
}
