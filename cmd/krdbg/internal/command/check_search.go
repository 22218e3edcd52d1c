package command

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/tell"
	"krdbg/internal/words"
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
	in.addAsked("progress", "the programs are out to do this `ACTION` (default: the exclusive ones); may be repeated")
	in.addAsked("starvation", "look for fair cycles in which a program makes no progress")
}

// A survey is a finished search, and what it takes to tell of it.
type survey struct {
	*search.Result
	system  *load.System
	options search.Options
}

// A searchRequest is what the flags of check say beside the properties.
type searchRequest struct {
	drawn  graphFormat
	asJSON bool
	first  bool
}

func (in *inputs) search(system *load.System, request searchRequest) error {
	s := survey{system: system, options: load.Options(system.Flags.With(in.flags))}
	s.options.First = request.first
	if !request.asJSON {
		s.options.Listed = mostOutcomes
	}
	if err := s.run(in.cmd.Context()); err != nil {
		return err
	}
	for _, warning := range system.Doubts(s.Result, s.options) {
		in.cmd.PrintErrln("krdbg: warning: " + notation.Printable(warning))
	}
	if err := s.print(in.cmd, request); err != nil {
		return err
	}
	if s.Complete() && len(s.Findings) == 0 {
		return nil
	}
	if s.Complete() {
		return errNo
	}
	cause, mend := s.shortfall()
	if len(s.Findings) == 0 {
		return fmt.Errorf("%s\n%s", cause, mend)
	}
	in.cmd.PrintErrln("krdbg: warning: " + notation.Printable(cause+". "+mend))
	return errNo
}

// run searches. On a terminal, a long search tells of each finding as it comes.
func (s *survey) run(ctx context.Context) (err error) {
	memory.Limit(search.UsualBytes)
	var states atomic.Int64
	p := output.Progress{Status: func() string { return words.Count(states.Load(), "configuration") }}
	s.options.Progress = func(n int) { states.Store(int64(n)) }
	s.options.Found = func(f search.Finding) {
		p.Tell(fmt.Sprintf("%s (%.40s) is found, %s. The search goes on.", tell.Title(f.Property), f.Subject, s.system.After(f.Path)))
	}
	p.During(ctx, func(ctx context.Context) { s.Result, err = s.system.Search(ctx, s.options) })
	return err
}

func (s survey) print(cmd *cobra.Command, request searchRequest) error {
	if request.asJSON {
		s.writeJSON(cmd.OutOrStdout())
		return nil
	}
	if request.drawn.write == nil {
		return s.write(cmd.OutOrStdout())
	}
	g := s.graph()
	edges := func() (n int) {
		for i := range g.Len {
			n += len(s.Turns(i))
		}
		return n
	}
	return writePicture(cmd, request.drawn.name, g.Len, edges, func(w io.Writer) error { return request.drawn.write(w, g) })
}

// shortfall says why a search is not complete, and what to do about that.
func (s survey) shortfall() (cause, mend string) {
	visited := words.Count(s.States, "configuration")
	switch s.Halt {
	case search.ListLimit:
		return fmt.Sprintf("only %d of the %d outcomes are listed: %s", len(s.Outcomes), s.OutcomeCount, s.GaveUp), load.Advice(s.Result)
	case search.FoundFirst:
		return "the search stopped at its first finding, after " + visited, load.Advice(s.Result)
	default:
		return fmt.Sprintf("the search gave up after %s: %s", visited, s.GaveUp), "So what it has not found may still happen. " + load.Advice(s.Result)
	}
}

func (s survey) schedule(p search.Path) string { return p.Schedule.Format(len(s.system.Members)) }

func (s survey) writeJSON(w io.Writer) {
	path := func(o *object, p search.Path) {
		o.text("schedule", s.schedule(p))
		o.text("replies", output.Letters(p.Replies))
	}
	finding := func(o *object, f search.Finding) {
		programs := []int{}
		for _, p := range f.Programs.List() {
			programs = append(programs, p+1)
		}
		_ = writeValue(o.key("programs"), programs)
		if path(o, f.Path); f.Property == search.Starvation {
			o.text("cycle", s.schedule(f.Cycle))
			o.text("cycle_replies", output.Letters(f.Cycle.Replies))
		}
		if f.Property == search.Stuck {
			o.text("then", s.schedule(f.Then))
			o.text("then_replies", output.Letters(f.Then.Replies))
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

func graphFormats(s *sharedFlags) []graphFormat {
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
