package diagram

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"krdbg/model"
	"krdbg/model/internal/equations"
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
	return strings.Join(parts, ";")
}

var latexSpecials = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`,
	'`': "{`}", '"': `\symbol{34}`, ' ': `\ `, '\t': `\ `,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'ø': `\o{}`, 'Ø': `\O{}`,
}

// latexAccents are those that every font encoding has, by combining character.
var latexAccents = map[rune]string{
	0x300: "\\`", 0x301: `\'`, 0x302: `\^`, 0x303: `\~`, 0x306: `\u`, 0x308: `\"`, 0x30a: `\r`, 0x30c: `\v`, 0x327: `\c`,
}

// latexGreek names the letters from α to ω.
var latexGreek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
	\nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`)

func latexAction(a model.Action) string {
	var b strings.Builder
	for _, r := range a.String() {
		b.WriteString(latexRune(r))
	}
	return `\texttt{` + b.String() + "}"
}

func latexRune(r rune) string {
	if special, ok := latexSpecials[r]; ok {
		return special
	}
	if r <= unicode.MaxASCII {
		return string(r)
	}
	if 'α' <= r && r <= 'ω' {
		return `\ensuremath{` + latexGreek[r-'α'] + "}"
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] <= 'z' && unicode.IsLetter(parts[0]) {
		if accent, ok := latexAccents[parts[1]]; ok {
			return accent + "{" + string(parts[0]) + "}"
		}
	}
	// pdfLaTeX would stop at the character, so there it shows as its code.
	return fmt.Sprintf(`\ifdefined\Umathchar %c\else[%U]\fi{}`, r, r)
}
