package command

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
)

// compareRuns is equiv --for.
func (c *equivCommand) compareRuns(args []string, left, right *load.System) error {
	if c.explain || c.isGiven("relation") {
		const mend = "Leave out --relation and --explain"
		return fault.New("--for and --result compare runs, and decide no relation", mend)
	}
	a, err := c.runBoth(left, right)
	if err != nil {
		return err
	}

	w := c.stdout()
	switch {
	case c.asJSON:
		writeAgreementJSON(w, a)
	case a.Differ:
		writeCounterexample(w, a)
		c.writeDebugCommands(w, args, a.Inputs)
	case a.Tried == 1:
		fmt.Fprintln(w, "They agree on 1 input.")
	default:
		fmt.Fprintf(w, "They agree on all %d inputs.\n", a.Tried)
	}
	if left.IsParallel() || right.IsParallel() {
		c.console().Notef("a system was run on the cyclic schedule alone; `krdbg check` tries every one")
	}
	if a.Differ {
		return errNo
	}
	return nil
}

func (c *equivCommand) runBoth(left, right *load.System) (a grade.Agreement, err error) {
	flags := c.reader.Asked.WithResultsOf(left, right)
	var tried atomic.Int64
	status := func() string { return fmt.Sprintf("%d of %d inputs", tried.Load(), notation.Combinations(flags.For)) }
	output.WithProgress(c.cmd.Context(), status, func(ctx context.Context) {
		a, err = grade.Agree(ctx, left, right, flags, func(n int) { tried.Store(int64(n)) })
	})
	return a, err
}

func writeAgreementJSON(w io.Writer, a grade.Agreement) {
	output.StreamJSON(w, func(o *output.Object) {
		o.Bool("agree", !a.Differ)
		o.Number("tried", int64(a.Tried))
		if a.Differ {
			writeCounterexampleJSON(o.Key("counterexample"), a)
		} else {
			o.Null("counterexample")
		}
	})
}

func writeCounterexampleJSON(w io.Writer, a grade.Agreement) {
	writeSide := func(w io.Writer, side grade.Side) {
		output.WriteObject(w, func(o *output.Object) { output.WriteResultsJSON(o, side, a.Results) })
	}
	output.WriteObject(w, func(o *output.Object) {
		output.WriteInputsJSON(o.Key("inputs"), a.Inputs)
		writeSide(o.Key("left"), a.Sides[0])
		writeSide(o.Key("right"), a.Sides[1])
	})
}

// writeCounterexample names the first input on which the two do not agree, and says what each does on it.
func writeCounterexample(w io.Writer, a grade.Agreement) {
	left, right := a.Sides[0], a.Sides[1]
	heading := "They differ "
	if a.IsLimited() || left.Stop == step.Waiting || right.Stop == step.Waiting {
		heading = "They cannot be compared "
	}
	heading += grade.With(a.Inputs)
	if a.Tried > 1 {
		heading += ", after agreeing on " + words.Count(a.Tried-1, "input")
	}
	fmt.Fprintf(w, "%s:\n", words.Printable(heading))

	eitherPrints := len(left.State.Output()) > 0 || len(right.State.Output()) > 0
	for i, side := range a.Sides {
		parts := []string{side.Words}
		for _, p := range a.Results {
			parts = append(parts, p.Name+" = "+side.State.Describe(p))
		}
		if eitherPrints {
			parts = append(parts, "output "+output.Quoted(string(side.State.Output())))
		}
		fmt.Fprintf(w, "  %s %s\n", equivSides[i], words.Printable(strings.Join(parts, ", ")))
	}
}

func (c *equivCommand) writeDebugCommands(w io.Writer, args []string, given []service.Setting) {
	fmt.Fprintln(w, "To debug each there:")
	for _, program := range c.reader.Texts.All(args) {
		fmt.Fprintf(w, "  %s\n", words.Printable(c.debugCommandLine(program, given)))
	}
}

// debugCommandLine returns the command line that opens a program in the debugger, with this command's flags and the
// given starting values.
func (c *equivCommand) debugCommandLine(program input.Item, given []service.Setting) string {
	line := []string{"krdbg"}
	flag, value := program.Typed()
	if flag != "" {
		line = append(line, flag)
	}
	if len(value) > output.MostListed {
		value = "TEXT"
	}
	line = append(line, value)

	if c.reader.Language != (notation.Language{}) {
		line = append(line, "--notation", c.reader.Language.String())
	}
	if c.shared.pgla {
		line = append(line, "--pgla")
	}
	for _, path := range c.reader.Services.Inits {
		line = append(line, "--init", path)
	}
	for _, s := range slices.Concat(c.reader.Services.Settings, given) {
		line = append(line, "--state", s.String())
	}
	if !slices.Contains(line, "--state") { // --state itself puts services in use
		line = append(line, "--use")
	}
	return load.Command(line...)
}
