package command

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/model/diagram"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/use"
)

// checkCommand has two jobs: to inspect one program (check_program.go), and to search a system (check_search.go).
type checkCommand struct {
	base
	reader  *input.Reader
	first   bool
	picture output.Format[diagram.Graph]
	asJSON  bool
}

func newCheck(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check PROGRAM",
		Short: "Find deadlock and dead code, or try every schedule of a system",
		Long: `For one program, list unreachable and dropped instructions and chained jumps, and
give the fewest replies that lead to S and to D. The exit status is 1 if D can be
reached.

For a system, or with a property, visit every configuration on every schedule, and
list the outcomes, stuck programs and violations. The exit status is 1 for any but
outcomes, and 2 if the search gives up with nothing found.`,
		Example: `  krdbg check --sample chained-jumps
  krdbg check --sample retry --json
  krdbg check --sample lost-update
  krdbg check --sample spin-lock --starvation`,
	}
	c := &checkCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddServices(notation.UseNever)
	c.reader.AddParallel()
	c.reader.Asked.AddProperties()

	const limitUsage = "give up past `N` states (default %d, or %d configurations)"
	c.reader.Asked.Add("max-states", fmt.Sprintf(limitUsage, use.UsualStates, search.UsualStates))
	cmd.Flags().BoolVar(&c.first, "first", false, "stop at the first clash, forbidden action or wrong outcome")
	const pictureUsage = "print only the graph of configurations, in this `FORMAT`"
	choice.AddFlag(cmd, &c.picture, "picture", pictureUsage, output.GraphFormats())
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *checkCommand) run(_ *cobra.Command, args []string) error {
	system, searches, err := c.read(args)
	if err != nil {
		return err
	}
	newThoroughReviewer(c.console(), c.reader).review(system)

	switch {
	case c.picture.IsChosen() && c.asJSON:
		return errors.New("--picture prints only the graph: leave out --json")
	case searches:
		return c.checkSchedules(system)
	case c.first:
		return fault.New("--first is for a system, or a program with a property", "Leave it out")
	}
	return c.checkProgram(system)
}

// read returns the program or system to check. Searches is true if every schedule is to be tried, which the flags or
// the text itself may ask for.
func (c *checkCommand) read(args []string) (system *load.System, searches bool, err error) {
	programs, err := c.reader.Members(args)
	if err != nil {
		return nil, false, err
	}
	source := programs[0].Source
	byText := source.System != nil || source.Flags.Searches()
	byFlags := c.picture.IsChosen() || c.reader.Parallel || c.reader.Asked.Searches()
	searches = byText || byFlags

	if searches {
		for i := range programs {
			if err := c.readForSearch(&programs[i]); err != nil {
				return nil, false, err
			}
		}
	}
	system, err = load.Join(programs)
	return system, searches, err
}

// readForSearch parses a program again so that it can have services in use, as a search needs. Check reads with none by
// default. It does nothing if they are in use already, or --use is given.
func (c *checkCommand) readForSearch(p *load.Program) (err error) {
	if p.Source.Use || c.reader.Services.Use != notation.UseByText {
		return nil
	}
	p.Use = notation.UseByText
	isSingle := p.Source.System == nil && !c.reader.Parallel
	if isSingle && c.picture.IsChosen() { // then services are used even if the text does not ask for them
		p.Use = notation.UseAlways
	}
	p.Source, err = notation.Parse(p.Source.Text, p.Options(c.reader.Parallel))
	return err
}
