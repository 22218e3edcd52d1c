package notation

import (
	"io"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/equations"
	"krdbg/model/thread"
)

// Symbols is a choice of characters for the paper's symbols.
type Symbols struct {
	Prefix, Left, Right string // ∘, ⊴ and ⊵
	Omega               string
}

// Unicode returns the symbols as the paper prints them.
func Unicode() Symbols { return Symbols{Prefix: "∘", Left: "⊴", Right: "⊵", Omega: "ω"} }

// ASCII returns the symbols for any terminal.
func ASCII() Symbols { return Symbols{Prefix: "o", Left: "<|", Right: "|>", Omega: "w"} }

// PGA returns p as a PGA term, by the paper's scheme (e2).
func (sym Symbols) PGA(p model.Program) string {
	x := p.Expression()
	prefix := x[:p.Prefix()].String()
	if p.Period() == 0 {
		return prefix
	}
	if prefix != "" {
		prefix += ";"
	}
	repeated := x[p.Prefix():p.Len()].String()
	return prefix + "(" + repeated + ")^" + sym.Omega
}

// WriteThread writes t nested, as the paper does. It names only the root, and
// states that are shared, on a cycle or too deep to read.
func (sym Symbols) WriteThread(w io.Writer, t thread.Thread) error {
	return sym.syntax().Nested(w, t)
}

// WriteLinear writes one equation for each state of t.
func (sym Symbols) WriteLinear(w io.Writer, t thread.Thread) error {
	return sym.syntax().Linear(w, t)
}

func (sym Symbols) syntax() equations.Syntax {
	return equations.Syntax{
		End:      thread.State.String,
		Action:   QuoteAction,
		NameOpen: "P",
		Equals:   " = ",
		Prefix:   " " + sym.Prefix + " ",
		Left:     " " + sym.Left + " ",
		Right:    " " + sym.Right + " ",
		Between:  "\n",
		Last:     "\n",
	}
}

// QuoteAction returns an action as a thread specification writes it: in quotes
// unless it is a plain word that looks like none of S, D and o.
func QuoteAction(a model.Action) string {
	name := a.String()
	if isPlainWord(name) && name != "S" && name != "D" && name != "o" {
		return name
	}
	return inQuotes(name)
}

var (
	escaper   = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	unescaper = strings.NewReplacer(`\\`, `\`, `\"`, `"`)
)

func inQuotes(text string) string { return `"` + escaper.Replace(text) + `"` }

func isPlainWord(text string) bool {
	s := scan(text)
	return isLetter(s.peek()) && s.word() == text
}

// Positions returns, for each state of t, the positions in p that stand for it, jumps included, with spaces between
// them. Past the end of a finite program is "end". t must be the thread of p or its minimal one, or the positions mean
// nothing.
func Positions(p model.Program, t thread.Thread) []string {
	lists := make([][]string, t.Len())
	for i := range p.Len() + 1 {
		id, ok := t.StateAt(i)
		if !ok {
			continue
		}
		position := "end"
		if i < p.Len() {
			position = strconv.Itoa(i + 1)
		}
		lists[id] = append(lists[id], position)
	}

	texts := make([]string, len(lists))
	for id, list := range lists {
		texts[id] = strings.Join(list, " ")
	}
	return texts
}
