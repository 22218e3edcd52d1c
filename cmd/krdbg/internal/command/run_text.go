package command

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model"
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
	if name, why := r.stopped().Outcome(), r.why(); r.system.IsParallel() {
		fmt.Fprintf(w, "%s after %s: %s\n", name, words.Count(r.Point().Turns(), "turn"), why)
		r.writeStanding(w)
	} else {
		r.writeEnding(w, string(name), why)
	}
	if r.state != nil {
		writeState(w, r.state.Now())
	}
	return nil
}

func (r report) writeEnding(w io.Writer, name, why string) {
	source, end := r.lead()
	if name == string(tell.S) {
		name = thread.End(r.due()).String()
	}
	if fmt.Fprintf(w, "%s after %s, at j = %v: %s", name, words.Count(end.Step, "step"), end.J, why); source.IsAppended(end.Index) {
		fmt.Fprintf(w, " (%s)", source.Notation().Title())
	} else if source.Higher != nil {
		fmt.Fprintf(w, " (%s, %v)", source.Notation().Title(), source.Place(end.Index))
	}
	fmt.Fprintln(w)
}

// writeStanding says where each program of a system stands, unless all have terminated.
func (r report) writeStanding(w io.Writer) {
	if r.stopped().Outcome() == tell.S {
		return
	}
	for i, m := range r.system.Members {
		if end := r.Point().At[i]; end.Ending == model.NoEnding {
			fmt.Fprintf(w, "  %s is at `%s` (%v)\n", notation.Printable(r.system.Called(i)), m.Source.Written(end.Index), m.Source.Place(end.Index))
		} else {
			fmt.Fprintf(w, "  %s has ended in %s\n", notation.Printable(r.system.Called(i)), m.Source.Explain(end.Index, end.Ending))
		}
	}
}

// writeOutput shortens what a run has printed only if that ran away.
func (r report) writeOutput(w io.Writer) {
	const kept = 20
	printed := r.state.Now().Output()
	name := r.stopped().Outcome()
	lines, written := bytes.Count(printed, []byte("\n")), 0
	for line := range bytes.Lines(printed) {
		if written++; written > kept && name == tell.Limit && lines > output.MostListed {
			fmt.Fprintf(w, "... and %d more lines, which --json has\n", lines-kept)
			return
		}
		fmt.Fprintln(w, notation.Printable(strings.TrimSuffix(string(line), "\n")))
	}
}

// show writes a value, and says so if that is shortened.
func show(v service.View, p service.Place) string {
	const entries = 100
	text := v.Show(p, entries, output.MostListed)
	if value := v.Value(p); len(value.Bytes()) > output.MostListed {
		text += fmt.Sprintf(" (%d bytes; --json has it whole)", len(value.Bytes()))
	} else if value.Kind() == service.Stack && value.Int() > entries {
		text += " (--json has it whole)"
	}
	return notation.Printable(text)
}

func (r report) writeTrace(w io.Writer) error {
	first, second, widest := "step", "j", len(r.End().J.String())
	if r.system.IsParallel() {
		first, second, widest = "turn", "program", len("program")
	}
	row := fmt.Sprintf("%%%dv  %%%dv  %%s\n", max(len(fmt.Sprint(r.Point().Steps)), len(first)), widest)
	if r.traced && r.Point().Turns() > 0 {
		fmt.Fprintf(w, row, first, second, "action")
	}
	turn := 0
	for e, why := range r.Entries() {
		when, where, action := fmt.Sprint(e.Step), e.J.String(), e.Instruction.Action().String()
		if turn++; r.system.IsParallel() {
			when, where = fmt.Sprint(turn), fmt.Sprint(e.Program+1)
		}
		if e.Instruction.IsTest() {
			action += fmt.Sprint(": ", e.Reply)
		} else if why != "" {
			action += "  FAILED: " + notation.Printable(why)
		}
		if _, err := fmt.Fprintf(w, row, when, where, action); err != nil {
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
