package main

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
)

func (r report) write(w io.Writer) error {
	if err := r.writeTrace(w); err != nil {
		return err
	}
	if r.state != nil {
		r.writeOutput(w)
	}
	end := r.End()
	name, words := r.outcome()
	if name == "S" {
		name = thread.End(r.due()).String()
	}
	if fmt.Fprintf(w, "%s after %s, at j = %v: %s", name, count(end.Step, "step"), end.J, words); r.source.IsAppended(end.Index) {
		fmt.Fprintf(w, " (%s)", r.source.Notation().Title())
	} else if r.source.Higher != nil {
		fmt.Fprintf(w, " (%s, %v)", r.source.Notation().Title(), r.source.Place(end.Index))
	}
	if fmt.Fprintln(w); r.state != nil {
		writeState(w, r.state.Now())
	}
	return nil
}

// writeOutput shortens what a run has printed only if that ran away.
func (r report) writeOutput(w io.Writer) {
	const kept = 20
	output := r.state.Now().Output()
	name, _ := r.outcome()
	lines, written := bytes.Count(output, []byte("\n")), 0
	for line := range bytes.Lines(output) {
		if written++; written > kept && name == "limit" && lines > mostListed {
			fmt.Fprintf(w, "... and %d more lines, which --json has\n", lines-kept)
			return
		}
		fmt.Fprintln(w, notation.Printable(strings.TrimSuffix(string(line), "\n")))
	}
}

// show writes a value, and says so if that is shortened.
func show(v service.View, p service.Place) string {
	const entries = 100
	text := v.Show(p, entries, mostListed)
	if value := v.Value(p); len(value.Bytes()) > mostListed {
		text += fmt.Sprintf(" (%d bytes; --json has it whole)", len(value.Bytes()))
	} else if value.Kind() == service.Stack && value.Int() > entries {
		text += " (--json has it whole)"
	}
	return notation.Printable(text)
}

func (r report) writeTrace(w io.Writer) error {
	end := r.End()
	row := fmt.Sprintf("%%%dv  %%%dv  %%s\n", max(len(fmt.Sprint(end.Step)), len("step")), len(end.J.String()))
	if r.traced && end.Actions > 0 {
		fmt.Fprintf(w, row, "step", "j", "action")
	}
	for e := range r.Trace() {
		action := e.Instruction.Action().String()
		if e.Instruction.IsTest() {
			action += fmt.Sprint(": ", e.Reply)
		} else if why := r.FailureAt(e.Step); why != "" {
			action += "  FAILED: " + notation.Printable(why)
		}
		if _, err := fmt.Fprintf(w, row, e.Step, e.J, action); err != nil {
			return err
		}
	}
	return nil
}

// roots returns the machines, or else the foci, that were used or given a value.
func roots(v service.View, machines bool) []service.Place {
	var places []service.Place
	for i := range v.Roots() {
		if p, used := v.Root(i); used && p.Machine == machines {
			places = append(places, p)
		}
	}
	return places
}

func writeState(w io.Writer, v service.View) {
	const most = 100 // atoms
	for _, p := range append(roots(v, true), roots(v, false)...) {
		fmt.Fprintf(w, "  %s = %s\n", p.Name, show(v, p))
	}
	atoms := 0
	for atom := range v.Atoms() {
		if atoms++; atoms > most {
			continue
		}
		var fields []string
		for _, f := range v.Fields(atom) {
			fields = append(fields, f.Name+" = "+show(v, service.Place{Name: f.Name, Atom: atom}))
		}
		fmt.Fprintf(w, "  @%d { %s\n", atom, notation.Printable(strings.TrimSpace(strings.Join(fields, ", ")+" }")))
	}
	if atoms > most {
		fmt.Fprintf(w, "  and %d more atoms, which --json lists\n", atoms-most)
	}
}
