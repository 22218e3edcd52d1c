package service

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"krdbg/model/internal/spelling"
)

// Names returns those of the machines and foci, and then those of the fields.
func (v View) Names() (roots, fields []string) {
	for _, r := range v.state.roots {
		roots = append(roots, r.name)
	}
	return roots, slices.Clone(v.state.fieldNames)
}

// PlaceNamed returns the machine or focus that a name means, in any state.
func PlaceNamed(name string) Place {
	name = norm.NFC.String(strings.TrimSpace(name))
	kind, copyName, _ := strings.Cut(name, ":")
	if m, full := machineAt(kind, copyName); m != nil && m.holds != Absent {
		return Place{Name: full, Machine: true}
	}
	return Place{Name: name}
}

// Lacking is the refusal of a name that is none of some others. It gives the nearest of those.
func Lacking(what, name string, others []string) *Error {
	e := &Error{Cause: fmt.Sprintf("there is no %s `%.60s`", what, name), Mend: "There is none at all."}
	if nearest, likely := spelling.Nearest(name, others); likely {
		e.Mend = fmt.Sprintf("Did you mean `%.60s`?", nearest)
	} else if nearest != "" {
		e.Mend = fmt.Sprintf("The nearest is `%.60s`.", nearest)
	}
	return e
}

// Require refuses a focus, machine or field that the state has no name for. Its error is an [*Error].
func (v View) Require(n Name) error {
	if n.Of == OfField && v.state.fieldIDs[n.Text] > 0 || n.Of != OfField && v.state.byName[rootKey{n.Text, n.Of == OfMachine}] != nil {
		return nil
	}
	roots, fields := v.Names()
	if n.Of == OfField {
		return Lacking("field", n.Text, fields)
	}
	return Lacking("focus or machine", n.Text, roots)
}

// Named returns the name of a machine or a focus.
func (p Place) Named() Name {
	if p.Machine {
		return Name{p.Name, OfMachine}
	}
	return Name{p.Name, OfFocus}
}

// AppendValues appends what some machines and foci hold, with the atoms that they reach up to renaming.
// Unlike a key it does not depend on the program, so it can be compared between states.
func (v View) AppendValues(text []byte, places []Place) []byte {
	var atoms []int64
	var renamed map[int64]int64
	value := func(x Value) {
		switch x.kind {
		case Absent:
			x = null
		case Atom:
			if renamed == nil {
				renamed = map[int64]int64{}
			}
			if renamed[x.n] == 0 {
				atoms = append(atoms, x.n)
				renamed[x.n] = int64(len(atoms))
			}
			x.n = renamed[x.n]
		case String:
			text = append(binary.AppendUvarint(append(text, byte(String)), uint64(len(x.bytes()))), x.bytes()...)
			return
		default:
		}
		text = binary.AppendUvarint(append(text, byte(x.kind)), uint64(x.n))
	}
	for _, p := range places {
		x := v.Value(p)
		if x.kind == Absent && p.Machine { // the program never names it
			kind, _, _ := strings.Cut(p.Name, ":")
			x = machineNamed(kind).start
		}
		if value(x); x.kind == Stack {
			text = append(append(text, v.Entries(p, 0, ",")...), ';')
		}
	}
	for i := 0; i < len(atoms); i++ {
		fields := v.Fields(atoms[i])
		slices.SortFunc(fields, func(a, b Field) int { return cmp.Compare(a.Name, b.Name) })
		for _, f := range fields {
			text = append(append(text, f.Name...), '=')
			value(f.Value)
		}
		text = append(text, ';')
	}
	return text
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

// Place returns the machine or focus that gets the value.
func (s Setting) Place() Place { return Place{Name: s.name, Machine: s.machine != nil} }

// Has reports whether a machine or focus holds what a setting would give it.
func (v View) Has(s Setting) bool {
	x := v.Value(s.Place())
	if x.kind == Stack {
		return s.name+"="+v.Entries(s.Place(), 0, ",") == s.String()
	}
	return x.Equal(s.value) || x.kind == Absent && s.value.kind == Null
}
