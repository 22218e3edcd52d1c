package command

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/model/use"
)

func newEquiv(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Decide whether two programs are congruent, or behave alike",
		Long: `Decide single-pass congruence (spc), structural congruence (sc) and behavioural
equivalence (be) of two PROGRAMs, and say where they part. For be, either may be a
thread specification. With --for or --result, run both on each input instead. The
exit status is 0 if the chosen relation holds or they agree, and 1 if not.`,
		Example: `  krdbg equiv -e 'a;!' -e '+a;!'
  krdbg equiv --sample example-1 --sample chained-jumps --relation sc --explain
  krdbg equiv --sample parity --sample parity-short --use
  krdbg equiv -e 'P = a o P' -e 'a;\\#1'
  krdbg equiv -e 'y = n; incr y n' -e 'y = 0; incr y n; incr y n' --for n=0..99 --result y`,
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	in.addUseFlags()
	in.addRelation("the `RELATION` for the exit status")
	in.addFor()
	in.addResult()
	in.addAsked("max-steps", fmt.Sprintf("with --for, give each run `N` steps (default %d)", step.UsualSteps))
	explain := cmd.Flags().Bool("explain", false, "derive A = B in the paper's axioms, or else show a bisimulation")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		both, err := in.subjects(args)
		_, limitsSteps := in.flags.StepLimit()
		switch chosen := cmp.Or(in.flags.Relation, thread.BE); {
		case err != nil:
			return err
		case in.flags.HasInputs() && (*explain || in.flags.Relation != 0):
			return errors.New("--for and --result compare runs, and decide no relation\nLeave out --relation and --explain")
		case in.flags.HasInputs():
			return in.agree(args, both[0].System, both[1].System, *asJSON)
		case limitsSteps:
			return errors.New("--max-steps is for the runs of --for\nLeave it out, or bound a thread with --max-states")
		case chosen != thread.BE && (!both[0].IsProgram() || !both[1].IsProgram()):
			return fmt.Errorf("only two single programs can be %v: a system or a specification just has a thread\nLeave out --relation", chosen)
		default:
			return in.compare(both, chosen, *explain, *asJSON)
		}
	}
	return cmd
}

func (in *inputs) addRelation(usage string) {
	in.addAsked("relation", usage+": spc, sc or be (the default)", names([]thread.Relation{thread.SPC, thread.SC, thread.BE})...)
}

func (in *inputs) compare(both [2]grade.Subject, chosen thread.Relation, explain, asJSON bool) error {
	in.remindOfUse(both[0].System, both[1].System)
	for i, s := range both {
		if s.IsProgram() && !s.System.Use && !explain { // a large text need not be kept while its thread is built
			both[i].System = load.Program{Source: &notation.Source{Program: s.System.Programs()[0]}}.System()
		}
	}
	limitMemoryUnderUse(both[0].System, both[1].System)
	c, err := grade.Compare(both[0], both[1], use.Limits{States: in.flags.MaxStates})
	if err != nil {
		return err
	}
	v, w := c.Verdict, in.cmd.OutOrStdout()
	congruent := func(r thread.Relation) bool { return c.Programs != nil && v.Holds(r) }
	var derivation *proof.Derivation
	var related *bisimulation
	if explain && congruent(thread.SC) {
		if derivation, err = checked(proof.Congruence(both[0].System.Members[0].Source.Expression(), both[1].System.Members[0].Source.Expression())); err != nil {
			return err
		}
	} else if explain && v.Holds(thread.BE) {
		related = newBisimulation(c)
	}
	if asJSON {
		err = output.WriteJSON(w, equivJSON{congruent(thread.SPC), congruent(thread.SC), v.Holds(thread.BE), newWitnessJSON(v.Behaviour), output.NewDerivationJSON(derivation), related})
	} else if writeComparison(w, c, both); derivation != nil {
		fmt.Fprintln(w)
		output.WriteDerivation(w, derivation, "A and B are written alike")
	} else if related != nil {
		fmt.Fprintln(w)
		err = related.write(w, c, in.symbols())
	} else if explain && c.Programs != nil {
		fmt.Fprintf(w, "\nNo derivation: %v.\n", proof.ErrNotCongruent)
	}
	if err == nil && !v.Holds(chosen) {
		return errNo
	}
	return err
}

// subjects reads the command's two programs, systems or, unless they are to be run, specifications.
func (in *inputs) subjects(files []string) (both [2]grade.Subject, err error) {
	in.threads = !in.flags.HasInputs()
	programs, err := in.pair(files)
	for i := 0; err == nil && i < len(both); i++ {
		if programs[i].Source == nil {
			both[i].Thread, err = notation.ParseThread(programs[i].Text)
			continue
		}
		both[i].System = programs[i].System()
		in.review(both[i].System, i == 0 || both[0].System == nil)
	}
	return both, err
}

type equivJSON struct {
	SinglePass   bool                   `json:"spc"`
	Structural   bool                   `json:"sc"`
	Behavioural  bool                   `json:"be"`
	Witness      *witnessJSON           `json:"witness,omitempty"`
	Derivation   *output.DerivationJSON `json:"derivation,omitempty"`
	Bisimulation *bisimulation          `json:"bisimulation,omitempty"`
}

type witnessJSON struct {
	Trace []moveJSON             `json:"trace"`
	Left  output.ThreadStateJSON `json:"left"`
	Right output.ThreadStateJSON `json:"right"`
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
	return &witnessJSON{trace, output.NextJSON(w.Left), output.NextJSON(w.Right)}
}
