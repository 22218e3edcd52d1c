package output

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/proof"
	"krdbg/tui"
)

// A DerivationJSON is a derivation: a program, and then the rule and the result of each step.
type DerivationJSON struct {
	Start string     `json:"start"`
	Steps []stepJSON `json:"steps"`
}

type stepJSON struct {
	Rule    string `json:"rule"`
	Program string `json:"program"`
}

// NewDerivationJSON returns a derivation's JSON form, or nil for nil.
func NewDerivationJSON(d *proof.Derivation) *DerivationJSON {
	if d == nil {
		return nil
	}
	steps := make([]stepJSON, len(d.Steps))
	for i, s := range d.Steps {
		steps[i] = stepJSON{Rule: s.Rule.String(), Program: s.Result.String()}
	}
	return &DerivationJSON{Start: d.Start.String(), Steps: steps}
}

// WriteDerivation lays a derivation out as the paper does. What a step changed is in colour, or else has carets
// under it. A derivation with no step gets a remark instead.
func WriteDerivation(w io.Writer, d *proof.Derivation, remarkIfEmpty string) {
	if len(d.Steps) == 0 {
		fmt.Fprintf(w, "  %v   %s\n", d.Start, remarkIfEmpty)
		return
	}
	highlight := tui.Highlighter()
	column := reasonColumn(d)

	fmt.Fprintf(w, "  %v\n", d.Start)
	for i, s := range d.Steps {
		program := s.Result.String()
		before, change, after := cutAtChange(d, i, program)
		padding := max(column-ansi.StringWidth(program), 0)
		reason := spaces(padding) + "   by " + s.Rule.Citation()
		if highlight != nil {
			fmt.Fprintf(w, "= %s%s%s%s\n", before, highlight(change), after, reason)
			continue
		}
		fmt.Fprintf(w, "= %s%s\n", program, reason)
		fmt.Fprintf(w, "  %s%s\n", spaces(ansi.StringWidth(before)), strings.Repeat("^", ansi.StringWidth(change)))
	}
}

// reasonColumn returns the width to which programs are padded, so that the reasons line up.
func reasonColumn(d *proof.Derivation) int {
	const furthest = 64
	widest := 0
	for _, s := range d.Steps {
		widest = max(widest, ansi.StringWidth(s.Result.String()))
	}
	return min(widest, furthest)
}

// cutAtChange splits the text of d.Steps[i].Result around the instructions that the step has changed.
func cutAtChange(d *proof.Derivation, i int, text string) (before, change, after string) {
	result := d.Steps[i].Result
	changed := d.Changed(i + 1) // which counts the start as line 0
	change = result[changed.Start:changed.End].String()
	end := len(result[:changed.End].String())
	return text[:end-len(change)], change, text[end:]
}
