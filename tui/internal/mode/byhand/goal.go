package byhand

import (
	"fmt"
	"slices"

	"krdbg/internal/words"
	"krdbg/internal/worksheet"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

// formGoals says what a line in each form is like. The form itself would give the answer away.
var formGoals = [...]string{
	model.First:     "nothing after the repeater",
	model.FirstMin:  "the shortest period and prefix, and nothing after the repeater",
	model.Second:    "no jump lands on a jump or goes a lap too far; nothing after \\\\#n",
	model.SecondMin: "no jump to a jump, no lap too far, shortest period and prefix",
}

// goalRow writes the goal, to stand below the lines. A program is shown from where the present line differs from it.
func (s *screen) goalRow(width int) canvas.Line {
	goal := s.sheet.Goal()
	if goal.Form != nil {
		return canvas.Text(canvas.Padded, "goal: ").Add(canvas.Plain, formGoals[*goal.Form])
	}

	const name = "  goal"
	line := s.sheet.Line()
	listing := pane.ListExpression(goal.To)
	for listing.Focus < min(len(line), len(goal.To)-1) && line[listing.Focus] == goal.To[listing.Focus] {
		listing.Focus++
	}
	sign := canvas.Text(canvas.Padded, "? ")
	return sign.Join(listing.Line(width-sign.Width()-len(name))).Add(canvas.Padded, name)
}

func (s *screen) status() status.Line {
	name := canvas.Text(canvas.Strong, "Derive")
	if form := s.sheet.Goal().Form; form != nil {
		name = canvas.Text(canvas.Strong, "Derive "+form.String())
	}
	if s.sheet.IsDirty() {
		name = name.Add(canvas.Alarm, "*")
	}

	place := words.Count(s.sheet.Done(), "step")
	hints := ", " + words.Count(s.sheet.Hints(), "hint")
	if s.sheet.Count(worksheet.Given) > 0 { // a saved text does not say how many hints it took
		hints += " since opening"
	}
	state := canvas.Text(canvas.Plain, "your move")
	switch {
	case s.sheet.IsDerived():
		place += fmt.Sprintf("%s; krdbg takes %d", hints, s.sheet.OwnSteps())
		state = canvas.Text(canvas.LoudYes, " derived ")
	case s.sheet.Hints() > 0:
		place += hints
	}
	return status.Line{Name: name, Place: canvas.Text(canvas.Plain, place), State: state}
}

// resultBox says that the goal is reached, and how.
func (s *screen) resultBox(width int) canvas.Box {
	reached := "The last line is the goal."
	if form := s.sheet.Goal().Form; form != nil {
		reached = "The last line is a " + form.String() + " form."
	}
	rows := slices.Concat(canvas.Wrap(canvas.Yes, "✓ "+reached, width), canvas.Wrap(canvas.Plain, s.score(), width))
	return canvas.Box{Title: "Done", Rows: rows}
}

// score sets the user's steps against krdbg's own.
func (s *screen) score() string {
	steps, own := s.sheet.Done(), s.sheet.OwnSteps()
	if own == 0 {
		return "So was the first line: there was nothing to derive."
	}

	var others []string
	if given := s.sheet.Count(worksheet.Given); given > 0 {
		others = append(others, fmt.Sprint(given, " read in"))
	}
	if hinted := s.sheet.Count(worksheet.ByHint); hinted > 0 {
		others = append(others, fmt.Sprint(hinted, " by hints"))
	}
	score := "It took " + words.Count(steps, "step")
	if others != nil {
		score += ", " + words.And(others)
	}
	return fmt.Sprintf("%s. krdbg's own way has %s.", score, words.Count(own, "step"))
}
