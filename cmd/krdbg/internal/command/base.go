package command

import (
	"io"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/notation"
)

// sharedFlags are the flags that the root declares for all commands.
type sharedFlags struct {
	pgla  bool
	ascii bool
}

func addSharedFlags(root *cobra.Command) *sharedFlags {
	s := &sharedFlags{}
	flags := root.PersistentFlags()
	flags.BoolVar(&s.pgla, "pgla", false, "pad with #0 where a repeater has too few instructions before it")
	flags.BoolVar(&s.ascii, "ascii", false, "use only ASCII for symbols and frames")
	return s
}

func (s *sharedFlags) dialect() notation.Dialect {
	if s.pgla {
		return notation.PGLA
	}
	return notation.Kr
}

// A base is the part of a command's struct that is the same in all.
type base struct {
	cmd    *cobra.Command
	shared *sharedFlags
}

func (b base) stdout() io.Writer { return b.cmd.OutOrStdout() }

func (b base) console() output.Console {
	return output.Console{Out: b.cmd.OutOrStdout(), Err: b.cmd.ErrOrStderr(), ASCII: b.shared.ascii}
}

// isGiven reports whether a flag is on the command line, even if with its default value.
func (b base) isGiven(flag string) bool { return b.cmd.Flags().Changed(flag) }

func addJSONFlag(cmd *cobra.Command, asJSON *bool) {
	cmd.Flags().BoolVar(asJSON, "json", false, "print one JSON object")
}
