package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
	"krdbg/tui"
)

type synthJSON struct {
	Program    string `json:"program"`
	Length     int    `json:"length"`
	Proved     *bool  `json:"proved,omitempty"`
	LowerBound int    `json:"lower_bound,omitempty"`
}

func newSynth(s *settings) *cobra.Command {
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
			found := search(cmd.Context(), t, *timeout)
			if x, answer.Proved, answer.LowerBound = found.Program, new(found.Proved()), found.LowerBound; !*asJSON {
				defer cmd.PrintErrln(conclusion(found))
			}
		case *compact:
			x = t.CompactProgram()
		default:
			x = t.Program()
		}
		if answer.Program = x.String(); *asJSON {
			answer.Length = programOf(x).Len()
			return writeJSON(cmd.OutOrStdout(), answer)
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
	text, err := in.read(all[0], &tui.Program{})
	if err != nil {
		return thread.Thread{}, err
	}
	return notation.ParseThread(text)
}

func conclusion(s thread.Search) string {
	if s.Proved() {
		return fmt.Sprintf("krdbg: %s: proved shortest", count(s.Length, "instruction"))
	}
	return fmt.Sprintf("krdbg: %s: not proved shortest, but none has fewer than %d; --timeout gives more time", count(s.Length, "instruction"), s.LowerBound)
}

// search goes on until it is done, time is up or the user interrupts it. On a terminal it shows how far it is.
func search(ctx context.Context, t thread.Thread, timeout time.Duration) thread.Search {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	var latest atomic.Pointer[thread.Search]
	done := make(chan thread.Search)
	go func() { done <- t.ShortestProgram(ctx, func(s thread.Search) { latest.Store(&s) }) }()
	ticker, start, shown := time.NewTicker(time.Second/2), time.Now(), 0
	defer ticker.Stop()
	for {
		select {
		case found := <-done:
			if shown > 0 {
				fmt.Fprintf(os.Stderr, "\r%*s\r", shown+len("^C"), "")
			}
			return found
		case <-ticker.C:
			if s := latest.Load(); s != nil && term.IsTerminal(int(os.Stderr.Fd())) {
				shown, _ = fmt.Fprintf(os.Stderr, "\rsearching for %.0f s: the best has %d, and none has fewer than %d; ctrl+c stops ", time.Since(start).Seconds(), s.Length, s.LowerBound)
			}
		}
	}
}
