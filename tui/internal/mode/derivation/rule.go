package derivation

import (
	"krdbg/internal/tell"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
)

// The rule's box has so many rows. Some have a label, in a column of this width.
const (
	ruleRows   = 9
	labelWidth = len("matches  ")
)

// ruleBox explains the last step that is shown: its rule's shape, what that matches and what it gives.
// Before the first step it shows the program to start from.
func (s *screen) ruleBox(width int) canvas.Box {
	n, told := s.latest()
	if n == 0 {
		return canvas.Box{
			Title:  "Start",
			Detail: canvas.Text(canvas.Plain, "which axiom applies?"),
			Rows:   pane.ListExpression(s.derivation.Start).Rows(width, ruleRows),
		}
	}

	step := s.derivation.Steps[n-1]
	box := canvas.Box{Title: tell.RuleName(step.Rule), Detail: canvas.Text(canvas.Plain, step.Rule.Gist())}
	from, to := step.Rule.Shape()
	if step.Backward {
		from, to = to, from
		box.Footer = canvas.Text(canvas.Dim, "the paper states it from right to left")
	}

	match := canvas.Text(canvas.Padded, "?")
	result := match
	if told >= toldMatch {
		match = s.match(n).Line(width - labelWidth)
	}
	if told == toldResult {
		result = pane.ListResult(step, step.Made).Line(width - labelWidth)
	}
	box.Rows = []canvas.Line{
		nil,
		labelled("shape", canvas.Text(canvas.Accent, from)),
		labelled("       =", canvas.Text(canvas.Accent, to)),
		nil,
		labelled("matches", match),
		labelled("", match.Underlining()),
		labelled("gives", result),
		labelled("", result.Underlining()),
	}
	return box
}

func labelled(label string, value canvas.Line) canvas.Line {
	return canvas.Text(canvas.Dim, label).Fit(labelWidth).Join(value)
}

// match lists the line before line n, and picks out what the step between them matches.
func (s *screen) match(n int) pane.Instructions {
	matched := s.derivation.Steps[n-1].Matched
	listing := pane.ListExpression(s.derivation.Line(n - 1))
	listing.Focus = min(s.derivation.Changed(n).Start, matched.End-1)
	listing.Ink = func(i int) canvas.Ink {
		if matched.Contains(i) {
			return canvas.Matched
		}
		return canvas.Plain
	}
	return listing
}

// axiomsBox lists all rules, and picks out the one that was just used.
func (s *screen) axiomsBox() canvas.Box {
	var used proof.Rule
	if n, _ := s.latest(); n > 0 {
		used = s.derivation.Steps[n-1].Rule
	}
	return pane.AxiomsBox(used)
}
