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

// latexEnd writes S, S+, S- or D.
func latexEnd(s thread.State) string {
	name := s.String()
	if sign := name[1:]; sign != "" {
		return `\mathsf{S}{` + sign + "}"
	}
	return `\mathsf{` + name + "}"
}

// LaTeX writes t as nested equations, which need amsmath and amssymb.
func LaTeX(w io.Writer, t thread.Thread) error {
	if _, err := io.WriteString(w, "% Needs \\usepackage{amsmath,amssymb}\n\\begin{align*}\n"); err != nil {
		return err
	}
	return equations.Syntax{
		End: latexEnd, Prefix: ` \circ `, Left: ` \unlhd `, Right: ` \unrhd `,
		NameOpen: "P_{", NameClose: "}", Equals: " &= ", Between: "\\\\\n", Last: "\n\\end{align*}\n",
		Action: latexAction,
	}.Nested(w, t)
}

// LaTeXProgram returns p as a LaTeX formula, for use in math mode.
func LaTeXProgram(p model.Program) string {
	parts := make([]string, 0, p.Len()+1)
	for _, u := range p.Expression() {
		var part string
		switch u.Op() {
		case model.OpBasic:
			part = latexAction(u.Action())
		case model.OpPositiveTest:
			part = "{+}" + latexAction(u.Action())
		case model.OpNegativeTest:
			part = "{-}" + latexAction(u.Action())
		case model.OpTermination:
			part = "{" + u.String() + "}"
		case model.OpJump:
			part = fmt.Sprintf(`\#%d`, u.Counter())
		case model.OpRepeater:
			part = fmt.Sprintf(`\backslash\!\backslash\#%d`, u.Counter())
		}
		parts = append(parts, part)
	}
	formula := strings.Join(parts, ";")
	if strings.Trim(formula, `\#;0123456789`) == "" { // jumps alone would read back as PGLB
		return `\mathtt{` + formula + "}"
	}
	return formula
}

func latexAction(a model.Action) string { return `\texttt{` + tex.Escape(a.String()) + "}" }
