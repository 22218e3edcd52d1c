package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/model/thread"
	"krdbg/model/use"
	"krdbg/tui"
)

type relation string

const (
	singlePass  relation = "spc"
	structural  relation = "sc"
	behavioural relation = "be"
)

func (r relation) String() string { return string(r) }

func (r relation) holds(v thread.Verdict) bool {
	return map[relation]bool{singlePass: v.SinglePass == nil, structural: v.Structural == nil, behavioural: v.Behaviour == nil}[r]
}

func newEquiv(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Decide whether two programs are congruent, or behave alike",
		Long: `Decide single-pass congruence (spc), structural congruence (sc) and behavioural
equivalence (be) of two PROGRAMs, and say where they part. The exit status is 0
if the chosen relation holds, and 1 if not.`,
		Example: `  krdbg equiv -e 'a;!' -e '+a;!'
  krdbg equiv --sample example-1 --sample chained-jumps --relation sc --explain
  krdbg equiv --sample parity --sample parity-short --use`,
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	in.addUseFlags()
	chosen := addChoice(cmd, "relation", "the `RELATION` for the exit status, be by default", []relation{singlePass, structural, behavioural}, behavioural)
	explain := cmd.Flags().Bool("explain", false, "derive A = B in the paper's axioms")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, b, err := in.pair(args)
		if err != nil {
			return err
		}
		// Only a derivation needs the sources: without one they can go before the work starts.
		var x, y model.Expression
		if *explain {
			x, y = a.Source.Expression(), b.Source.Expression()
		}
		v, replays, err := in.compare(a, b)
		if err != nil {
			return err
		}
		var derivation *proof.Derivation
		if *explain && structural.holds(v) {
			if derivation, err = derived(proof.Congruence(x, y)); err != nil {
				return err
			}
		}
		w := cmd.OutOrStdout()
		if *asJSON {
			err = writeJSON(w, equivJSON{singlePass.holds(v), structural.holds(v), behavioural.holds(v), newWitnessJSON(v.Behaviour), newDerivationJSON(derivation)})
		} else if writeVerdict(w, v, replays); derivation != nil {
			fmt.Fprintln(w)
			writeDerivation(w, derivation, "A and B are written alike")
		} else if *explain {
			fmt.Fprintf(w, "\nNo derivation: %v.\n", proof.ErrNotCongruent)
		}
		if err == nil && !chosen.holds(v) {
			return errNo
		}
		return err
	}
	return cmd
}

// replays returns the replies that A and B must be given to follow a witness.
type replays func(*thread.Witness) (a, b []bool)

// compare decides the three equivalences, the last under use if services are in use.
func (in *inputs) compare(a, b tui.Program) (thread.Verdict, replays, error) {
	p, q := a.Source.Program, b.Source.Program
	if !a.Source.Use {
		return thread.Compare(p, q), func(w *thread.Witness) (a, b []bool) { return w.Replies(p), w.Replies(q) }, nil
	}
	v := thread.Verdict{SinglePass: model.SinglePassDifference(p, q), Structural: model.StructuralDifference(p, q)}
	if v.Structural == nil && slices.Equal(names(a.Source.State), names(b.Source.State)) {
		return v, nil, nil // however many states they have
	}
	left, err := in.underUse(a)
	if err != nil {
		return v, nil, fmt.Errorf("for A, %w", err)
	}
	right, err := in.underUse(b)
	if err != nil {
		return v, nil, fmt.Errorf("for B, %w", err)
	}
	v.Behaviour, err = use.Distinguish(left, right)
	return v, func(w *thread.Witness) (a, b []bool) { return left.Replies(w), right.Replies(w) }, err
}

func writeVerdict(w io.Writer, v thread.Verdict, replays replays) {
	verdict := func(r relation, name string) bool {
		answer := "no"
		if r.holds(v) {
			answer = "yes"
		}
		fmt.Fprintf(w, "%-30s %s\n", name+" ("+r.String()+"):", answer)
		return r.holds(v)
	}
	if !verdict(singlePass, "single-pass congruent") {
		writeDifference(w, "the sequences", v.SinglePass)
	}
	if !verdict(structural, "structurally congruent") {
		writeDifference(w, "their second-min forms", v.Structural)
	}
	if verdict(behavioural, "behaviourally equivalent") {
		return
	}
	if fmt.Fprint(w, "  "); len(v.Behaviour.Trace) == 0 {
		fmt.Fprint(w, "at once")
	} else {
		fmt.Fprint(w, "after")
	}
	for _, move := range v.Behaviour.Trace {
		if fmt.Fprint(w, " ", move.Action); move.Heeded {
			fmt.Fprint(w, ":", move.Reply)
		}
	}
	fmt.Fprintf(w, ", A %s and B %s\n", doing(v.Behaviour.Left), doing(v.Behaviour.Right))
	switch a, b := replays(v.Behaviour); {
	case len(a)+len(b) == 0:
		fmt.Fprintln(w, "  to replay, just run them: neither asks for a reply on the way")
	default:
		fmt.Fprintf(w, "  to replay, run A with %s and B with %s\n", repliesFlag(a), repliesFlag(b))
	}
}

func writeDifference(w io.Writer, what string, d *model.Difference) {
	has := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return "has " + p.At(i).String()
		}
		return "has ended"
	}
	fmt.Fprintf(w, "  %s first differ at position %d, where A %s and B %s\n", what, d.J, has(d.Left), has(d.Right))
}

func doing(s thread.State) string {
	switch {
	case s.Kind.Terminates():
		return "terminates (" + s.String() + ")"
	case s.Kind == thread.D:
		return "deadlocks (D)"
	}
	return "does " + s.String()
}

type equivJSON struct {
	SinglePass  bool            `json:"spc"`
	Structural  bool            `json:"sc"`
	Behavioural bool            `json:"be"`
	Witness     *witnessJSON    `json:"witness,omitempty"`
	Derivation  *derivationJSON `json:"derivation,omitempty"`
}

type witnessJSON struct {
	Trace []moveJSON `json:"trace"`
	Left  stateJSON  `json:"left"`
	Right stateJSON  `json:"right"`
}

type moveJSON struct {
	Action string `json:"action"`
	Reply  bool   `json:"reply"`
}

func newWitnessJSON(w *thread.Witness) *witnessJSON {
	if w == nil {
		return nil
	}
	trace := make([]moveJSON, len(w.Trace))
	for i, move := range w.Trace {
		trace[i] = moveJSON{move.Action.String(), move.Reply}
	}
	return &witnessJSON{trace, nextJSON(w.Left), nextJSON(w.Right)}
}
