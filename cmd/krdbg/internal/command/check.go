package command

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/use"
)

func newCheck(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check PROGRAM",
		Short: "Find deadlock and dead code, or try every schedule of a system",
		Long: `For one program, list unreachable and dropped instructions and chained jumps, and
give the fewest replies that lead to S and to D. The exit status is 1 if D can be
reached.

For a system, or with a property, visit every configuration on every schedule, and
list the outcomes, stuck programs and violations. The exit status is 1 for any but
outcomes, and 2 if the search gives up with nothing found.`,
		Example: `  krdbg check --sample chained-jumps
  krdbg check --sample retry --json
  krdbg check --sample lost-update
  krdbg check --sample spin-lock --starvation`,
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	in.addServiceFlags(notation.UseNever)
	in.addAsked("max-states", fmt.Sprintf("give up past `N` states (default %d, or %d configurations)", use.UsualStates, search.UsualStates))
	in.addParallel()
	in.addProperties()
	in.reviews = true
	first := cmd.Flags().Bool("first", false, "stop at the first clash, forbidden action or wrong outcome")
	drawn := addChoice(cmd, "picture", "print only the graph of configurations, in this `FORMAT`", graphFormats(s), graphFormat{})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		system, searches, err := in.checked(args, drawn.write != nil)
		switch {
		case err != nil:
			return err
		case drawn.write != nil && *asJSON:
			return errors.New("--picture prints only the graph: leave out --json")
		case searches:
			return in.search(system, searchRequest{drawn: *drawn, asJSON: *asJSON, first: *first})
		case *first:
			return errors.New("--first is for a system, or a program with a property\nLeave it out")
		}
		f, err := in.inspect(system)
		if err != nil {
			return err
		}
		if in.remindOfUse(system); *asJSON {
			err = f.writeJSON(cmd.OutOrStdout())
		} else {
			f.write(cmd.OutOrStdout())
		}
		if err == nil && f.deadlock != nil {
			return errNo
		}
		return err
	}
	return cmd
}

// checked reads what is to be checked. Only its text can tell whether every schedule is to be tried, and then services are in use.
func (in *inputs) checked(args []string, drawn bool) (s *load.System, searches bool, err error) {
	programs, err := in.members(args)
	if err != nil {
		return nil, false, err
	}
	searches = drawn || in.parallel || in.flags.Searches() || programs[0].Source.System != nil || programs[0].Source.Flags.Searches()
	for i := range programs {
		if p := &programs[i]; searches && in.services.said == notation.UseByText && !p.Source.Use {
			if p.Use = notation.UseByText; drawn && p.Source.System == nil && !in.parallel {
				p.Use = notation.UseAlways
			}
			if p.Source, err = notation.Parse(p.Source.Text, p.Options(in.parallel)); err != nil {
				return nil, false, err
			}
		}
	}
	if s, err = load.Join(programs); err == nil {
		in.review(s, true)
	}
	return s, searches, err
}

// findings are indices into the K_r expression. In a higher notation each stands for its source instruction.
type findings struct {
	*notation.Source
	termination, deadlock         *model.Route
	unreachable, dropped, chained []int32
}

func (in *inputs) inspect(system *load.System) (findings, error) {
	s := system.Members[0].Source
	f := findings{Source: s}
	var reaches func(int) bool
	if s.Use {
		state, err := system.Start()
		if err != nil {
			return f, err
		}
		limitMemoryUnderUse(system)
		b, err := use.Extract(s.Program, state, cmp.Or(in.flags.MaxStates, use.UsualStates))
		if err != nil {
			return f, err
		}
		f.termination, f.deadlock, reaches = b.Termination, b.Deadlock, b.Reaches
	} else {
		flow := s.Program.Flow()
		f.termination, f.deadlock, reaches = flow.Termination, flow.Deadlock, flow.Reaches
	}
	for i, reached := 0, false; i < s.Program.Len() && !s.IsAppended(i); i++ {
		if reached = reached || reaches(i); s.Origin(i+1) == s.Origin(i) {
			continue
		}
		// A closing brace is no code of its own, so it cannot be dead code.
		if !reached && (s.Higher == nil || !s.Higher.At(s.Origin(i)).Closes()) {
			f.unreachable = append(f.unreachable, int32(i))
		}
		if reached = false; s.Program.Chained(i) && f.isJump(i) && f.isJump(s.Program.Next(i, true)) {
			f.chained = append(f.chained, int32(i))
		}
	}
	for i := range s.Dropped {
		f.dropped = append(f.dropped, int32(s.Program.Len()+1+i))
	}
	return f, nil
}

// isJump reports whether a jump of the K_r form is one in the source too.
func (f findings) isJump(i int) bool {
	return f.Higher == nil || !f.IsAppended(i) && f.Higher.At(f.Origin(i)).IsJump()
}

func (f findings) instruction(i int) string {
	switch {
	case f.IsAppended(i):
		return "the end"
	case f.Higher != nil:
		return f.Higher.At(f.Origin(i)).String()
	case i > f.Program.Len():
		return f.Dropped[i-f.Program.Len()-1].String()
	}
	return f.Program.At(i).String()
}

func (f findings) name(i int) string { return fmt.Sprintf("u%d = %s", f.Origin(i)+1, f.instruction(i)) }

func (f findings) write(w io.Writer) {
	const most = 20 // of each kind
	list := func(kind string, indices []int32, say func(int) string) {
		for _, i := range indices[:min(len(indices), most)] {
			fmt.Fprintf(w, "%v: %s: %s\n", f.Place(int(i)), kind, say(int(i)))
		}
		if len(indices) > most {
			fmt.Fprintf(w, "%s: %d more, which --json lists\n", kind, len(indices)-most)
		}
	}
	list("unreachable", f.unreachable, f.name)
	list("dropped", f.dropped, func(i int) string { return f.instruction(i) + " follows the first repeater" })
	list("chained jump", f.chained, func(i int) string { return f.name(i) + " lands on " + f.name(f.Program.Next(i, true)) })
	route := func(end string, r *model.Route) {
		if r == nil {
			fmt.Fprintln(w, end, "cannot be reached")
		} else {
			fmt.Fprintf(w, "%s can be reached with %s: %v (%v)\n", end, output.RepliesFlag(r.Replies), f.Explain(r.Index, r.Ending), f.Place(r.Index))
		}
	}
	route("S", f.termination)
	route("D", f.deadlock)
}

type placeJSON struct {
	Position    int    `json:"position"`
	Instruction string `json:"instruction"`
	Line        int    `json:"line"`
	Column      int    `json:"column"`
}

type routeJSON struct {
	Replies string `json:"replies"`
	Cause   string `json:"cause,omitempty"`
	placeJSON
}

func (f findings) writeJSON(w io.Writer) error {
	place := func(i int) placeJSON {
		at := f.Place(i)
		return placeJSON{f.Origin(i) + 1, f.instruction(i), at.Line, at.Column}
	}
	places := func(indices []int32) []placeJSON {
		all := make([]placeJSON, len(indices))
		for n, i := range indices {
			all[n] = place(int(i))
		}
		return all
	}
	route := func(r *model.Route) *routeJSON {
		if r == nil {
			return nil
		}
		return &routeJSON{output.Letters(r.Replies), output.CauseJSON(f.Ending(r.Index, r.Ending)), place(r.Index)}
	}
	return output.WriteJSON(w, struct {
		Unreachable []placeJSON `json:"unreachable"`
		Dropped     []placeJSON `json:"dropped"`
		Chained     []placeJSON `json:"chained"`
		Termination *routeJSON  `json:"termination"`
		Deadlock    *routeJSON  `json:"deadlock"`
	}{places(f.unreachable), places(f.dropped), places(f.chained), route(f.termination), route(f.deadlock)})
}
