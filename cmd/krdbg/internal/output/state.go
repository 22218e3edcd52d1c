package output

import (
	"fmt"
	"io"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/service"
)

// WriteState prints the state of the services: the machines, the foci and then the atoms.
func WriteState(w io.Writer, v service.View) {
	for _, p := range UsedRoots(v) {
		fmt.Fprintf(w, "  %s = %s\n", p.Name, show(v, p))
	}
	writeAtoms(w, v)
}

func writeAtoms(w io.Writer, v service.View) {
	const most = 100
	atoms := 0
	for atom := range v.Atoms() {
		atoms++
		if atoms > most {
			continue // but the rest are counted
		}
		var fields []string
		for _, f := range v.Fields(atom) {
			value := show(v, service.Place{Name: f.Name, Atom: atom})
			fields = append(fields, f.Name+" = "+value)
		}
		rest := strings.TrimSpace(strings.Join(fields, ", ") + " }") // so that one with no fields is "{ }"
		fmt.Fprintf(w, "  @%d { %s\n", atom, words.Printable(rest))
	}
	if atoms > most {
		fmt.Fprintf(w, "  and %d more atoms, which --json lists\n", atoms-most)
	}
}

// show returns the text of a value, which says so if it is shortened.
func show(v service.View, p service.Place) string {
	const mostEntries = 100 // of a stack
	text := v.Show(p, mostEntries, MostListed)
	value := v.Value(p)
	switch {
	case len(value.Bytes()) > MostListed:
		text += fmt.Sprintf(" (%d bytes; --json has it whole)", len(value.Bytes()))
	case value.Kind() == service.Stack && value.Int() > mostEntries:
		text += " (--json has it whole)"
	}
	return words.Printable(text)
}

// UsedRoots returns the machines and then the foci that were used or given a value.
func UsedRoots(v service.View) []service.Place {
	machines, foci := machinesAndFoci(v)
	return append(machines, foci...)
}

// machinesAndFoci returns the machines and the foci that were used or given a value.
func machinesAndFoci(v service.View) (machines, foci []service.Place) {
	for i := range v.Roots() {
		p, used := v.Root(i)
		if !used {
			continue
		}
		if p.Machine {
			machines = append(machines, p)
		} else {
			foci = append(foci, p)
		}
	}
	return machines, foci
}
