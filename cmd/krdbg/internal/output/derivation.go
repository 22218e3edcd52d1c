package output

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/proof"
	"krdbg/tui"
)

type DerivationJSON struct {
	Start string     `json:"start"`
	Steps []stepJSON `json:"steps"`
}

type stepJSON struct {
	Rule    string `json:"rule"`
	Program string `json:"program"`
}

func NewDerivationJSON(d *proof.Derivation) *DerivationJSON {
	if d == nil {
		return nil
	}
	steps := make([]stepJSON, len(d.Steps))
	for i, s := range d.Steps {
		steps[i] = stepJSON{s.Rule.String(), s.Result.String()}
	}
	return &DerivationJSON{d.Start.String(), steps}
}

// WriteDerivation lays a derivation out as the paper does. What a step changed
// is in colour, or else has carets under it.
func WriteDerivation(w io.Writer, d *proof.Derivation, trivial string) {
	const widestColumn = 64
	if len(d.Steps) == 0 {
		fmt.Fprintf(w, "  %v   %s\n", d.Start, trivial)
		return
	}
	highlight := tui.Highlighter()
	column := 0
	for _, s := range d.Steps {
		column = max(column, min(ansi.StringWidth(s.Result.String()), widestColumn))
	}
	fmt.Fprintf(w, "  %v\n", d.Start)
	for n, s := range d.Steps {
		span, whole := d.Changed(n+1), s.Result.String()
		change := s.Result[span.Start:span.End].String()
		end := len(s.Result[:span.End].String())
		before, after := whole[:end-len(change)], whole[end:]
		reason := strings.Repeat(" ", max(column-ansi.StringWidth(whole), 0)) + "   by " + s.Rule.Citation()
		if highlight != nil {
			fmt.Fprintf(w, "= %s%s%s%s\n", before, highlight(change), after, reason)
		} else {
			fmt.Fprintf(w, "= %s%s\n  %s%s\n", whole, reason, strings.Repeat(" ", ansi.StringWidth(before)), strings.Repeat("^", ansi.StringWidth(change)))
		}
	}
}
