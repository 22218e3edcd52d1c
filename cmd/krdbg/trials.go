package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// This file is run --for and equiv --for.

func (in *inputs) addFor() {
	in.addAsked("for", "try each starting value in `NAME=VALUES`, such as n=0..4 or b=true,false; may be repeated")
}

func (in *inputs) addResult() {
	in.addAsked("result", "the `NAME` of a value that matters; may be repeated")
}

// asked returns the command line's flags, with the results that the texts name if it names none.
func (in *inputs) asked(systems ...*load.System) notation.Flags {
	f := in.flags
	for _, s := range systems {
		if len(in.flags.Results) == 0 {
			f = f.With(notation.Flags{Results: s.Flags.Results})
		}
	}
	return f
}

// runEach prints a run for each input, as it comes.
func (in *inputs) runEach(system *load.System, replies *replyFlags, asJSON bool) error {
	f := in.asked(system)
	trials, err := grade.Trials(f, system)
	if err != nil {
		return err
	}
	t, results := trials[0], f.Results
	if err := replies.direct(t, system); err != nil {
		return err
	}
	in.review(system, true)
	if len(results) == 0 {
		for i := range t.State().Roots() {
			p, _ := t.State().Root(i)
			results = append(results, p)
		}
	}
	runs := func(yield func(trialRun) bool) {
		for given := range notation.EachCombination(f.For) {
			r := trialRun{given: given, results: results}
			if r.Run, err = t.Run(given); err != nil {
				err = fmt.Errorf("%s: %w", grade.With(given), err)
				return
			}
			if r.State, r.trial = t.State(), t; !yield(r) {
				return
			}
		}
	}
	if w := in.cmd.OutOrStdout(); asJSON {
		writeObject(w, func(o *object) {
			writeList(o.key("runs"), runs, func(o *object, r trialRun) {
				writeInputsJSON(o.key("inputs"), r.given)
				writeSideJSON(o, r.Side, results)
				fmt.Fprint(o.key("steps"), r.Steps)
			})
		})
		fmt.Fprintln(w)
	} else {
		writeRuns(w, runs, slices.ContainsFunc(t.Calls(), func(c *service.Call) bool { _, prints := c.Printed(); return prints }))
	}
	return err
}

type trialRun struct {
	grade.Side
	trial   *load.Trial
	given   []service.Setting
	results []service.Place
}

// writeRuns prints a table, and below it what each ending means that is no S, the first time that it comes.
func writeRuns(w io.Writer, runs func(func(trialRun) bool), prints bool) {
	const atOnce = 1000
	var rows [][]string
	var notes, noted []string
	columns, first := table{gap: 2}, true
	for r := range runs {
		var head, row []string
		for _, s := range r.given {
			_, value, _ := strings.Cut(s.String(), "=")
			head, row = append(head, s.Name()), append(row, value)
		}
		head, row = append(head, "ends"), append(row, r.String())
		for _, p := range r.results {
			head, row = append(head, p.Name), append(row, r.State.Describe(p))
		}
		if prints {
			head, row = append(head, "output"), append(row, quoted(string(r.State.Output())))
		}
		if first {
			rows, first = append(rows, append(head, "steps")), false
		}
		if rows = append(rows, append(row, fmt.Sprint(r.Steps))); len(rows) >= atOnce {
			columns.write(w, rows)
			rows = rows[:0]
		}
		if name := r.String(); !r.Kind.Terminates() && !slices.Contains(noted, name) {
			noted, notes = append(noted, name), append(notes, sentence(grade.With(r.given)+" it "+r.trial.Tell(r.Run)))
		}
	}
	columns.write(w, rows)
	for _, note := range notes {
		fmt.Fprintln(w, note)
	}
}

func sentence(words string) string {
	return notation.Printable(strings.ToUpper(words[:1]) + words[1:] + ".")
}

func writeInputsJSON(w io.Writer, given []service.Setting) {
	places := make([]service.Place, len(given))
	for i, s := range given {
		places[i] = s.Place()
	}
	writePlacesJSON(w, service.NewState(given...).Now(), places)
}

func writeSideJSON(o *object, s grade.Side, results []service.Place) {
	if s.Stop == step.Ended {
		writeEndingJSON(o, s.Kind)
	} else {
		o.text("outcome", s.String())
	}
	if s.Stop.IsLimit() {
		o.text("limit", limitName(s.Limit))
	}
	writePlacesJSON(o.key("results"), s.State, results)
	if slices.ContainsFunc(results, func(p service.Place) bool { return s.State.Value(p).Kind() == service.Atom }) {
		writeAtomsJSON(o.key("atoms"), s.State)
	}
	o.text("output", string(s.State.Output()))
}

func writeEndingJSON(o *object, kind thread.Kind) {
	next := nextJSON(thread.State{Kind: kind})
	if o.text("outcome", next.Kind); next.Value != nil {
		fmt.Fprint(o.key("value"), *next.Value)
	}
}

func (in *inputs) agree(files []string, left, right *load.System, asJSON bool) (err error) {
	f := in.asked(left, right)
	var a grade.Agreement
	var tried atomic.Int64
	withProgress(in.cmd.Context(), func() string { return fmt.Sprintf("%d of %d inputs", tried.Load(), notation.Combinations(f.For)) },
		func(ctx context.Context) {
			a, err = grade.Agree(ctx, left, right, f, func(n int) { tried.Store(int64(n)) })
		})
	if err != nil {
		return err
	}
	switch w := in.cmd.OutOrStdout(); {
	case asJSON:
		writeAgreementJSON(w, a)
	case a.Differ:
		in.writeCounterexample(w, a, in.all(files))
	case a.Tried == 1:
		fmt.Fprintln(w, "They agree on 1 input.")
	default:
		fmt.Fprintf(w, "They agree on all %d inputs.\n", a.Tried)
	}
	if left.IsParallel() || right.IsParallel() {
		in.cmd.PrintErrln("krdbg: note: a system was run on the cyclic schedule alone; `krdbg check` tries every one")
	}
	if a.Differ {
		return errNo
	}
	return nil
}

func writeAgreementJSON(w io.Writer, a grade.Agreement) {
	writeObject(w, func(o *object) {
		fmt.Fprint(o.key("agree"), !a.Differ)
		if fmt.Fprint(o.key("tried"), a.Tried); !a.Differ {
			fmt.Fprint(o.key("counterexample"), "null")
			return
		}
		writeObject(o.key("counterexample"), func(o *object) {
			writeInputsJSON(o.key("inputs"), a.Inputs)
			for i, name := range []string{"left", "right"} {
				writeObject(o.key(name), func(o *object) { writeSideJSON(o, a.Sides[i], a.Results) })
			}
		})
	})
	fmt.Fprintln(w)
}

func (in *inputs) writeCounterexample(w io.Writer, a grade.Agreement, from []input) {
	verdict, before := "They differ", ""
	if a.IsLimited() || a.Sides[0].Stop == step.Waiting || a.Sides[1].Stop == step.Waiting {
		verdict = "They cannot be compared"
	}
	if a.Tried > 1 {
		before = ", after agreeing on " + count(a.Tried-1, "input")
	}
	fmt.Fprintln(w, notation.Printable(verdict+" "+grade.With(a.Inputs)+before+":"))
	for i, s := range a.Sides {
		words := []string{s.Words}
		for _, p := range a.Results {
			words = append(words, p.Name+" = "+s.State.Describe(p))
		}
		if len(a.Sides[0].State.Output())+len(a.Sides[1].State.Output()) > 0 {
			words = append(words, "output "+quoted(string(s.State.Output())))
		}
		fmt.Fprintf(w, "  %c %s\n", 'A'+i, notation.Printable(strings.Join(words, ", ")))
	}
	fmt.Fprintln(w, "To debug each there:")
	for _, program := range from {
		fmt.Fprintln(w, " ", notation.Printable(in.debugCommand(program, a.Inputs)))
	}
}

// debugCommand returns the one that opens an input with this command's flags, and some more starting values.
func (in *inputs) debugCommand(from input, given []service.Setting) string {
	words := append([]string{"krdbg"}, map[origin][]string{fromText: {"-e"}, fromSample: {"--sample"}}[from.origin]...)
	if words = append(words, from.value); len(from.value) > mostListed {
		words[len(words)-1] = "TEXT"
	}
	if in.language != (notation.Language{}) {
		words = append(words, "--notation", in.language.String())
	}
	if in.pgla {
		words = append(words, "--pgla")
	}
	for _, init := range in.services.inits {
		words = append(words, "--init", init)
	}
	for _, s := range slices.Concat(in.services.settings, given) {
		words = append(words, "--state", s.String())
	}
	if !slices.Contains(words, "--state") {
		words = append(words, "--use")
	}
	return load.Command(words...)
}

var errTracedInputs = errors.New("--for and --result print a table: leave out --trace and --picture\nTo follow one run, give its values with --state")
