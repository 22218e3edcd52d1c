package command

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// helpTopics are pages for `krdbg help`, made from the tables that the readers use.
func helpTopics() []*cobra.Command {
	var notations, services strings.Builder
	entry := func(b *strings.Builder, name, gist, forms string) {
		const indent = "\n             "
		// A form has spaces of its own, so lines break only after commas.
		whole := strings.ReplaceAll(strings.ReplaceAll(forms, " ", "\u00a0"), ",\u00a0", ", ")
		wrapped := strings.NewReplacer("\u00a0", " ", "\n", indent).Replace(ansi.Wordwrap(whole, 64, ""))
		fmt.Fprintf(b, "\n  %-10s %s%s%s", name, gist, indent, wrapped)
	}
	for _, n := range projection.Notations() {
		entry(&notations, n.String(), n.Gist(), notation.Instructions(n))
	}
	for _, d := range service.Descriptions() {
		entry(&services, d.Name, d.Gist, d.Actions)
	}
	topics := []*cobra.Command{{
		Use: "notations", Short: "The notations that krdbg reads",
		Long: `A program's notation is the one that --notation names, or a comment such as
// krdbg: --notation pglb, or else the one that its instructions show. pga is
K_r with (a;b)^w, and pgla pads a repeater. All have !t and !f as well.
` + notations.String(),
		Example: `  krdbg convert -P pglb -e '+a;!;\#2' --to kr`,
	}, {
		Use: "services", Short: "What answers actions from a state",
		Long: `A machine is addressed as in smnnc:x.succ, smnnc.x:succ() or smbr:b.set:true, and
a bit as in in:1.get. For molecules, e is a focus or a path such as x.f, v is
that or a literal, and t is int, bool or str.
` + services.String(),
		Example: `  krdbg run -e 'x = new; x.+size:int = n; !' --state n=3`,
	}}
	for _, topic := range topics { // Cobra shows examples only for what can be run
		topic.SetHelpFunc(func(*cobra.Command, []string) {
			fmt.Fprintf(topic.OutOrStdout(), "%s\n\nExamples:\n%s\n", topic.Long, topic.Example)
		})
	}
	return topics
}
