package main

import (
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
		for line := range strings.Lines(string(r.state.Now().Output())) {
			fmt.Fprintln(w, notation.Printable(strings.TrimSuffix(line, "\n")))
		}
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
	const most = 100 // atoms, and entries of a stack
	for _, p := range append(roots(v, true), roots(v, false)...) {
		fmt.Fprintf(w, "  %s = %s\n", p.Name, notation.Printable(v.Show(p, most, service.MaxString)))
	}
	atoms := 0
	for atom := range v.Atoms() {
		if atoms++; atoms > most {
			continue
		}
		var fields []string
		for _, f := range v.Fields(atom) {
			fields = append(fields, f.Name+" = "+f.Value.String())
		}
		fmt.Fprintf(w, "  @%d { %s\n", atom, notation.Printable(strings.TrimSpace(strings.Join(fields, ", ")+" }")))
	}
	if atoms > most {
		fmt.Fprintf(w, "  and %d more atoms, which --json lists\n", atoms-most)
	}
}
