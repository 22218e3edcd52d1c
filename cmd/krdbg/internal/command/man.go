package command

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func newMan(release Release) *cobra.Command {
	return &cobra.Command{
		Use:               "man",
		Short:             "Print the manual page, for man(1)",
		Example:           "  krdbg man > krdbg.1",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		Run:               func(cmd *cobra.Command, _ []string) { writeMan(cmd.OutOrStdout(), cmd.Root(), release) },
	}
}

// roff keeps text as it is typed, so that examples can be copied.
var roff = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "^", `\(ha`)

// prose is roff for running text, in lines as short as mandoc wants them.
func prose(text string) string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		line := ""
		for word := range strings.FieldsSeq(roff.Replace(paragraph)) {
			if len(line)+len(word) >= 78 {
				lines, line = append(lines, line), ""
			}
			line = strings.TrimSpace(line + " " + word)
		}
		lines = append(lines, line, ".PP")
	}
	return strings.Join(lines[:len(lines)-1], "\n")
}

// writeMan puts all commands on one page. Cobra's generator makes a page for
// each, by way of Markdown, which loses the repeater's backslashes.
func writeMan(w io.Writer, root *cobra.Command, release Release) {
	fmt.Fprintf(w, ".TH KRDBG 1 %s \"krdbg %s\"\n.SH NAME\nkrdbg \\- %s\n", release.Date, release.Version, strings.ToLower(root.Short))
	fmt.Fprintf(w, ".SH SYNOPSIS\n%s\n.br\nkrdbg COMMAND [flags]\n.SH DESCRIPTION\n", roff.Replace(root.UseLine()))
	writeManEntry(w, root)
	fmt.Fprintln(w, ".SH COMMANDS")
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() {
			fmt.Fprintf(w, ".SS %s\n", roff.Replace(cmd.UseLine()))
			writeManEntry(w, cmd)
		}
	}
	for _, topic := range root.Commands() {
		if topic.IsAdditionalHelpTopicCommand() {
			text, table, _ := strings.Cut(topic.Long, "\n\n")
			fmt.Fprintf(w, ".SH %s\n%s\n.PP\n.EX\n%s\n.EE\n", strings.ToUpper(topic.Name()), prose(text), roff.Replace(table))
		}
	}
	fmt.Fprint(w, `.SH ENVIRONMENT
.TP
.BR NO_COLOR ", " CLICOLOR
If the first is set, or the second is 0, nothing is coloured.
.TP
.BR VISUAL ", " EDITOR
The editor that the key E opens.
`)
}

func writeManEntry(w io.Writer, cmd *cobra.Command) {
	fmt.Fprintln(w, prose(cmp.Or(cmd.Long, cmd.Short+".")))
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		value, usage := pflag.UnquoteUsage(f)
		name := "--" + f.Name + " " + value
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		if f.Name != "help" {
			fmt.Fprintf(w, ".TP\n.B %s\n%s\n", roff.Replace(strings.TrimSpace(name)), prose(usage))
		}
	})
	if cmd.Example != "" {
		fmt.Fprintf(w, ".PP\n.EX\n%s\n.EE\n", roff.Replace(cmd.Example))
	}
}
