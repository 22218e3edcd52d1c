package command

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
)

// customiseHelp groups the flags in the help, and writes its examples for the user's shell.
func customiseHelp(root *cobra.Command) {
	cobra.AddTemplateFunc("groupedFlags", groupedFlags)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "groupedFlags .", 1))

	root.Example = input.ForShell(root.Example)
	for _, cmd := range root.Commands() {
		cmd.Example = input.ForShell(cmd.Example)
	}
}

type flagGroup struct {
	title string
	names []string
}

// flagGroups are the headings in the help of a command that has many flags. Flags that are in no group come first.
var flagGroups = []flagGroup{
	{"Programs", []string{"expression", "sample", "notation", "parallel"}},
	{"Replies and turns", []string{"replies", "set", "schedule", "seed"}},
	{"Services", []string{"use", "state", "init"}},
	{"The moment to open at", []string{"at", "show", "hide"}},
	{"Derivations", []string{"from", "to", "allow-leaps"}},
	{"Inputs and results", []string{"for", "result"}},
	{"Properties", []string{"exclusive", "never", "expect", "progress", "starvation", "first"}},
	{"Limits", []string{"max-steps", "max-states"}},
}

// groupedFlags returns the usage of a command's own flags.
func groupedFlags(cmd *cobra.Command) string {
	const few = 10
	all := cmd.LocalFlags()
	width := output.TerminalWidth()
	if countFlags(all) <= few {
		return all.FlagUsagesWrapped(width)
	}

	var usage strings.Builder
	usage.WriteString(ungrouped(all).FlagUsagesWrapped(width))
	for _, group := range flagGroups {
		if own := group.among(all); own.HasFlags() {
			usage.WriteString("\n" + group.title + ":\n" + own.FlagUsagesWrapped(width))
		}
	}
	return usage.String()
}

func countFlags(flags *pflag.FlagSet) int {
	n := 0
	flags.VisitAll(func(*pflag.Flag) { n++ })
	return n
}

// among returns those of some flags that are in the group, in the group's order.
func (g flagGroup) among(all *pflag.FlagSet) *pflag.FlagSet {
	own := pflag.NewFlagSet(g.title, pflag.ContinueOnError)
	own.SortFlags = false
	for _, name := range g.names {
		if f := all.Lookup(name); f != nil {
			own.AddFlag(f)
		}
	}
	return own
}

func ungrouped(all *pflag.FlagSet) *pflag.FlagSet {
	others := pflag.NewFlagSet("", pflag.ContinueOnError)
	all.VisitAll(func(f *pflag.Flag) {
		if !isGrouped(f.Name) {
			others.AddFlag(f)
		}
	})
	return others
}

func isGrouped(name string) bool {
	return slices.ContainsFunc(flagGroups, func(g flagGroup) bool { return slices.Contains(g.names, name) })
}
