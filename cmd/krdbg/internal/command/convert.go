package command

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/diagram"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/projection"
)

type convertCommand struct {
	base
	reader *input.Reader
	to     target
}

func newConvert(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert PROGRAM --to NOTATION",
		Short: "Project a program to a lower notation, or write it in PGA or LaTeX",
		Long: `Print a program's first canonical form in K_r, in PGA, or as a formula for
LaTeX's math mode. A higher notation also goes to any below it in the chain
pglecw, pglec, pgldg, pgld, pglc, pglb; pgle goes to pgldg, and c to pglb.`,
		Example: `  krdbg convert -e 'a;(+b;#0^2)^w' --to kr
  krdbg convert -e '+a{*;b;*};c' --to pgldg`,
	}
	c := &convertCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddParallel()
	choice.AddFlag(cmd, &c.to, "to", "the `NOTATION`", c.targets())
	cmd.RunE = c.run
	return cmd
}

func (c *convertCommand) run(_ *cobra.Command, args []string) error {
	if !c.isGiven("to") {
		return errors.New("say what to convert to: " +
			"--to kr, --to pga, --to latex, or a lower notation such as --to pglb")
	}
	system, err := readReviewed(c.console(), c.reader, args)
	if err != nil {
		return err
	}
	text, err := c.to.convertSystem(system)
	if err != nil {
		return err
	}
	fmt.Fprintln(c.stdout(), text)
	return nil
}

// A target is what --to can name.
type target struct {
	name    string
	convert func(*notation.Source) (string, error)
}

func (t target) String() string { return t.name }

func (c *convertCommand) targets() []target {
	all := []target{
		krTarget("kr", model.Program.String),
		krTarget("pga", func(p model.Program) string { return c.console().Symbols().PGA(p) }),
		krTarget("pgla", model.Program.String),
		krTarget("latex", diagram.LaTeXProgram),
	}
	higher := projection.Notations()[1:] // the first is K_r
	for _, to := range higher {
		convert := func(source *notation.Source) (string, error) { return project(source, to) }
		all = append(all, target{to.String(), convert})
	}
	return all
}

// krTarget returns a way to write a program's K_r form, which every program has.
func krTarget(name string, write func(model.Program) string) target {
	return target{name, func(source *notation.Source) (string, error) { return write(source.Program), nil }}
}

func project(source *notation.Source, to projection.Notation) (string, error) {
	from := source.Notation()
	lowerOnes := words.List(from.Chain())
	mend := fmt.Sprintf("A projection only goes down: from %s, choose %s, pga or latex", from.Title(), lowerOnes)
	if source.Higher == nil {
		return "", fault.New(
			"the program is read as K_r, which has no projection to "+to.Title(),
			mend+". If it is in another notation, name that with --notation")
	}
	lower, err := source.Higher.To(to)
	if err != nil {
		return "", fault.Wrap(err, mend)
	}
	return lower.String(), nil
}

// convertSystem returns the converted text of a program or a system. A system's programs are joined by ||, or put under
// headings if they have names or there is an init.
func (t target) convertSystem(system *load.System) (string, error) {
	members := system.Members
	if system.Init != nil {
		members = slices.Concat([]notation.Member{{Source: system.Init}}, members)
	}
	texts := make([]string, len(members))
	for i, m := range members {
		text, err := t.convert(m.Source)
		if err != nil {
			return "", err
		}
		texts[i] = text
	}
	if areOnlyNumbered(members) {
		return joinWithBars(texts), nil
	}
	return joinWithHeadings(members, texts), nil
}

// areOnlyNumbered reports whether the programs have the names that bars would give them. An init has none.
func areOnlyNumbered(members []notation.Member) bool {
	for i, m := range members {
		if m.Name != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

func joinWithHeadings(members []notation.Member, texts []string) string {
	parts := make([]string, len(members))
	for i, m := range members {
		heading := "program " + words.Printable(m.Name)
		if m.Name == "" {
			heading = "init"
		}
		parts[i] = heading + ":\n  " + texts[i]
	}
	return strings.Join(parts, "\n")
}

func joinWithBars(texts []string) string {
	for i, text := range texts[:len(texts)-1] {
		if endsInTest(text) { // bars straight after a test would be read as part of it
			texts[i] += ";"
		}
	}
	return strings.Join(texts, " || ")
}

func endsInTest(program string) bool {
	last := program[strings.LastIndexByte(program, ';')+1:]
	return strings.HasPrefix(last, "+") || strings.HasPrefix(last, "-")
}
