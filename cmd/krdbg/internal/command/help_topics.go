package command

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// helpTopics are pages for `krdbg help`, made from the tables that the readers use.
func helpTopics() []*cobra.Command {
	topics := []*cobra.Command{notationsTopic(), servicesTopic()}
	for _, topic := range topics {
		topic.SetHelpFunc(writeTopic)
	}
	return topics
}

// writeTopic stands in for cobra's help, which shows examples only for what can be run.
func writeTopic(topic *cobra.Command, _ []string) {
	fmt.Fprintf(topic.OutOrStdout(), "%s\n\nExamples:\n%s\n", topic.Long, topic.Example)
}

func notationsTopic() *cobra.Command {
	var entries strings.Builder
	for _, n := range projection.Notations() {
		writeTopicEntry(&entries, n.String(), n.Gist(), notation.Instructions(n))
	}
	return &cobra.Command{
		Use:   "notations",
		Short: "The notations that krdbg reads",
		Long: `A program's notation is the one that --notation names, or a comment such as
// krdbg: --notation pglb, or else the one that its instructions show. pga is
K_r with (a;b)^w, and pgla pads a repeater. All have !t and !f as well.
` + entries.String(),
		Example: `  krdbg convert -P pglb -e '+a;!;\#2' --to kr`,
	}
}

func servicesTopic() *cobra.Command {
	var entries strings.Builder
	for _, d := range service.Descriptions() {
		writeTopicEntry(&entries, d.Name, d.Gist, d.Actions)
	}
	return &cobra.Command{
		Use:   "services",
		Short: "What answers actions from a state",
		Long: `A machine is addressed as in smnnc:x.succ, smnnc.x:succ() or smbr:b.set:true, and
a bit as in in:1.get. For molecules, e is a focus or a path such as x.f, v is
that or a literal, and t is int, bool or str.
` + entries.String(),
		Example: `  krdbg run -e 'x = new; x.+size:int = n; !' --state n=3`,
	}
}

// writeTopicEntry puts a name and its gist on a new line, and under the gist a list of forms.
func writeTopicEntry(w io.Writer, name, gist, forms string) {
	const width = 64
	fmt.Fprintf(w, "\n  %-10s %s", name, gist)
	for line := range strings.SplitSeq(wrapAtCommas(forms, width), "\n") {
		fmt.Fprintf(w, "\n  %-10s %s", "", line)
	}
}

// wrapAtCommas breaks a list into lines, but not at the spaces inside an item.
func wrapAtCommas(list string, width int) string {
	const noBreak = "\u00a0"
	list = strings.ReplaceAll(list, " ", noBreak)
	list = strings.ReplaceAll(list, ","+noBreak, ", ")
	return strings.ReplaceAll(ansi.Wordwrap(list, width, ""), noBreak, " ")
}
