package command

import (
	"errors"

	"github.com/spf13/cobra"

	"krdbg/model/load"
)

// debugCommand is krdbg with no command after it. Its help is the root's.
type debugCommand struct {
	cmd   *cobra.Command
	flags *debugFlags
}

func addDebugger(root *cobra.Command, shared *sharedFlags) {
	c := &debugCommand{cmd: root, flags: addDebugFlags(root, shared)}
	root.RunE = c.run
}

func (c *debugCommand) run(_ *cobra.Command, args []string) error {
	if c.flags.reader.Texts.AreNone(args) {
		return c.pick()
	}
	return openScreen(args, c.flags.options(), c.read)
}

// pick opens the picker of samples.
func (c *debugCommand) pick() error {
	const nameOne = "name a file, or use -e TEXT or --sample NAME"
	if c.flags.replies.AreGiven() {
		return errors.New("--replies, --set and --schedule need a program: " + nameOne)
	}
	if c.flags.moment.NeedsProgram() {
		return errors.New("--at and --show need a program: " + nameOne)
	}
	if c.flags.reader.Services.GivesState() {
		return errors.New("--state and --init need a program: " + nameOne)
	}
	return openPicker(c.flags.pickerOptions())
}

func (c *debugCommand) read(args []string, onScreen bool) ([]load.Program, error) {
	programs, err := c.flags.reader.Members(args)
	if onScreen && isUnparsedFile(programs) && !c.flags.moment.NeedsProgram() {
		// The editor shows what is wrong with the text, so only an error in the setup is left.
		programs[0].Setup, err = c.flags.reader.Setup()
		return programs, err
	}
	if err != nil {
		return nil, err
	}
	return programs, c.flags.check(c.cmd.Context(), programs)
}

// isUnparsedFile reports whether what has been read is a single file that does not parse. It opens in the editor.
func isUnparsedFile(programs []load.Program) bool {
	return len(programs) == 1 && programs[0].Path != "" && programs[0].Text.Name != ""
}
