package command

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

type synthCommand struct {
	base
	texts    *input.Texts
	compact  bool
	shortest bool
	timeout  time.Duration
	asJSON   bool
}

func newSynth(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "synth SPEC",
		Short: "Print a program for a thread specification, or the shortest",
		Long: `Print a program for a thread, by the paper's construction. A SPEC is a file, - for
standard input, or -e TEXT. It has one equation a line, the first being the root,
with the terms S, S+, S-, D, names, a o P and P <| a |> Q, nested at will.`,
		Example: `  krdbg synth -e 'P = S <| a |> b o P'
  krdbg synth -e 'Q = a o R, R = c o R <| b |> (S <| d |> Q)' --shortest --json`,
	}
	c := &synthCommand{base: base{cmd, shared}}
	c.texts = input.AddTexts(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&c.compact, "compact", false, "minimise the thread, and write a short program")
	flags.BoolVar(&c.shortest, "shortest", false, "search for a shortest program; ctrl+c gives the best so far")
	flags.DurationVar(&c.timeout, "timeout", 10*time.Second, "give --shortest this much `TIME`, such as 90s or 5m")
	choice.OfferNothing(cmd, "timeout")
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *synthCommand) run(_ *cobra.Command, args []string) error {
	if c.isGiven("timeout") && (!c.shortest || c.timeout < 0) {
		return errors.New("--timeout is a time that is not negative, and goes with --shortest")
	}
	t, err := c.read(args)
	if err != nil {
		return err
	}
	switch {
	case c.shortest:
		return c.writeShortest(c.search(t))
	case c.compact:
		return c.write(t.CompactProgram())
	}
	return c.write(t.Program())
}

func (c *synthCommand) read(args []string) (thread.Thread, error) {
	items, err := c.texts.Exactly(args, 1, "one specification (a file, - for standard input, or -e TEXT)")
	if err != nil {
		return thread.Thread{}, err
	}
	contents, err := c.texts.Read(items[0])
	if err != nil {
		return thread.Thread{}, err
	}
	return notation.ParseThread(contents.Text)
}

// search looks for a shortest program until it is done, time is up or the user interrupts it.
func (c *synthCommand) search(t thread.Thread) thread.Search {
	ctx, cancel := context.WithTimeout(c.cmd.Context(), c.timeout)
	defer cancel()

	var latest atomic.Pointer[thread.Search]
	status := func() string { return synthStatus(latest.Load()) }
	var found thread.Search
	output.WithProgress(ctx, status, func(ctx context.Context) {
		found = t.ShortestProgram(ctx, func(s thread.Search) { latest.Store(&s) })
	})
	return found
}

func synthStatus(latest *thread.Search) string {
	if latest == nil {
		return "searching"
	}
	return fmt.Sprintf("the best has %d, and none has fewer than %d", latest.Length, latest.LowerBound)
}

func (c *synthCommand) write(program model.Expression) error {
	if c.asJSON {
		return output.WriteJSON(c.stdout(), newSynthJSON(program))
	}
	fmt.Fprintln(c.stdout(), program.String())
	return nil
}

func (c *synthCommand) writeShortest(found thread.Search) error {
	if c.asJSON {
		answer := newSynthJSON(found.Program)
		answer.Proved = new(found.Proved())
		answer.LowerBound = found.LowerBound
		return output.WriteJSON(c.stdout(), answer)
	}

	fmt.Fprintln(c.stdout(), found.Program.String())
	length := words.Count(found.Length, "instruction")
	if found.Proved() {
		c.cmd.PrintErrf("krdbg: %s: proved shortest\n", length)
	} else {
		const format = "krdbg: %s: not proved shortest, but none has fewer than %d; --timeout gives more time\n"
		c.cmd.PrintErrf(format, length, found.LowerBound)
	}
	return nil
}

type synthJSON struct {
	Program    string `json:"program"`
	Length     int    `json:"length"`
	Proved     *bool  `json:"proved,omitempty"`
	LowerBound int    `json:"lower_bound,omitempty"`
}

func newSynthJSON(program model.Expression) synthJSON {
	p, _ := model.NewProgram(program) // cannot fail: it was built as a program
	return synthJSON{Program: program.String(), Length: p.Len()}
}
