package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"krdbg/model/diagram"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	layout "krdbg/model/picture"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

func (in *inputs) addProperties() {
	in.addResult()
	in.addAsked("exclusive", "no two programs may be at this `ACTION` at once; may be repeated")
	in.addAsked("never", "no program may come to this `ACTION`; may be repeated")
	in.addAsked("expect", "every outcome must have `NAME=VALUE`; may be repeated")
	in.addAsked("starvation", "look for fair cycles in which a program is never seen")
}

// A survey is a finished search, and what it takes to tell of it.
type survey struct {
	*search.Result
	system  *load.System
	options search.Options
}

func (in *inputs) search(system *load.System, drawn graphFormat, asJSON bool) (err error) {
	s := survey{system: system, options: load.Options(system.Flags.With(in.flags))}
	var states atomic.Int64
	s.options.Progress = func(n int) { states.Store(int64(n)) }
	withProgress(in.cmd.Context(), func() string { return count(states.Load(), "configuration") },
		func(ctx context.Context) { s.Result, err = system.Search(ctx, s.options) })
	if err != nil {
		return err
	}
	for _, warning := range load.Vacuous(s.Result, s.options) {
		in.cmd.PrintErrln("krdbg: warning: " + warning)
	}
	switch w := in.cmd.OutOrStdout(); {
	case drawn.write != nil:
		g := s.graph()
		err = writePicture(in.cmd, drawn.name, g.Len, func() (n int) {
			for i := range g.Len {
				n += len(s.Turns(i))
			}
			return n
		}, func(w io.Writer) error { return drawn.write(w, g) })
	case asJSON:
		s.writeJSON(w)
	default:
		err = s.write(w)
	}
	gaveUp := fmt.Errorf("the search gave up after %s: %s\nSo what it has not found may still happen. Give what grows a bound, or raise --max-states", count(s.States, "configuration"), s.GaveUp)
	switch {
	case err != nil:
		return err
	case len(s.Findings) > 0 && !s.Complete():
		in.cmd.PrintErrln("krdbg: warning: " + notation.Printable(strings.ReplaceAll(gaveUp.Error(), "\n", ". ")))
		return errNo
	case len(s.Findings) > 0:
		return errNo
	case !s.Complete():
		return gaveUp
	}
	return nil
}

func (s survey) schedule(p search.Path) string { return p.Schedule.Format(len(s.system.Members)) }

func (s survey) writeJSON(w io.Writer) {
	path := func(o *object, p search.Path) {
		o.text("schedule", s.schedule(p))
		o.text("replies", letters(p.Replies))
	}
	finding := func(o *object, f search.Finding) {
		programs := []int{}
		for _, p := range f.Programs.List() {
			programs = append(programs, p+1)
		}
		_ = writeValue(o.key("programs"), programs)
		if path(o, f.Path); f.Property == search.Starvation {
			o.text("cycle", s.schedule(f.Cycle))
			o.text("cycle_replies", letters(f.Cycle.Replies))
		}
	}
	writeObject(w, func(o *object) {
		fmt.Fprint(o.key("states"), s.States)
		fmt.Fprint(o.key("complete"), s.Complete())
		if !s.Complete() {
			o.text("gave_up", s.GaveUp)
		}
		if s.NoOutput != "" {
			o.text("output_left_out", s.NoOutput)
		}
		writeList(o.key("outcomes"), slices.Values(s.Outcomes), func(o *object, outcome search.Outcome) {
			if writeEndingJSON(o, outcome.Kind); s.system.Use {
				writeStateJSON(o.key("state"), s.Replay(outcome.Path))
			}
			o.text("output", outcome.Output)
			path(o, outcome.Path)
		})
		violations := s.Findings
		if s.Stuck == nil {
			fmt.Fprint(o.key("stuck"), "null")
		} else {
			violations = violations[1:]
			writeObject(o.key("stuck"), func(o *object) { finding(o, *s.Stuck) })
		}
		writeList(o.key("violations"), slices.Values(violations), func(o *object, f search.Finding) {
			if o.text("property", f.Property.String()); f.Subject != "" {
				o.text("subject", f.Subject)
			}
			finding(o, f)
		})
	})
	fmt.Fprintln(w)
}

type graphFormat struct {
	name  string
	write func(io.Writer, diagram.Graph) error
}

func (f graphFormat) String() string { return f.name }

func graphFormats(s *settings) []graphFormat {
	return []graphFormat{
		{"boxes", func(w io.Writer, g diagram.Graph) error { return diagram.GraphBoxes(w, g, s.ascii) }},
		{"dot", diagram.GraphDOT}, {"mermaid", diagram.GraphMermaid}, {"aut", diagram.GraphAldebaran},
	}
}

// graph labels a configuration with its results, or else its values, and a turn with its program and action.
func (s survey) graph() diagram.Graph {
	return diagram.Graph{Len: s.States, Node: func(n int) (string, thread.Kind) {
		places, v := s.Configuration(n)
		var words []string
		kind, shown := thread.Postconditional, s.options.Results
		if !slices.ContainsFunc(places, func(p parallel.Place) bool { return !p.Ended() }) {
			kind = parallel.Ending(places)
			words = []string{thread.State{Kind: kind}.String()}
		}
		if len(shown) == 0 {
			shown = append(roots(v, true), roots(v, false)...)
		}
		for _, p := range shown {
			if v.Value(p).Kind() != service.Null || len(s.options.Results) > 0 {
				words = append(words, p.Name+"="+v.Describe(p))
			}
		}
		return cmp.Or(strings.Join(words, " "), fmt.Sprint(n)), kind
	}, Edges: func(n int) (edges []layout.Edge) {
		for _, t := range s.Turns(n) {
			label := s.system.Members[t.Program].Name + ": " + t.Action.String()
			if t.Asks {
				label += fmt.Sprintf("(%t)", t.Reply)
			}
			edges = append(edges, layout.Edge{Label: label, To: layout.Key(t.To)})
		}
		return edges
	}}
}
