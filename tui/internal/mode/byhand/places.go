package byhand

import (
	"fmt"
	"slices"

	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
)

// places lists where a rule fits a line.
type places struct {
	rule  proof.Rule
	line  model.Expression
	moves []proof.Move
	extra *proof.Step // a hint's step that is not among the moves, and comes after them; or nil

	lineBefore model.Expression // or nil
	whyNot     string           // if there are no moves
	chosen     int
	hinted     int // the place that a hint has pointed out, or canvas.None
	scroll     canvas.Scroller
}

// A placeTarget is what a click on a place means: its number in the list.
type placeTarget int

// IsTarget implements [canvas.Target].
func (placeTarget) IsTarget() {}

func newPlaces(rule proof.Rule, line model.Expression) *places {
	p := &places{rule: rule, line: line, moves: proof.Moves(rule, line), hinted: canvas.None}
	if len(p.moves) == 0 {
		p.whyNot = proof.WhyNot(rule, line)
	}
	return p
}

func (p *places) count() int {
	if p.extra != nil {
		return len(p.moves) + 1
	}
	return len(p.moves)
}

// step returns the step at a place.
func (p *places) step(i int) proof.Step {
	if i == len(p.moves) {
		return *p.extra
	}
	return p.moves[i].Step()
}

func (p *places) moveBy(rows int) { p.chosen = max(min(p.chosen+rows, p.count()-1), 0) }

// pointOut chooses the place of a hint's step. That may add more than any move does, and is then listed as well.
func (p *places) pointOut(step proof.Step) {
	isIt := func(m proof.Move) bool {
		return m.Matched == step.Matched && slices.Equal(m.Step().Result, step.Result)
	}
	p.chosen = slices.IndexFunc(p.moves, isIt)
	if p.chosen < 0 {
		p.chosen = len(p.moves)
		p.extra = &step
	}
	p.hinted = p.chosen
}

// box lists the places, or says why there is none.
func (p *places) box(width, height int) canvas.Box {
	if p.count() == 0 {
		return canvas.Box{Title: "It fits nowhere", Rows: canvas.Wrap(canvas.Plain, p.whyNot, width)}
	}

	list := canvas.Numbered(p.count(), nil)
	shown := p.scroll.SteadyWindow(list, p.chosen, height)
	box := canvas.Box{Title: "Where it fits, and what it gives", Rows: p.rows(shown, width)}
	box.Footer = canvas.Text(canvas.Dim, fmt.Sprintf("place %d of %d", p.chosen+1, p.count()))
	if slices.Equal(p.step(p.chosen).Result, p.lineBefore) {
		box.Footer = box.Footer.Add(canvas.Dim, " · ").Add(canvas.Padded, "this leads back to the line before")
	}
	return box.MarkMore(list, shown)
}

// rows writes some places in three columns: where the match starts, the result, and the values.
func (p *places) rows(shown []int, width int) []canvas.Line {
	const gap, leastResult = 2, 30
	startWidth := canvas.Width(fmt.Sprint("▸ at ", len(p.line))) + gap

	steps := make([]proof.Step, len(shown))
	uses := make([]canvas.Line, len(shown))
	widestUse := 0
	for row, i := range shown {
		steps[row] = p.step(i)
		uses[row] = p.useText(i, steps[row])
		widestUse = max(widestUse, uses[row].Width())
	}

	room := max(width-startWidth-gap-widestUse, min(leastResult, width-startWidth))
	results := make([]canvas.Line, len(shown))
	widestResult := 0
	for row, step := range steps {
		results[row] = pane.ListResult(step, proof.Span{}).Line(room)
		widestResult = max(widestResult, results[row].Width())
	}

	rows := make([]canvas.Line, len(shown))
	for row, i := range shown {
		start := p.startText(i, steps[row]).Fit(startWidth)
		rows[row] = start.Join(results[row].Fit(widestResult+gap), uses[row]).Fit(width).OnClick(placeTarget(i))
	}
	return rows
}

// startText says at which position a place starts, and marks the chosen one.
func (p *places) startText(i int, step proof.Step) canvas.Line {
	at := fmt.Sprint("at ", step.Matched.Start+1)
	if i == p.chosen {
		return canvas.Text(canvas.Accent, "▸ ").Add(canvas.Current, at)
	}
	return canvas.Text(canvas.Plain, "  "+at)
}

// useText gives the values at a place, and marks the one that a hint has pointed out.
func (p *places) useText(i int, step proof.Step) canvas.Line {
	use := canvas.Text(canvas.Dim, tell.Use(p.line, step))
	if i == p.hinted {
		return canvas.Text(canvas.Padded, "hint: ").Join(use)
	}
	return use
}
