package command

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/diagram"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/projection"
)

type target struct {
	name  string
	write func(*notation.Source) (string, error)
}

func (t target) String() string { return t.name }

func targets(s *sharedFlags) []target {
	ofKr := func(name string, write func(model.Program) string) target {
		return target{name, func(source *notation.Source) (string, error) { return write(source.Program), nil }}
	}
	all := []target{
		ofKr("kr", model.Program.String),
		ofKr("pga", func(p model.Program) string { return s.symbols().PGA(p) }),
		ofKr("pgla", model.Program.String),
		ofKr("latex", diagram.LaTeXProgram),
	}
	for _, n := range projection.Notations()[1:] {
		all = append(all, target{n.String(), func(source *notation.Source) (string, error) { return project(source, n) }})
	}
	return all
}

func project(source *notation.Source, to projection.Notation) (string, error) {
	from := source.Notation()
	mend := fmt.Sprintf("A projection only goes down: from %s, choose %s, pga or latex", from.Title(), strings.Join(names(from.Chain()), ", "))
	if source.Higher == nil {
		return "", fmt.Errorf("the program is read as K_r, which has no projection to %s\n%s. If it is in another notation, name that with --notation", to.Title(), mend)
	}
	lower, err := source.Higher.To(to)
	if err != nil {
		return "", fmt.Errorf("%w\n%s", err, mend)
	}
	return lower.String(), nil
}

// converted writes a program, or each of a system's: under headings if they have names, and otherwise between bars.
func converted(s *load.System, to target) (string, error) {
	members, headed := s.Members, s.Init != nil
	if s.Init != nil {
		members = append([]notation.Member{{Source: s.Init}}, members...)
	}
	for i, m := range s.Members {
		headed = headed || m.Name != strconv.Itoa(i+1)
	}
	parts := make([]string, len(members))
	for i, m := range members {
		text, err := to.write(m.Source)
		last := text[strings.LastIndexByte(text, ';')+1:]
		switch parts[i] = text; {
		case err != nil:
			return "", err
		case m.Name == "":
			parts[i] = "init:\n  " + text
		case headed:
			parts[i] = "program " + notation.Printable(m.Name) + ":\n  " + text
		case i+1 < len(members) && strings.IndexAny(last, "+-") == 0: // bars straight after a test are no parting
			parts[i] += ";"
		}
	}
	if headed {
		return strings.Join(parts, "\n"), nil
	}
	return strings.Join(parts, " || "), nil
}

func newConvert(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert PROGRAM --to NOTATION",
		Short: "Project a program to a lower notation, or write it in PGA or LaTeX",
		Long: `Print a program's first canonical form in K_r, in PGA, or as a formula for
LaTeX's math mode. A higher notation also goes to any below it in the chain
pglecw, pglec, pgldg, pgld, pglc, pglb; pgle goes to pgldg, and c to pglb.`,
		Example: `  krdbg convert -e 'a;(+b;#0^2)^w' --to kr
  krdbg convert -e '+a{*;b;*};c' --to pgldg`,
	}
	in := addInputs(cmd, s)
	in.addParallel()
	to := addChoice(cmd, "to", "the `NOTATION`", targets(s), target{})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if to.write == nil {
			return errors.New("say what to convert to: --to kr, --to pga, --to latex, or a lower notation such as --to pglb")
		}
		system, err := in.system(args)
		if err != nil {
			return err
		}
		text, err := converted(system, *to)
		if err == nil {
			fmt.Fprintln(cmd.OutOrStdout(), text)
		}
		return err
	}
	return cmd
}
