package service

import (
	"fmt"
	"strconv"
	"strings"
)

// Entries lists a stack from one entry on, the bottom one being 0.
func (v View) Entries(stack Place, from int64, separator string) string {
	var list []byte
	for i, height := from, v.Value(stack).n; i < height; i++ {
		if i > from {
			list = append(list, separator...)
		}
		list = strconv.AppendInt(list, v.held(v.state.entry(v.state.byName[rootKey{stack.Name, true}], i)).n, 10)
	}
	return string(list)
}

// Show writes what a place holds, with at most so many of a stack's top entries, or bytes of a string.
func (v View) Show(p Place, entries int64, bytes int) string {
	switch value := v.Value(p); {
	case value.kind == Stack && value.n > entries:
		return fmt.Sprintf("[%d more, %s]", value.n-entries, v.Entries(p, value.n-entries, ", "))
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

// Describe writes what a place holds in a few words, with the fields of the first atoms that it reaches.
func (v View) Describe(p Place) string {
	const entries, bytes = 8, 40
	seen := map[int64]bool{}
	var describe func(Place) string
	describe = func(p Place) string {
		x := v.Value(p)
		if x.kind != Atom || seen[x.n] {
			return v.Show(p, entries, bytes)
		} else if len(seen) == entries {
			return x.String() + "{...}"
		}
		seen[x.n] = true
		var fields []string
		for _, f := range v.Fields(x.n) {
			fields = append(fields, f.Name+"="+describe(Place{Name: f.Name, Atom: x.n}))
		}
		return x.String() + "{" + strings.Join(fields, " ") + "}"
	}
	return describe(p)
}
