package command

import (
	"github.com/spf13/cobra"

	"krdbg/internal/fault"
)

// A Release is a version of krdbg.
type Release struct {
	Version string
	Date    string // as in 2026-12-23
}

// NewRoot returns the command krdbg, with all the others below it.
func NewRoot(release Release) *cobra.Command {
	root := &cobra.Command{
		Use:   "krdbg [PROGRAM]",
		Short: "Step through single-pass instruction sequences",
		Long: `krdbg is a debugger for the programs of Bergstra and Ponse's paper "Periodic
Single-Pass Instruction Sequences". With no command it opens the debugger, and
with no program a picker of samples. Press ? there for the keys. To learn the
paper from its start, run krdbg lesson.

A PROGRAM is a file, - for standard input, -e TEXT or --sample NAME. It joins
a, +a, -a, #k, ! and \\#n with semicolons, or is a PGA term such as a;(+b;!)^w,
or is written for the PGA Toolset, with loops and labels over counters and
molecules. Programs with || between them run in parallel. In a shell, put TEXT
in quotes.

The exit status is 0 for done or yes, 1 for no, and 2 for bad input or usage.`,
		Example: `  krdbg
  krdbg --sample chained-jumps
  krdbg -e '+a;#2;b;!;\\#4' --replies F
  krdbg --sample multiply --state smnnc:a=5
  krdbg --sample lost-update
  krdbg --sample turnstile --replies F --at 1 --show tape,picture --hide`,
		Version:       release.Version,
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,

		// Beside its commands, cobra would offer no files.
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),

		SuggestionsMinimumDistance: 2,
	}
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // on Windows a double click opens the picker
	root.SetFlagErrorFunc(flagError)

	shared := addSharedFlags(root)
	addDebugger(root, shared)
	root.AddCommand(
		newLesson(shared),
		newRun(shared),
		newCanon(shared),
		newThread(shared),
		newEquiv(shared),
		newDerive(shared),
		newVerify(shared),
		newMark(shared),
		newSynth(shared),
		newConvert(shared),
		newCheck(shared),
		newCompare(shared),
		newSamples(),
		newMan(release),
	)
	root.AddCommand(helpTopics()...)
	customiseHelp(root)
	return root
}

// flagError adds advice to an error about a flag. It mentions -e, since a program that starts with a negative test
// looks like a flag.
func flagError(cmd *cobra.Command, err error) error {
	return fault.Wrap(err, "See `"+cmd.CommandPath()+" --help`. A program's text goes after -e")
}
