package command

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

type synthJSON struct {
	Program    string `json:"program"`
	Length     int    `json:"length"`
	Proved     *bool  `json:"proved,omitempty"`
	LowerBound int    `json:"lower_bound,omitempty"`
}

func newSynth(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "synth SPEC",
		Short: "Print a program for a thread specification, or the shortest",
		Long: `Print a program for a thread, by the paper's construction. A SPEC is a file, - for
standard input, or -e TEXT. It has one equation a line, the first being the root,
with the terms S, S+, S-, D, names, a o P and P <| a |> Q, nested at will.`,
		Example: `  krdbg synth -e 'P = S <| a |> b o P'
  krdbg synth -e 'Q = a o R, R = c o R <| b |> (S <| d |> Q)' --shortest --json`,
	}
	in, asJSON := addTextInputs(cmd, s), addJSON(cmd)
	compact := cmd.Flags().Bool("compact", false, "minimise the thread, and write a short program")
	shortest := cmd.Flags().Bool("shortest", false, "search for a shortest program; ctrl+c gives the best so far")
	timeout := cmd.Flags().Duration("timeout", 10*time.Second, "give --shortest this much `TIME`, such as 90s or 5m")
	complete(cmd, "timeout", nil)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if cmd.Flags().Changed("timeout") && (!*shortest || *timeout < 0) {
			return errors.New("--timeout is a time that is not negative, and goes with --shortest")
		}
		t, err := in.specification(args)
		if err != nil {
			return err
		}
		var x model.Expression
		var answer synthJSON
		switch {
		case *shortest:
			found := shortestProgram(cmd.Context(), t, *timeout)
			if x, answer.Proved, answer.LowerBound = found.Program, new(found.Proved()), found.LowerBound; !*asJSON {
				defer cmd.PrintErrln(conclusion(found))
			}
		case *compact:
			x = t.CompactProgram()
		default:
			x = t.Program()
		}
		if answer.Program = x.String(); *asJSON {
			p, _ := model.NewProgram(x) // it was built as one
			answer.Length = p.Len()
			return output.WriteJSON(cmd.OutOrStdout(), answer)
		}
		fmt.Fprintln(cmd.OutOrStdout(), answer.Program)
		return nil
	}
	return cmd
}

func (in *inputs) specification(args []string) (thread.Thread, error) {
	all, err := in.named(args, 1, "one specification (a file, - for standard input, or -e TEXT)")
	if err != nil {
		return thread.Thread{}, err
	}
	text, err := in.read(all[0], &load.Program{})
	if err != nil {
		return thread.Thread{}, err
	}
	return notation.ParseThread(text)
}

func conclusion(s thread.Search) string {
	if s.Proved() {
		return fmt.Sprintf("krdbg: %s: proved shortest", words.Count(s.Length, "instruction"))
	}
	return fmt.Sprintf("krdbg: %s: not proved shortest, but none has fewer than %d; --timeout gives more time", words.Count(s.Length, "instruction"), s.LowerBound)
}

// shortestProgram searches until it is done, time is up or the user interrupts it.
func shortestProgram(ctx context.Context, t thread.Thread, timeout time.Duration) (found thread.Search) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	var latest atomic.Pointer[thread.Search]
	output.WithProgress(ctx, func() string {
		if s := latest.Load(); s != nil {
			return fmt.Sprintf("the best has %d, and none has fewer than %d", s.Length, s.LowerBound)
		}
		return "searching"
	}, func(ctx context.Context) { found = t.ShortestProgram(ctx, func(s thread.Search) { latest.Store(&s) }) })
	return found
}
