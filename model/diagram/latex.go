package diagram

import (
	"fmt"
	"io"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/equations"
	"krdbg/model/internal/tex"
	"krdbg/model/thread"
)

const latexHead = `% Needs \usepackage{amsmath,amssymb}` + "\n" + `\begin{align*}` + "\n"

var latexSyntax = equations.Syntax{
	Action:    latexAction,
	End:       latexEnd,
	Prefix:    ` \circ `,
	Left:      ` \unlhd `,
	Right:     ` \unrhd `,
	NameOpen:  "P_{",
	NameClose: "}",
	Equals:    " &= ",
	Between:   `\\` + "\n",
	Last:      "\n" + `\end{align*}` + "\n",
}

// LaTeX writes t as nested equations, which need amsmath and amssymb.
func LaTeX(w io.Writer, t thread.Thread) error {
	if _, err := io.WriteString(w, latexHead); err != nil {
		return err
	}
	return latexSyntax.Nested(w, t)
}

// LaTeXProgram returns p as a LaTeX formula, for use in math mode.
func LaTeXProgram(p model.Program) string {
	parts := make([]string, 0, p.Len()+1)
	for _, u := range p.Expression() {
		parts = append(parts, latexInstruction(u))
	}
	formula := strings.Join(parts, ";")
	if strings.Trim(formula, `\#;0123456789`) == "" { // jumps alone would read back as PGLB
		return `\mathtt{` + formula + "}"
	}
	return formula
}

// latexInstruction returns u in LaTeX. Its signs are in braces, or TeX would space them as operators.
func latexInstruction(u model.Instruction) string {
	switch u.Op() {
	case model.OpBasic:
		return latexAction(u.Action())
	case model.OpPositiveTest:
		return "{+}" + latexAction(u.Action())
	case model.OpNegativeTest:
		return "{-}" + latexAction(u.Action())
	case model.OpTermination:
		return "{" + u.String() + "}"
	case model.OpJump:
		return fmt.Sprintf(`\#%d`, u.Counter())
	case model.OpRepeater:
		return fmt.Sprintf(`\backslash\!\backslash\#%d`, u.Counter())
	}
	return ""
}

func latexAction(a model.Action) string { return `\texttt{` + tex.Escape(a.String()) + "}" }

// latexEnd returns S, S+, S- or D in LaTeX.
func latexEnd(s thread.State) string {
	name := s.String()
	if sign := name[1:]; sign != "" {
		return `\mathsf{S}{` + sign + "}"
	}
	return `\mathsf{` + name + "}"
}
