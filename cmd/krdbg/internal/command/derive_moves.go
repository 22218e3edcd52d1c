package command

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/proof"
)

// writeMoves lists, for each rule, the places where it fits a line or else why it fits nowhere.
func writeMoves(console output.Console, line model.Expression) {
	w := console.Out
	fmt.Fprintf(w, "  %v\n", line)
	for _, rule := range proof.Rules() {
		moves := proof.Moves(rule, line)
		if len(moves) == 0 {
			fmt.Fprintf(w, "\n%s\n", proof.WhyNot(rule, line))
			continue
		}

		fmt.Fprintf(w, "\n%s: %s\n", tell.RuleName(rule), rule.Gist())
		for _, m := range moves {
			step := m.Step()
			use := fmt.Sprintf("at %d, with %s", step.Matched.Start+1, tell.Use(line, step))
			if console.ASCII {
				use = strings.ReplaceAll(use, "ℓ", "l")
			}
			fmt.Fprintf(w, "= %v   %s\n", step.Result, use)
		}
	}
}

// writeMovesJSON prints a move at a time, since all of them together may be far larger than the line.
func writeMovesJSON(w io.Writer, line model.Expression) {
	var all []proof.Move
	for _, rule := range proof.Rules() {
		all = append(all, proof.Moves(rule, line)...)
	}
	writeMove := func(o *output.Object, m proof.Move) {
		o.Text("rule", m.Rule.String())
		o.Text("program", m.Step().Result.String())
	}
	output.StreamJSON(w, func(o *output.Object) {
		output.WriteList(o.Key("moves"), slices.Values(all), writeMove)
	})
}
