package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/model/thread"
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
	explain := cmd.Flags().Bool("explain", false, "derive A = B in the paper's axioms, or else show a bisimulation")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a, b, err := in.pair(args)
		if err != nil {
			return err
		}
		in.remindOfUse(a.Source, b.Source)
		// Only a derivation needs the sources: without one they can go before the work starts.
		var x, y model.Expression
		if *explain {
			x, y = a.Source.Expression(), b.Source.Expression()
		}
		c, err := in.compare(a, b)
		if err != nil {
			return err
		}
		v := c.verdict
		var derivation *proof.Derivation
		var related *bisimulation
		if *explain && structural.holds(v) {
			if derivation, err = derived(proof.Congruence(x, y)); err != nil {
				return err
			}
		} else if *explain && behavioural.holds(v) {
			related = c.bisimulation()
		}
		w := cmd.OutOrStdout()
		if *asJSON {
			err = writeJSON(w, equivJSON{singlePass.holds(v), structural.holds(v), behavioural.holds(v), newWitnessJSON(v.Behaviour), newDerivationJSON(derivation), related})
		} else if c.write(w); derivation != nil {
			fmt.Fprintln(w)
			writeDerivation(w, derivation, "A and B are written alike")
		} else if related != nil {
			fmt.Fprintln(w)
			err = related.write(w, c, s.symbols())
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

type equivJSON struct {
	SinglePass   bool            `json:"spc"`
	Structural   bool            `json:"sc"`
	Behavioural  bool            `json:"be"`
	Witness      *witnessJSON    `json:"witness,omitempty"`
	Derivation   *derivationJSON `json:"derivation,omitempty"`
	Bisimulation *bisimulation   `json:"bisimulation,omitempty"`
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
