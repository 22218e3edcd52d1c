package byhand

import (
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
)

// keyOf returns the key that chooses a rule.
func keyOf(r proof.Rule) string { return r.String()[:1] }

// shortNames has a word or two for each rule, so that all fit in one row.
var shortNames = [...]string{
	proof.Axiom1: "power",
	proof.Axiom2: "drop",
	proof.Axiom3: "rotate",
	proof.Axiom4: "to #0",
	proof.Axiom5: "chain",
	proof.Axiom6: "laps",
	proof.Axiom7: "entry",
	proof.Unfold: "unfold",
}

// chosenRule returns the rule that is chosen, or 0.
func (s *screen) chosenRule() proof.Rule {
	if s.places == nil {
		return 0
	}
	return s.places.rule
}

// ruleTabs names all rules in one row, and picks out the chosen one. If they do not fit, only that keeps its name.
func (s *screen) ruleTabs(width int) canvas.Line {
	var named, bare canvas.Line
	for _, rule := range proof.Rules() {
		target := pane.RuleTarget(rule)
		key := canvas.Text(canvas.Accent, " "+keyOf(rule)+" ")
		tab := key.Add(canvas.Plain, shortNames[rule]+" ")
		if rule == s.chosenRule() {
			tab = canvas.Text(canvas.Current, "["+keyOf(rule)+" "+shortNames[rule]+"]")
			key = tab
		}
		named = named.Join(tab.OnClick(target))
		bare = bare.Join(key.OnClick(target))
	}
	if named.Width() > width {
		return bare
	}
	return named
}

// menuBox says what each rule is for, while none is chosen.
func menuBox() canvas.Box {
	box := canvas.Box{Title: "Choose a rule", Detail: canvas.Text(canvas.Plain, "its key shows where it fits")}
	for _, rule := range proof.Rules() {
		name := canvas.Text(canvas.Strong, shortNames[rule]).Fit(len("unfold  "))
		row := canvas.Text(canvas.Accent, keyOf(rule)+"  ").Join(name).Add(canvas.Plain, rule.Gist())
		box.Rows = append(box.Rows, row.OnClick(pane.RuleTarget(rule)))
	}
	return box
}
