package input

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/internal/fault"
	"krdbg/samples"
)

// Texts are the texts that a command line names: by its arguments, by -e and by --sample.
type Texts struct {
	cmd     *cobra.Command
	flagged []flaggedItem
}

// A flaggedItem is an item that -e or --sample names.
type flaggedItem struct {
	Item
	argsBefore int // how many arguments stand before the flag
}

// AddTexts declares -e.
func AddTexts(cmd *cobra.Command) *Texts {
	t := &Texts{cmd: cmd}
	t.addFlag(fromText, "expression", "e", "read this `TEXT` in place of a file")
	choice.OfferNothing(cmd, "expression")
	return t
}

func (t *Texts) addSample() {
	t.addFlag(fromSample, "sample", "", "read the sample with this `NAME`")
	choice.Offer(t.cmd, "sample", samples.Names())
}

func (t *Texts) addFlag(from origin, name, shorthand, usage string) {
	flags := t.cmd.Flags()
	flags.FuncP(name, shorthand, usage, func(value string) error {
		item := Item{origin: from, value: value}
		t.flagged = append(t.flagged, flaggedItem{Item: item, argsBefore: flags.NArg()})
		return nil
	})
}

// AreNone reports whether no text is named.
func (t *Texts) AreNone(args []string) bool {
	return len(args) == 0 && len(t.flagged) == 0
}

// IsTyped reports whether one of the texts is to be typed at the terminal.
func IsTyped(args []string) bool {
	return slices.Contains(args, stdinName) && term.IsTerminal(int(os.Stdin.Fd()))
}

// All returns the items in the order of the command line, with its files in the place of each pattern.
func (t *Texts) All(args []string) []Item {
	var all []Item
	for _, item := range t.inOrder(args) {
		all = append(all, expand(item)...)
	}
	return all
}

// inOrder returns the items of the arguments and of the flags, in the order in which they were typed.
func (t *Texts) inOrder(args []string) []Item {
	var items []Item
	for _, arg := range args {
		items = append(items, fileItem(arg))
	}
	// From the last to the first, so that no insertion moves the place of one that is still to come.
	for _, f := range slices.Backward(t.flagged) {
		items = slices.Insert(items, f.argsBefore, f.Item)
	}
	return items
}

// Expanded returns some arguments with its files in the place of each pattern.
func Expanded(args []string) []string {
	var names []string
	for _, arg := range args {
		for _, item := range expand(fileItem(arg)) {
			names = append(names, item.value)
		}
	}
	return names
}

// expand returns the files that a pattern matches, or else the item itself.
func expand(item Item) []Item {
	if !item.isPath() {
		return []Item{item}
	}
	var files []Item
	for _, path := range expandWildcards(item.value, runtime.GOOS == "windows") {
		files = append(files, fileItem(path))
	}
	if len(files) == 0 {
		return []Item{item}
	}
	return files
}

// Exactly returns all items, if there are n and standard input is named at most once. Needs goes into the error for a
// wrong number, as in "`krdbg run` needs one program".
func (t *Texts) Exactly(args []string, n int, needs string) ([]Item, error) {
	all := t.All(args)
	if len(all) != n {
		return nil, t.wrongNumber(args, len(all), needs)
	}
	return all, checkStdinOnce(all)
}

// AtLeast is [Texts.Exactly] for n items or more.
func (t *Texts) AtLeast(args []string, n int, needs string) ([]Item, error) {
	all := t.All(args)
	if len(all) < n {
		return nil, t.wrongNumber(args, len(all), needs)
	}
	return all, checkStdinOnce(all)
}

func (t *Texts) wrongNumber(args []string, got int, needs string) error {
	// Straight after `krdbg`, a word that is no file may be a misspelt command, and the rest its arguments.
	if len(args) > 0 && !t.cmd.HasParent() {
		if _, err := os.Stat(args[0]); err != nil {
			return t.cannotOpen(args[0], err)
		}
	}
	command := t.cmd.CommandPath()
	cause := fmt.Sprintf("`%s` needs %s, and got %d", command, needs, got)
	if got > 1 && t.cmd.Flags().Lookup("parallel") != nil {
		return fault.New(cause, "To run them side by side, add --parallel")
	}
	return fault.New(cause, "See `"+command+" --help` for examples")
}

func checkStdinOnce(items []Item) error {
	first := slices.IndexFunc(items, Item.isStdin)
	if first >= 0 && slices.ContainsFunc(items[first+1:], Item.isStdin) {
		return errors.New("standard input can be read only once: give the other program as a file or with -e")
	}
	return nil
}
