package service

import (
	"fmt"
	"strconv"
	"strings"
)

// Entries returns a stack's entries from index from up to the top, joined by a separator. The bottom entry is 0.
func (v View) Entries(stack Place, from int64, separator string) string {
	height := v.Value(stack).n
	r := v.state.rootAt(machinePlace(stack.Name))
	var list []byte
	for i := from; i < height; i++ {
		if i > from {
			list = append(list, separator...)
		}
		entry := v.get(v.state.entry(r, i))
		list = strconv.AppendInt(list, entry.n, 10)
	}
	return string(list)
}

// Show returns what a place holds, as text. A stack is cut to its top entries, and a string to its first bytes.
// The arguments entries and bytes say how many.
func (v View) Show(p Place, entries int64, bytes int) string {
	value := v.Value(p)
	switch {
	case value.kind == Stack && value.n > entries:
		hidden := value.n - entries
		return fmt.Sprintf("[%d more, %s]", hidden, v.Entries(p, hidden, ", "))
	case value.kind == Stack:
		return "[" + v.Entries(p, 0, ", ") + "]"
	case value.kind == Null && p.Machine:
		return "unset"
	case value.kind == String && len(value.bytes()) > bytes:
		return quote(value.Text(bytes)) + "..."
	default:
		return value.String()
	}
}

// Describe returns what a place holds as a short text. Unlike Show, it gives the fields of the first few atoms
// that the place reaches, as in @1{n=3 next=@2{n=4 next=null}}.
func (v View) Describe(p Place) string { return v.describe(p, map[int64]bool{}) }

// describe is Describe. The atoms whose fields have been written are in opened, and are only named when met again.
func (v View) describe(p Place, opened map[int64]bool) string {
	const (
		mostAtoms   = 8
		mostEntries = 8
		mostBytes   = 40
	)
	value := v.Value(p)
	if value.kind != Atom || opened[value.n] {
		return v.Show(p, mostEntries, mostBytes)
	}
	if len(opened) == mostAtoms {
		return value.String() + "{...}"
	}

	opened[value.n] = true
	var fields []string
	for _, f := range v.Fields(value.n) {
		field := Place{Name: f.Name, Atom: value.n}
		fields = append(fields, f.Name+"="+v.describe(field, opened))
	}
	return value.String() + "{" + strings.Join(fields, " ") + "}"
}
