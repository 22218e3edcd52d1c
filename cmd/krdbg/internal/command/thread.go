package command

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/diagram"
	"krdbg/model/grade"
	"krdbg/model/thread"
	"krdbg/model/use"
)

type threadFormat struct {
	name  string
	write func(io.Writer, thread.Thread) error
}

func (f threadFormat) String() string { return f.name }

func newThread(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "thread PROGRAM",
		Short: "Print a program's thread, as equations or a picture",
		Long: `Extract a program's thread. The format text nests terms as the paper does, and
linear has one equation for each state; synth reads both. boxes is a picture.
The others are for LaTeX, Graphviz, Mermaid, TikZ, and mCRL2 or CADP. A system's
thread is that of the cyclic schedule.`,
		Example: `  krdbg thread --sample thread-q
  krdbg thread -e '+a;a;\\#2' --minimal --format dot
  krdbg thread --sample parity-short --use --minimal`,
	}
	formats := []threadFormat{
		{"text", func(w io.Writer, t thread.Thread) error { return s.symbols().WriteThread(w, t) }},
		{"linear", func(w io.Writer, t thread.Thread) error { return s.symbols().WriteLinear(w, t) }},
		{"boxes", func(w io.Writer, t thread.Thread) error { return diagram.Boxes(w, t, s.ascii) }},
		{"latex", diagram.LaTeX}, {"dot", diagram.DOT}, {"mermaid", diagram.Mermaid},
		{"tikz", diagram.TikZ}, {"aut", diagram.Aldebaran},
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	in.addUseFlags()
	in.addParallel()
	format := addChoice(cmd, "format", "the `FORMAT`, text by default", formats, formats[0])
	minimal := cmd.Flags().Bool("minimal", false, "merge states that behave alike")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *asJSON && cmd.Flags().Changed("format") {
			return errors.New("--json is a format of its own: leave out either it or --format")
		}
		system, err := in.system(args)
		if err != nil {
			return err
		}
		limitMemoryUnderUse(system)
		b, err := grade.Subject{System: system}.Behaviour(use.Limits{States: in.flags.MaxStates})
		if err != nil {
			return err
		}
		t := b.Thread
		if *minimal {
			t = t.Minimal()
		}
		if *asJSON {
			return writeThreadJSON(cmd.OutOrStdout(), t)
		}
		edges := func() int {
			n := 1 // to the root
			for id := range thread.ID(t.Len()) {
				n += len(t.State(id).Successors())
			}
			return n
		}
		return writePicture(cmd, format.name, t.Len(), edges, func(w io.Writer) error { return format.write(w, t) })
	}
	return cmd
}

func writeThreadJSON(w io.Writer, t thread.Thread) error {
	states := make([]output.ThreadStateJSON, t.Len())
	for i := range states {
		s := t.State(thread.ID(i))
		if states[i] = output.NextJSON(s); s.Kind == thread.Postconditional {
			states[i].True, states[i].False = &s.True, &s.False
		}
	}
	return output.WriteJSON(w, struct {
		States []output.ThreadStateJSON `json:"states"`
	}{states})
}
