package command

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/runflags"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// randomSteps is the default limit on a run with random replies or turns and no services. Only such a run may neither
// end nor be proved to repeat.
const randomSteps = 10_000

type runCommand struct {
	base
	reader   *input.Reader
	replies  *runflags.Replies
	maxSteps uint64
	trace    bool
	picture  output.Format[service.View]
	asJSON   bool
}

func newRun(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run PROGRAM",
		Short: "Run a program with no screen, and print its trace or its state",
		Long: `Run a program until it ends in S or D, comes to a test with no reply left,
provably repeats for ever, or reaches a limit. Each of these exits with 0.
With services in use it prints the output, the ending and the final state.
With --for it prints a table, with a run for each input.`,
		Example: `  krdbg run --sample chained-jumps --replies FFT
  krdbg run --sample turnstile --set coin=true --set push=random --max-steps 20
  krdbg run -e '-smnnc:y.isZero {*; smnnc:y.pred; smnnc:x.succ^2; *}' --state smnnc:y=4
  krdbg run --sample list --picture boxes
  krdbg run --sample lost-update --schedule 121212 --trace
  krdbg run -e 'f = 0; +decr n {* incr f n *}' --for n=0..5 --result f`,
	}
	c := &runCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddServices(notation.UseByText)
	c.reader.AddParallel()
	c.reader.Asked.AddFor()
	c.reader.Asked.AddResult()
	c.replies = input.AddReplies(cmd)

	const limitUsage = "stop after `N` steps (default: %d with services, or else %d if an action is random)"
	cmd.Flags().Uint64Var(&c.maxSteps, "max-steps", 0, fmt.Sprintf(limitUsage, step.UsualSteps, randomSteps))
	choice.OfferNothing(cmd, "max-steps")
	cmd.Flags().BoolVar(&c.trace, "trace", false, "with services in use, print the actions too")
	const pictureUsage = "print only the final molecule, in this `FORMAT`"
	choice.AddFlag(cmd, &c.picture, "picture", pictureUsage, output.MoleculeFormats())
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *runCommand) run(_ *cobra.Command, args []string) error {
	system, err := c.reader.System(args)
	if err != nil {
		return err
	}
	if c.reader.Asked.HasInputs() {
		return c.runEach(system)
	}
	return c.runOnce(system)
}

func (c *runCommand) runOnce(system *load.System) error {
	if err := c.checkPicture(system); err != nil {
		return err
	}
	plan, repliesLeft, err := c.replies.Plan(system)
	if err != nil {
		return err
	}
	plan.Trace = c.trace || !system.Use
	plan.MaxSteps = c.stepLimit(plan)
	r, err := executePlan(plan, system)
	if err != nil {
		return err
	}

	c.warn(r, *repliesLeft)
	switch {
	case c.picture.IsChosen():
		return c.drawMolecule(r)
	case c.asJSON:
		return r.writeJSON(c.stdout())
	}
	return r.writeText(c.stdout())
}

func (c *runCommand) checkPicture(system *load.System) error {
	switch {
	case !c.picture.IsChosen():
		return nil
	case c.asJSON || c.trace:
		return errors.New("--picture prints only the molecule: leave out --json and --trace")
	case !system.Use:
		return errors.New("--picture draws the molecule, and no services are in use: add --use")
	}
	return nil
}

func (c *runCommand) stepLimit(plan debugger.Plan) int64 {
	switch {
	case c.isGiven("max-steps"):
		return c.givenSteps()
	case plan.State != nil:
		return step.UsualSteps
	case isRandom(plan):
		return randomSteps
	}
	return step.MaxSteps
}

// givenSteps returns the value of --max-steps, capped at [step.MaxSteps].
func (c *runCommand) givenSteps() int64 {
	return int64(min(c.maxSteps, step.MaxSteps))
}

func isRandom(plan debugger.Plan) bool {
	for _, toggle := range plan.Toggles {
		if toggle == step.Random {
			return true
		}
	}
	return plan.Policy == parallel.Random
}

// warn prints the warnings about a run. It is called after the run, so that those about a program's text can be merged
// with the failures in it.
func (c *runCommand) warn(r runReport, repliesLeft step.Script) {
	console := c.console()
	review := newThoroughReviewer(console, c.reader)
	ofMembers, ofSetup := review.warnings(r.system)
	console.WarnAbout(ofSetup)
	for i, m := range r.system.Members {
		failures := load.Failures(m.Source, r.FailuresOf(i))
		console.WarnAbout(m.Source.Merge(ofMembers[i], failures))
	}

	if len(repliesLeft) > 0 {
		console.Warnf("the run did not use the last %d of the replies", len(repliesLeft))
	}
	if !r.system.Use && c.reader.Use() == notation.UseByText {
		review.offerUse(r.system.Members)
	}
}

// drawMolecule prints the final molecule, and warns if the run has not terminated. It does not warn of a program that
// runs off its end, which just lacks its ! and has done all its work.
func (c *runCommand) drawMolecule(r runReport) error {
	console := c.console()
	if r.outcome() != tell.S && r.End().Ending != model.OffEnd {
		console.Warnf("the run has not terminated (%s): %s", r.outcome(), r.why())
	}
	return console.DrawMolecule(c.picture, r.state.Now())
}
