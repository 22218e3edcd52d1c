package command

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
)

// flagGroups head the flags of a command that has many. The others come first.
var flagGroups = []struct {
	title string
	flags []string
}{
	{"Programs", []string{"expression", "sample", "notation", "parallel"}},
	{"Replies and turns", []string{"replies", "set", "schedule", "seed"}},
	{"Services", []string{"use", "state", "init"}},
	{"Derivations", []string{"from", "to", "allow-leaps"}},
	{"Inputs and results", []string{"for", "result"}},
	{"Properties", []string{"exclusive", "never", "expect", "progress", "starvation", "first"}},
	{"Limits", []string{"max-steps", "max-states"}},
}

// groupedFlags returns the usage of a command's own flags.
func groupedFlags(cmd *cobra.Command) string {
	const few = 10
	width := output.TerminalWidth()
	var all []*pflag.Flag
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) { all = append(all, f) })
	if len(all) <= few {
		return cmd.LocalFlags().FlagUsagesWrapped(width)
	}
	var groups strings.Builder
	for _, g := range flagGroups {
		own := pflag.NewFlagSet(g.title, pflag.ContinueOnError)
		for _, name := range g.flags {
			if i := slices.IndexFunc(all, func(f *pflag.Flag) bool { return f.Name == name }); i >= 0 {
				own.AddFlag(all[i])
				all = slices.Delete(all, i, i+1)
			}
		}
		if own.SortFlags = false; own.HasFlags() {
			groups.WriteString("\n" + g.title + ":\n" + own.FlagUsagesWrapped(width))
		}
	}
	others := pflag.NewFlagSet("", pflag.ContinueOnError)
	for _, f := range all {
		others.AddFlag(f)
	}
	return others.FlagUsagesWrapped(width) + groups.String()
}

// fitHelp groups the flags, and writes the examples for the user's shell.
func fitHelp(root *cobra.Command) {
	cobra.AddTemplateFunc("groupedFlags", groupedFlags)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "groupedFlags .", 1))
	for _, cmd := range append(slices.Clip(root.Commands()), root) {
		cmd.Example = input.ForShell(cmd.Example)
	}
}
