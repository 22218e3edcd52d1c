package command

import (
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/model/use"
)

type equivCommand struct {
	base
	reader  *input.Reader
	explain bool
	asJSON  bool
}

func newEquiv(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Decide whether two programs are congruent, or behave alike",
		Long: `Decide single-pass congruence (spc), structural congruence (sc) and behavioural
equivalence (be) of two PROGRAMs, and say where they part. For be, either may be a
thread specification. With --relation bc, also decide behavioural congruence:
whether they behave alike with any jump before them and any number of ! after.
With --for or --result, run both on each input instead. The exit status is 0 if
the chosen relation holds or they agree, and 1 if not.`,
		Example: `  krdbg equiv -e 'a;!' -e '+a;!'
  krdbg equiv --sample example-1 --sample chained-jumps --relation sc --explain
  krdbg equiv -e 'a' -e '+a' --relation bc
  krdbg equiv --sample parity --sample parity-short --use
  krdbg equiv -e 'P = a o P' -e 'a;\\#1'
  krdbg equiv -e 'y = n; incr y n' -e 'y = 0; incr y n; incr y n' --for n=0..99 --result y`,
	}
	c := &equivCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	addUseFlags(c.reader)
	asked := c.reader.Asked
	asked.AddRelation("the `RELATION` for the exit status")
	asked.AddFor()
	asked.AddResult()
	asked.Add("max-steps", fmt.Sprintf("with --for, give each run `N` steps (default %d)", step.UsualSteps))
	const explainUsage = "derive A = B in the paper's axioms, or else show a bisimulation"
	cmd.Flags().BoolVar(&c.explain, "explain", false, explainUsage)
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *equivCommand) run(_ *cobra.Command, args []string) error {
	both, err := c.read(args)
	if err != nil {
		return err
	}
	if c.reader.Asked.HasInputs() {
		return c.compareRuns(args, both[0].System, both[1].System)
	}
	return c.decide(both)
}

// read returns two programs, systems or specifications, and prints the warnings about them.
func (c *equivCommand) read(args []string) (both [2]grade.Subject, err error) {
	readPair := c.reader.PairOrSpecifications
	if c.reader.Asked.HasInputs() { // a specification cannot be run
		readPair = c.reader.Pair
	}
	programs, err := readPair(args)
	if err != nil {
		return both, err
	}

	review := newReviewer(c.console(), c.reader)
	setupIsReviewed := false // the two share one setup, whose warnings are printed once
	for i, p := range programs {
		both[i], err = subjectOf(p)
		if err != nil {
			return both, err
		}
		system := both[i].System
		if system == nil {
			continue
		}
		if setupIsReviewed {
			review.reviewMembers(system)
		} else {
			review.review(system)
			setupIsReviewed = true
		}
	}
	return both, nil
}

func subjectOf(p load.Program) (grade.Subject, error) {
	if p.Source != nil {
		return grade.Subject{System: p.System()}, nil
	}
	t, err := notation.ParseThread(p.Text)
	return grade.Subject{Thread: t}, err
}

// decide prints which relations hold, and returns errNo unless the chosen one does.
func (c *equivCommand) decide(both [2]grade.Subject) error {
	relation, err := c.chosenRelation(both)
	if err != nil {
		return err
	}
	newReviewer(c.console(), c.reader).remindOfUse(both[0].System, both[1].System)
	if !c.explain {
		both[0], both[1] = withoutText(both[0]), withoutText(both[1])
	}
	r, err := c.compare(both)
	if err != nil {
		return err
	}
	if relation == thread.BC {
		r.decideInContexts()
	}

	if c.asJSON {
		err = r.writeJSON(c.stdout())
	} else {
		err = r.writeText(c.console())
	}
	if err == nil && !r.holds(relation) {
		return errNo
	}
	return err
}

// chosenRelation returns the relation that decides the exit status. It refuses --max-steps, a congruence unless
// both are single programs, and behavioural congruence under services.
func (c *equivCommand) chosenRelation(both [2]grade.Subject) (thread.Relation, error) {
	if _, isLimited := c.reader.Asked.StepLimit(); isLimited {
		const mend = "Leave it out, or bound a thread with --max-states"
		return 0, fault.New("--max-steps is for the runs of --for", mend)
	}
	relation := c.reader.Asked.Relation
	if !c.isGiven("relation") || relation == thread.BE {
		return thread.BE, nil
	}
	if !both[0].IsProgram() || !both[1].IsProgram() {
		const format = "only two single programs can be %v: a system or a specification just has a thread"
		return 0, fault.New(fmt.Sprintf(format, relation), "Leave out --relation")
	}
	if relation == thread.BC && (both[0].System.Use || both[1].System.Use) {
		return 0, grade.ErrContextUnderUse
	}
	return relation, nil
}

// withoutText returns a single program with no services as just its instructions, so that a large text can be freed
// while the thread is built. It returns any other subject as it is.
func withoutText(s grade.Subject) grade.Subject {
	if !s.IsProgram() || s.System.Use {
		return s
	}
	bare := load.Program{Source: &notation.Source{Program: s.System.Programs()[0]}}
	return grade.Subject{System: bare.System()}
}

func (c *equivCommand) compare(both [2]grade.Subject) (equivReport, error) {
	limitMemoryIfUsed(both[0].System, both[1].System)
	comparison, err := grade.Compare(both[0], both[1], use.Limits{States: c.reader.Asked.MaxStates})
	if err != nil {
		return equivReport{}, err
	}
	r := equivReport{Comparison: comparison, both: both, explains: c.explain}
	switch {
	case c.explain && r.areCongruent(thread.SC):
		r.derivation, err = checkDerivation(proof.Congruence(expressionOf(both[0]), expressionOf(both[1])))
	case c.explain && r.Verdict.Holds(thread.BE):
		r.bisimulation = newBisimulation(comparison)
	}
	return r, err
}

// expressionOf returns a single program as it is written. It panics for a specification.
func expressionOf(program grade.Subject) model.Expression {
	return program.System.Members[0].Source.Expression()
}
