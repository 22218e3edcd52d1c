package derivation

import (
	"fmt"
	"image"
	"slices"

	"krdbg/internal/words"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

func (s *screen) View(size image.Point) []canvas.Line {
	const axiomsWidth = 64
	rows := []canvas.Line{s.status().Draw(size.X)}
	height := size.Y - 1
	if !mode.IsLarge(size) {
		return append(rows, s.ruleOverChain(size.X, height)...)
	}
	left := s.ruleOverChain(size.X-axiomsWidth, height)
	right := s.axiomsBox().Draw(axiomsWidth, height, false)
	return append(rows, canvas.Beside(left, right)...)
}

func (s *screen) status() status.Line {
	steps := len(s.derivation.Steps)
	place := fmt.Sprintf("step %d of %d", s.shown, steps)
	state := canvas.Text(canvas.Plain, words.Count(steps-s.shown, "step")+" to go")
	switch {
	case s.shown == steps:
		state = canvas.Text(canvas.Yes, "derived")
	case s.stage.AnswersHidden:
		place = fmt.Sprint("step ", s.shown)
		state = canvas.Text(canvas.Strong, questions[s.told])
	}
	return status.Line{
		Name:  canvas.Text(canvas.Strong, "Deriving the "+s.goal),
		Place: canvas.Text(canvas.Plain, place),
		State: state,
	}
}

// questions has what to ask a class, by how much it has been told of the next step.
var questions = [...]string{
	toldNothing: "which axiom is next?",
	toldRule:    "where does it match?",
	toldMatch:   "what does it give?",
}

// ruleOverChain draws the rule of the last step that is shown, and below it all lines so far.
func (s *screen) ruleOverChain(width, height int) []canvas.Line {
	room := width - canvas.BoxSides
	ruleHeight := min(mode.Framed(ruleRows), height)
	chainHeight := height - ruleHeight

	lines := canvas.Numbered(s.shown+1, func(n int) canvas.Line { return s.chainRow(n, room) })
	chain := s.scroll.Show(canvas.Box{Title: "Derivation"}, lines, s.shown, chainHeight-canvas.BoxEnds)
	return slices.Concat(s.ruleBox(room).Draw(width, ruleHeight, false), chain.Draw(width, chainHeight, false))
}

// chainRow writes line n of the derivation, with the rule that gives it. Line 0 is the start.
func (s *screen) chainRow(n, width int) canvas.Line {
	const equals, longestCitation = "= ", "  by unfolding <"
	room := min(width-len(equals)-len(longestCitation), s.widest)
	room = max(room, 1)
	if n == 0 {
		return canvas.Blank(len(equals)).Join(pane.ListExpression(s.derivation.Start).Line(room))
	}

	row := canvas.Text(canvas.Dim, equals).
		Join(s.result(n, proof.Span{}).Line(room).Fit(room)).
		Add(canvas.Plain, "  by "+s.derivation.Steps[n-1].Rule.Citation())
	if n == s.shown {
		row = row.Join(pane.HereMark())
	}
	return row
}

// result lists line n, with what has changed in it picked out. The rest of part, which may be empty, is marked as
// matched.
func (s *screen) result(n int, part proof.Span) pane.Instructions {
	change := s.derivation.Changed(n)
	listing := pane.ListExpression(s.derivation.Line(n))
	listing.Focus = change.Start
	listing.Ink = func(i int) canvas.Ink {
		switch {
		case change.Contains(i):
			return canvas.Changed
		case part.Contains(i):
			return canvas.Matched
		}
		return canvas.Plain
	}
	return listing
}
