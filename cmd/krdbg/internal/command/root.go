package command

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/debugger"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui"
)

func (s *sharedFlags) symbols() notation.Symbols {
	if s.ascii {
		return notation.ASCII()
	}
	return notation.Unicode()
}

func (s *sharedFlags) screen() tui.Options {
	return tui.Options{ASCII: s.ascii, Dialect: s.dialect()}
}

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
with no program a picker of samples. Press ? there for the keys.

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
  krdbg --sample lost-update`,
		Version:       release.Version,
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,

		// Beside its commands, cobra would offer no files.
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),

		SuggestionsMinimumDistance: 2,
	}
	s := addSharedFlags(root)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w\nSee `%s --help`. A program's text goes after -e", err, cmd.CommandPath())
	})
	in, replies := addInputs(root, s), addReplyFlags(root)
	in.addServiceFlags(notation.UseByText)
	in.addParallel()
	in.addProperties()
	root.RunE = func(_ *cobra.Command, args []string) error { return debug(in, replies, args) }

	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // on Windows a double click opens the picker
	root.AddCommand(newRun(s), newCanon(s), newThread(s), newEquiv(s), newVerify(s), newMark(s), newSynth(s), newConvert(s), newCheck(s), newCompare(s), newSamples(), newMan(release))
	root.AddCommand(helpTopics()...)
	fitHelp(root)
	return root
}

func debug(in *inputs, replies *replyFlags, args []string) error {
	o := in.screen()
	o.Seed, o.Language, o.Use = replies.seed, in.language, in.use()
	if len(args)+len(in.flagged) == 0 {
		if len(replies.script)+len(replies.settings) > 0 || replies.schedule != nil {
			return errors.New("--replies, --set and --schedule need a program: name a file, or use -e TEXT or --sample NAME")
		}
		if in.services.givesState() {
			return errors.New("--state and --init need a program: name a file, or use -e TEXT or --sample NAME")
		}
		memory.Limit(tui.SearchBytes)
		return tui.Debug(nil, o)
	}
	o.Replies, o.Toggles, o.Parallel, o.Flags, o.Schedule = replies.script, replies.toggles(), in.parallel, in.flags, replies.schedule
	return in.open(args, o, func() ([]tui.Program, error) {
		programs, err := in.members(args)
		if len(programs) == 1 && programs[0].Path != "" && programs[0].Text.Name != "" && in.onScreen { // a file that is no program opens in the editor
			programs[0].Setup, err = in.setup()
			return programs, err
		} else if err != nil {
			return nil, err
		}
		system, err := load.Join(programs)
		if err != nil {
			return nil, err
		}
		plan, err := replies.plan(system)
		if err == nil && plan.Schedule != nil { // a wrong turn is refused before the screen opens
			script := slices.Clone(replies.script)
			plan.Replier, plan.MaxSteps = &script, debugger.UsualSteps
			_, err = plan.Execute()
		}
		if err == nil && in.flags.Searches() { // and so is a name that the programs lack
			asked := load.Options(in.flags)
			asked.MaxStates = 1
			_, err = system.Search(in.cmd.Context(), asked)
		}
		return programs, err
	})
}
