package pane

import (
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
)

// This file draws what the screens that watch a derivation and that make one have in common.

// A Chain writes the lines of a derivation, with their rules in one column.
type Chain struct {
	derivation proof.Derivation
	widest     int // the width of its widest line, after which the rules are cited
}

// NewChain measures a derivation.
func NewChain(d proof.Derivation) Chain {
	const widerThanAnyScreen = 500
	c := Chain{derivation: d}
	for n := range len(d.Steps) + 1 {
		line := ListExpression(d.Line(n)).Line(widerThanAnyScreen)
		c.widest = max(c.widest, line.Width())
	}
	return c
}

// Row writes line n, with the rule that gives it. Line 0 is the start. It leaves room for a [HereMark].
func (c Chain) Row(n, width int) canvas.Line {
	const equals, longestCitation = "= ", "  by unfolding <"
	room := min(width-len(equals)-len(longestCitation), c.widest)
	room = max(room, 1)
	if n == 0 {
		return canvas.Blank(len(equals)).Join(ListExpression(c.derivation.Start).Line(room))
	}
	step := c.derivation.Steps[n-1]
	return canvas.Text(canvas.Dim, equals).
		Join(ListResult(step, proof.Span{}).Line(room).Fit(room)).
		Add(canvas.Plain, "  by "+step.Rule.Citation())
}

// ListResult lists the result of a step, with what has changed in it picked out.
// The rest of part, which may be empty, is marked as matched.
func ListResult(step proof.Step, part proof.Span) Instructions {
	change := step.Changed()
	listing := ListExpression(step.Result)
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

// AxiomsWidth is how wide the box of the axioms must be.
const AxiomsWidth = 64

// AxiomsBox lists all rules, and picks one out unless that is 0. A click on a rule has the [RuleTarget].
func AxiomsBox(picked proof.Rule) canvas.Box {
	box := canvas.Box{Title: "The axioms"}
	for _, rule := range proof.Rules() {
		ink := canvas.Strong
		if rule == picked {
			ink = canvas.Current
		}
		left, right := rule.Shape()
		box.Rows = append(box.Rows,
			canvas.Text(ink, rule.Citation()).Add(canvas.Dim, " "+rule.Gist()).OnClick(RuleTarget(rule)),
			canvas.Text(canvas.Matched, "    "+left).OnClick(RuleTarget(rule)),
			canvas.Text(canvas.Matched, "  = "+right).OnClick(RuleTarget(rule)),
			nil,
		)
	}
	return box
}

// A RuleTarget is what a click on a rule means.
type RuleTarget proof.Rule

// IsTarget implements [canvas.Target].
func (RuleTarget) IsTarget() {}
