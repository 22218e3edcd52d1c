package command

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// randomSteps ends a run with random replies, the only kind that might not end by itself without services.
const randomSteps = 10_000

// A report is a finished run, and what it takes to tell of it.
type report struct {
	debugger.Run
	system *load.System
	state  *service.State // nil without services
	traced bool
}

func newRun(s *sharedFlags) *cobra.Command {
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
	in, replies, asJSON := addInputs(cmd, s), addReplyFlags(cmd), addJSON(cmd)
	in.addServiceFlags(notation.UseByText)
	in.addParallel()
	in.addFor()
	in.addResult()
	trace := cmd.Flags().Bool("trace", false, "with services in use, print the actions too")
	drawn := addChoice(cmd, "picture", "print only the final molecule, in this `FORMAT`", moleculeFormats(s), moleculeFormat{})
	maxSteps := cmd.Flags().Uint64("max-steps", 0,
		fmt.Sprintf("stop after `N` steps (default: %d with services, or else %d if an action is random)", debugger.UsualSteps, randomSteps))
	complete(cmd, "max-steps", nil)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		programs, err := in.members(args)
		if err != nil {
			return err
		}
		system, err := load.Join(programs)
		if err != nil {
			return err
		}
		if in.flags.HasInputs() {
			if *trace || drawn.write != nil {
				return errTracedInputs
			} else if cmd.Flags().Changed("max-steps") {
				in.flags.LimitSteps(int(min(*maxSteps, debugger.MaxSteps)))
			}
			return in.runEach(system, replies, *asJSON)
		}
		if drawn.write != nil && (*asJSON || *trace) {
			return errors.New("--picture prints only the molecule: leave out --json and --trace")
		} else if drawn.write != nil && !system.Use {
			return errors.New("--picture draws the molecule, and no services are in use: add --use")
		}
		plan, err := replies.plan(system)
		if err != nil {
			return err
		}
		plan.Trace = *trace || !system.Use
		if plan.MaxSteps = usualSteps(plan); cmd.Flags().Changed("max-steps") {
			plan.MaxSteps = int64(min(*maxSteps, debugger.MaxSteps))
		}
		r := report{system: system, state: plan.State, traced: plan.Trace}
		if r.Run, err = plan.Execute(); err != nil {
			return err
		}
		own, others := in.warnings(system)
		for i, m := range system.Members {
			others = append(others, m.Source.Merge(own[i], load.Failures(m.Source, r.FailuresOf(i)))...)
		}
		if in.warn(others); len(replies.script) > 0 {
			cmd.PrintErrf("krdbg: warning: the run did not use the last %d of the replies\n", len(replies.script))
		}
		if !system.Use && in.use() == notation.UseByText {
			in.offerUse(system.Members...)
		}
		if drawn.write != nil {
			return r.writeMolecule(cmd, *drawn)
		} else if *asJSON {
			return r.writeJSON(cmd.OutOrStdout())
		}
		return r.write(cmd.OutOrStdout())
	}
	return cmd
}

func usualSteps(plan debugger.Plan) int64 {
	switch {
	case plan.State != nil:
		return debugger.UsualSteps
	case plan.Policy == parallel.Random, slices.Contains(slices.Collect(maps.Values(plan.Toggles)), debugger.Random):
		return randomSteps
	}
	return debugger.MaxSteps
}

// stopped returns what it takes to say why the run has stopped.
func (r report) stopped() tell.Run {
	due, _ := r.Due()
	_, passing := r.Limit()
	return tell.Run{
		Members: r.system.Members,
		At:      r.Point().At,
		Stop:    r.Stop(),
		Steps:   r.Point().Steps,
		Due:     due,
		Passing: passing,
	}
}

// lead returns the program that the outcome is about, and where it stands.
func (r report) lead() (*notation.Source, debugger.Moment) {
	program := r.stopped().Concerned()
	return r.system.Members[program].Source, r.Point().At[program]
}

// why says why the run has stopped.
func (r report) why() string {
	round := tell.Round{Steps: r.Round()}
	if r.state == nil {
		round.Actions = r.Repeating()
	}
	return r.stopped().Report(round)
}

func (r report) due() model.Instruction {
	source, end := r.lead()
	return source.Program.At(end.Index)
}
