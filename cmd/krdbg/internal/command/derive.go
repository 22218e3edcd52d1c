package command

import (
	"errors"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/fault"
	"krdbg/internal/worksheet"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui"
)

type deriveCommand struct {
	base
	reader *input.Reader
	moves  bool
	asJSON bool
}

func newDerive(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive PROGRAM",
		Short: "Derive by hand: you choose each rule and its place",
		Long: `Open a derivation that has only its first line. You choose an axiom and a place
where it fits, and krdbg writes the next line. The key x gives a hint, and ctrl+s
saves a text that verify and mark accept. To go on with such a text, give it in
place of the PROGRAM.`,
		Example: `  krdbg derive --sample chained-jumps
  krdbg derive -e 'a;b;\\#2' --to 'a;b;a;b;\\#2'
  krdbg derive -e '+a;#2;+b;#0;c;#0' --moves`,
	}
	c := &deriveCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.Asked.AddGoal("derive this `PROGRAM`, or the form with this name (second-min by default)")
	cmd.Flags().BoolVar(&c.moves, "moves", false, "open no screen, and list the places where each rule fits")
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *deriveCommand) run(_ *cobra.Command, args []string) error {
	if c.asJSON && !c.moves {
		return fault.New("--json is for the list of moves, and not for the screen", "Add --moves, or leave out --json")
	}
	programs, err := c.reader.Members(args)
	if len(programs) == 0 {
		return err
	}
	start := programs[0]
	lines, err := c.linesOf(start, err)
	if err != nil {
		return err
	}
	goal, err := c.goalOf(start)
	if err != nil {
		return err
	}

	if !c.moves {
		return c.openScreen(lines, goal, start.Dialect)
	}
	w, err := worksheet.New(lines, goal, start.Dialect)
	switch {
	case err != nil:
		return err
	case c.asJSON:
		writeMovesJSON(c.stdout(), w.Line())
	default:
		writeMoves(c.console(), w.Line())
	}
	return nil
}

func (c *deriveCommand) openScreen(lines []notation.Line, goal grade.Question, dialect notation.Dialect) error {
	o := screenOptions(c.shared)
	o.Dialect = dialect
	err := tui.Derive(lines, goal, o)
	if errors.Is(err, tui.ErrNoTerminal) {
		return fault.Wrap(err, "To list the moves of a derivation with no screen, add --moves")
	}
	return err
}

// textOf returns the text that was read, whether or not it is a program.
func textOf(p load.Program) notation.Text {
	if p.Source != nil {
		return p.Source.Text
	}
	return p.Text
}

// linesOf returns the lines to start with: those of a derivation, or else a program alone.
// parseErr is why the text is no program, or nil.
func (c *deriveCommand) linesOf(p load.Program, parseErr error) ([]notation.Line, error) {
	text := textOf(p)
	switch {
	case text.ShowsThread():
		return nil, fault.New(
			"this is a thread specification, and the axioms are about programs",
			"Give a program; `krdbg synth` makes one for a thread")
	case text.ShowsSteps():
		return notation.ParseDerivation(text, p.Dialect)
	case parseErr != nil:
		return nil, parseErr
	case p.Source.System != nil:
		return nil, fault.New("this is a system, and the axioms are about a single program", "Give one of its programs")
	}
	newReviewer(c.console(), c.reader).review(p.System())
	return []notation.Line{{Expression: p.Source.Expression()}}, nil
}

// goalOf returns the goal that --to names, on the command line or else in the text's own `krdbg:` line.
func (c *deriveCommand) goalOf(p load.Program) (grade.Question, error) {
	var finder handin.Finder
	defer finder.Close()
	if flags := c.reader.Asked.Flags; flags.To != "" {
		return grade.NewQuestion(flags, p.Dialect, c.reader.Texts.Opener(&finder, "."))
	}
	directive, _ := textOf(p).Undirected()
	return grade.NewQuestion(notation.Flags{To: directive.Flags.To}, p.Dialect, nil)
}
