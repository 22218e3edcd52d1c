package command

import (
	"fmt"
	"io"
	"slices"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// This file is what run --for and equiv --for share.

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
	next := output.NextJSON(thread.State{Kind: kind})
	if o.text("outcome", next.Kind); next.Value != nil {
		fmt.Fprint(o.key("value"), *next.Value)
	}
}
func (in *inputs) addProperties() {
	in.addResult()
	in.addAsked("exclusive", "no two programs may be at this `ACTION` at once; may be repeated")
	in.addAsked("never", "no program may come to this `ACTION`; may be repeated")
	in.addAsked("expect", "every outcome must have `NAME=VALUE`; may be repeated")
	in.addAsked("progress", "the programs are out to do this `ACTION` (default: the exclusive ones); may be repeated")
	in.addAsked("starvation", "look for fair cycles in which a program makes no progress")
}
