package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/model/grade"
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
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		both, err := in.subjects(args)
		if err != nil {
			return err
		}
		if !both[0].IsProgram() || !both[1].IsProgram() {
			if *chosen != behavioural {
				return fmt.Errorf("only two single programs can be %v: a system or a specification just has a thread\nLeave out --relation", *chosen)
			}
		}
		return in.compare(both, *chosen, *explain, *asJSON)
	}
	return cmd
}

func (in *inputs) compare(both [2]grade.Subject, chosen relation, explain, asJSON bool) error {
	in.remindOfUse(both[0].System, both[1].System)
	c, err := grade.Compare(both[0], both[1], in.flags.MaxStates)
	if err != nil {
		return err
	}
	v, w := c.Verdict, in.cmd.OutOrStdout()
	congruent := func(r relation) bool { return c.Programs != nil && r.holds(v) }
	var derivation *proof.Derivation
	var related *bisimulation
	if explain && congruent(structural) {
		if derivation, err = derived(proof.Congruence(both[0].System.Members[0].Source.Expression(), both[1].System.Members[0].Source.Expression())); err != nil {
			return err
		}
	} else if explain && behavioural.holds(v) {
		related = newBisimulation(c)
	}
	if asJSON {
		err = writeJSON(w, equivJSON{congruent(singlePass), congruent(structural), behavioural.holds(v), newWitnessJSON(v.Behaviour), newDerivationJSON(derivation), related})
	} else if writeComparison(w, c); derivation != nil {
		fmt.Fprintln(w)
		writeDerivation(w, derivation, "A and B are written alike")
	} else if related != nil {
		fmt.Fprintln(w)
		err = related.write(w, c, in.symbols())
	} else if explain {
		fmt.Fprintf(w, "\nNo derivation: %v.\n", proof.ErrNotCongruent)
	}
	if err == nil && !chosen.holds(v) {
		return errNo
	}
	return err
}

// subjects reads the command's two programs or systems.
func (in *inputs) subjects(files []string) (both [2]grade.Subject, err error) {
	programs, err := in.pair(files)
	for i := 0; err == nil && i < len(both); i++ {
		both[i].System = programs[i].System()
		in.review(both[i].System, i == 0)
	}
	return both, err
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
