package derivation

import (
	"fmt"
	"image"
	"slices"

	"krdbg/internal/words"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

func (s *screen) View(size image.Point) []canvas.Line {
	rows := []canvas.Line{s.status().Draw(size.X)}
	height := size.Y - 1
	if !mode.IsLarge(size) {
		return append(rows, s.ruleOverChain(size.X, height)...)
	}
	left := s.ruleOverChain(size.X-pane.AxiomsWidth, height)
	right := s.axiomsBox().Draw(pane.AxiomsWidth, height, false)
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
		Name:  canvas.Text(canvas.Strong, "Deriving the "+s.goal.Name),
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

// chainRow writes line n of the derivation, and marks the last step that is shown.
func (s *screen) chainRow(n, width int) canvas.Line {
	row := s.chain.Row(n, width)
	if n > 0 && n == s.shown {
		row = row.Join(pane.HereMark())
	}
	return row
}
