package command

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krdbg/cmd/krdbg/internal/output"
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

// writeMan puts all commands on one page. Cobra's generator makes a page for
// each, by way of Markdown, which loses the repeater's backslashes.
func writeMan(w io.Writer, root *cobra.Command, release Release) {
	fmt.Fprintf(w, ".TH KRDBG 1 %s \"krdbg %s\"\n", release.Date, release.Version) // package pack reads this line
	fmt.Fprintf(w, ".SH NAME\nkrdbg \\- %s\n", strings.ToLower(root.Short))
	fmt.Fprintf(w, ".SH SYNOPSIS\n%s\n.br\nkrdbg COMMAND [flags]\n", roff(root.UseLine()))

	fmt.Fprintln(w, ".SH DESCRIPTION")
	writeManCommand(w, root)

	fmt.Fprintln(w, ".SH COMMANDS")
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() {
			fmt.Fprintf(w, ".SS %s\n", roff(cmd.UseLine()))
			writeManCommand(w, cmd)
		}
	}
	for _, topic := range root.Commands() {
		if topic.IsAdditionalHelpTopicCommand() {
			writeManTopic(w, topic)
		}
	}
	fmt.Fprint(w, manEnvironment)
}

const manEnvironment = `.SH ENVIRONMENT
.TP
.BR NO_COLOR ", " CLICOLOR
If the first is set, or the second is 0, nothing is coloured.
.TP
.BR VISUAL ", " EDITOR
The editor that the key E opens.
`

func writeManCommand(w io.Writer, cmd *cobra.Command) {
	description := cmd.Long
	if description == "" {
		description = cmd.Short + "."
	}
	fmt.Fprintln(w, roffProse(description))
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		if f.Name != "help" {
			writeManFlag(w, f)
		}
	})
	if cmd.Example != "" {
		writeManExample(w, cmd.Example)
	}
}

func writeManFlag(w io.Writer, f *pflag.Flag) {
	value, usage := pflag.UnquoteUsage(f)
	name := "--" + f.Name
	if f.Shorthand != "" {
		name = "-" + f.Shorthand + ", " + name
	}
	if value != "" {
		name += " " + value
	}
	fmt.Fprintf(w, ".TP\n.B %s\n%s\n", roff(name), roffProse(usage))
}

func writeManTopic(w io.Writer, topic *cobra.Command) {
	introduction, entries, _ := strings.Cut(topic.Long, "\n\n")
	fmt.Fprintf(w, ".SH %s\n%s\n", strings.ToUpper(topic.Name()), roffProse(introduction))
	writeManExample(w, entries)
}

// writeManExample keeps a text's lines as they are.
func writeManExample(w io.Writer, text string) {
	fmt.Fprintf(w, ".PP\n.EX\n%s\n.EE\n", roff(text))
}

var roffEscapes = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "^", `\(ha`)

// roff returns a text escaped so that man shows it as it is typed, and examples can be copied.
func roff(text string) string { return roffEscapes.Replace(text) }

// roffProse is [roff] for running text, which may have paragraphs. One that is indented keeps its lines.
func roffProse(text string) string {
	var paragraphs []string
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		if strings.HasPrefix(paragraph, "  ") {
			paragraphs = append(paragraphs, ".EX\n"+roff(paragraph)+"\n.EE")
			continue
		}
		paragraphs = append(paragraphs, wrapParagraph(roff(paragraph)))
	}
	return strings.Join(paragraphs, "\n.PP\n")
}

// wrapParagraph breaks a paragraph into lines as short as mandoc wants them.
func wrapParagraph(paragraph string) string {
	const mostBytes = 78
	fits := func(line string) bool { return len(line) <= mostBytes }
	lines := output.FillLines(strings.FieldsSeq(paragraph), fits)
	return strings.Join(lines, "\n")
}
