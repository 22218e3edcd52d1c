package diagram

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/service"
)

// A moleculeSyntax has the lines of a molecule's picture, as formats.
type moleculeSyntax struct {
	head, foot  string
	atom, focus string // with its number and its label
	focusEdge   string // with the numbers of the focus and of its atom
	fieldEdge   string // with the numbers of two atoms, and the field's name
	escape      func(string) string
}

func (s moleculeSyntax) write(w io.Writer, v service.View) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, s.head)
	for i := range v.Roots() {
		focus, _ := v.Root(i)
		if held := v.Value(focus); held.Kind() == service.Atom {
			writeLine(out, s.focus, i, s.text(focus.Name))
			writeLine(out, s.focusEdge, i, held.Int())
		}
	}
	for atom := range v.Atoms() {
		s.writeAtom(out, v, atom)
	}
	fmt.Fprint(out, s.foot)
	return out.Flush()
}

// writeAtom writes an edge for each field that holds an atom, and then the atom, with the other fields in its label.
func (s moleculeSyntax) writeAtom(out *bufio.Writer, v service.View, atom int64) {
	label := []string{fmt.Sprint("@", atom)}
	for _, f := range v.Fields(atom) {
		if f.Value.Kind() == service.Atom {
			writeLine(out, s.fieldEdge, atom, f.Value.Int(), s.text(f.Name))
			continue
		}
		field := service.Place{Name: f.Name, Atom: atom}
		label = append(label, f.Name+"="+v.Show(field, 0, labelWidth))
	}
	writeLine(out, s.atom, atom, s.text(strings.Join(label, " ")))
}

// text returns a user's text, made printable and escaped for a label.
func (s moleculeSyntax) text(raw string) string { return s.escape(words.Printable(raw)) }
