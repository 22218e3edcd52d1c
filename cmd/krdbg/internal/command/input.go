package command

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/sourcegraph/conc"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui"
)

// An origin is a way to name a text on the command line.
type origin uint8

const (
	fromFile origin = iota // or standard input
	fromText
	fromSample
)

type item struct {
	origin origin
	value  string
	after  int // how many files stand before it on the command line

	found *handin.Answer // if mark or verify has found it, or nil
}

// name returns what messages call the input.
func (in item) name() string {
	switch {
	case in.origin == fromText:
		return "-e"
	case in.origin == fromFile && in.value == "-":
		return "<stdin>"
	}
	return in.value
}

// isPath reports whether the input is a file or a folder, and no stream that the shell has made.
func (in item) isPath() bool {
	return in.origin == fromFile && in.value != "-" && !strings.HasPrefix(in.value, "/dev/fd/") && in.value != "/dev/stdin"
}

// inputs collects the texts that a command line names, in its order.
type inputs struct {
	*sharedFlags
	cmd     *cobra.Command
	flagged []item

	language notation.Language
	services serviceFlags
	flags    notation.Flags
	parallel bool
	reviews  bool // whether to look for slips, even with no services in use
	threads  bool // whether a text may be a specification, which is then left with no source
	onScreen bool // which shows warnings and errors itself
}

func (in *inputs) addFlag(o origin, name, shorthand, usage string) {
	in.cmd.Flags().FuncP(name, shorthand, usage, func(value string) error {
		in.flagged = append(in.flagged, item{origin: o, value: value, after: in.cmd.Flags().NArg()})
		return nil
	})
}

func addTextInputs(cmd *cobra.Command, s *sharedFlags) *inputs {
	in := &inputs{sharedFlags: s, cmd: cmd, services: serviceFlags{usual: notation.UseNever}}
	in.addFlag(fromText, "expression", "e", "read this `TEXT` in place of a file")
	complete(cmd, "expression", nil)
	return in
}

func addInputs(cmd *cobra.Command, s *sharedFlags) *inputs {
	in := addTextInputs(cmd, s)
	in.addFlag(fromSample, "sample", "", "read the sample with this `NAME`")
	complete(cmd, "sample", samples.Names())
	languages := names(notation.Languages())
	cmd.Flags().FuncP("notation", "P", "read programs in this `NOTATION`: "+strings.Join(languages, ", "), func(name string) (err error) {
		in.language, err = notation.LanguageNamed(name)
		return err
	})
	complete(cmd, "notation", languages)
	return in
}

func (in *inputs) addParallel() {
	in.cmd.Flags().BoolVar(&in.parallel, "parallel", false, "take several PROGRAMs, and run them side by side over one state")
}

// addAsked adds one of the flags that may also stand in a text's krdbg: line.
func (in *inputs) addAsked(name, usage string, values ...string) {
	set := func(value string) error { return in.flags.Set(name, value) }
	if notation.IsSwitch(name) {
		in.cmd.Flags().BoolFunc(name, usage, set)
		return
	}
	in.cmd.Flags().Func(name, usage, set)
	complete(in.cmd, name, values)
}

// all returns the inputs in order, with its files for each pattern.
func (in *inputs) all(files []string) (all []item) {
	var typed []item
	for _, file := range files {
		typed = append(typed, item{value: file})
	}
	for _, flagged := range slices.Backward(in.flagged) {
		typed = slices.Insert(typed, flagged.after, flagged)
	}
	for _, from := range typed {
		var found []string
		if from.isPath() {
			found = input.Matches(from.value, runtime.GOOS == "windows")
		}
		for _, path := range found {
			all = append(all, item{value: path})
		}
		if len(found) == 0 {
			all = append(all, from)
		}
	}
	return all
}

// orMore returns how many inputs there are, or else how many there must be.
func (in *inputs) orMore(files []string, least int) int { return max(len(in.all(files)), least) }

// named returns all inputs, if there are as many as wanted.
func (in *inputs) named(files []string, want int, what string) ([]item, error) {
	all := in.all(files)
	if len(all) != want {
		if len(files) > 0 && !in.cmd.HasParent() {
			if _, err := os.Stat(files[0]); err != nil {
				return nil, in.unreadable(files[0], err)
			}
		}
		mend := fmt.Sprintf("See `%s --help` for examples", in.cmd.CommandPath())
		if len(all) > 1 && in.cmd.Flags().Lookup("parallel") != nil {
			mend = "To run them side by side, add --parallel"
		}
		return nil, fmt.Errorf("`%s` needs %s, and got %d\n%s", in.cmd.CommandPath(), what, len(all), mend)
	}
	if first := slices.Index(all, item{value: "-"}); first >= 0 && slices.Contains(all[first+1:], all[first]) {
		return nil, errors.New("standard input can be read only once: give the other program as a file or with -e")
	}
	return all, nil
}

// read returns an input's text, and sets what else is known of it in p.
func (in *inputs) read(from item, p *load.Program) (notation.Text, error) {
	switch {
	case from.found != nil:
		return from.found.Read()
	case from.origin == fromText:
		return notation.Read(from.name(), strings.NewReader(from.value))
	case from.origin == fromSample:
		s, err := input.FindSample(from.value)
		p.Sample, p.Dialect = true, max(p.Dialect, s.Dialect)
		return s.Text, err
	case from.value == "-":
		return notation.Read(from.name(), os.Stdin)
	}
	f, err := os.Open(from.value)
	if err != nil {
		return notation.Text{}, in.unreadable(from.value, err)
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		p.Path = from.value
	}
	return notation.Read(from.value, f)
}

// unreadable guesses what was meant by a file that is not there.
func (in *inputs) unreadable(name string, err error) error {
	mend := "Check the file's name and permissions"
	_, notSample := input.FindSample(name)
	switch commands := in.cmd.SuggestionsFor(name); {
	case strings.ContainsAny(name, ";#!+="):
		mend = "If this is the text itself, put -e before it"
	case notSample == nil:
		mend = "For the sample, write --sample " + name
	case len(commands) > 0:
		mend = "Did you mean `krdbg " + commands[0] + "`?"
	}
	return fmt.Errorf("%s: %w\n%s", notation.Printable(name), handin.Cause(err), mend)
}

func (in *inputs) parse(from item) (load.Program, error) {
	p := load.Program{Dialect: in.dialect(), Language: in.language, Use: in.use()}
	text, err := in.read(from, &p)
	if err != nil {
		return p, err
	}
	if in.threads && text.ShowsThread() {
		p.Text = text
	} else if p.Source, err = notation.Parse(text, p.Options(in.parallel)); err != nil {
		p.Text = text
	}
	return p, err
}

// programs reads some programs side by side.
func (in *inputs) programs(files []string, want int, what string) ([]load.Program, error) {
	all, err := in.named(files, want, what)
	if err != nil {
		return nil, err
	}
	programs, errs := make([]load.Program, want), make([]error, want+1)
	var readers conc.WaitGroup
	for i, from := range all {
		readers.Go(func() { programs[i], errs[i] = in.parse(from) })
	}
	readers.Wait()
	var setup load.Setup
	setup, errs[want] = in.setup()
	for i := range programs {
		programs[i].Setup = setup
	}
	return programs, errors.Join(errs...)
}

// warnings returns those about each program of a system, and those about what prepares its state.
func (in *inputs) warnings(s *load.System) (own [][]notation.Diagnostic, others []notation.Diagnostic) {
	if s.Use || in.reviews && in.services.said != notation.UseNever {
		return s.Review(notation.FirstInputs(in.flags.For)...)
	}
	for _, m := range s.Members {
		own = append(own, m.Source.Warnings)
	}
	return own, nil
}

func (in *inputs) review(s *load.System, withSetup bool) {
	own, others := in.warnings(s)
	if withSetup {
		in.warn(others)
	}
	in.warn(slices.Concat(own...))
}

func (in *inputs) warn(warnings []notation.Diagnostic) {
	for _, warning := range warnings {
		in.cmd.PrintErrln(warning)
	}
}

const ways = "a file, - for standard input, -e TEXT or --sample NAME"

// members reads the command's one text or, under --parallel, all of them.
func (in *inputs) members(files []string) ([]load.Program, error) {
	if in.parallel {
		return in.programs(files, in.orMore(files, 2), "two programs or more for --parallel (each "+ways+")")
	}
	return in.programs(files, 1, "one program ("+ways+")")
}

// system reads the command's program or system, and prints its warnings.
func (in *inputs) system(files []string) (*load.System, error) {
	programs, err := in.members(files)
	if err != nil {
		return nil, err
	}
	s, err := load.Join(programs)
	if err == nil {
		in.review(s, true)
	}
	return s, err
}

// pair reads the command's two programs.
func (in *inputs) pair(files []string) ([]load.Program, error) {
	return in.programs(files, 2, "two programs (each "+ways+")")
}

// open opens the screen at once, and reads the programs meanwhile.
func (in *inputs) open(files []string, o tui.Options, read func() ([]tui.Program, error)) error {
	if slices.Contains(files, "-") && term.IsTerminal(int(os.Stdin.Fd())) { // the program is typed first
		programs, err := read()
		read = func() ([]tui.Program, error) { return programs, err }
	}
	in.onScreen = true
	memory.Limit(tui.SearchBytes)
	err := tui.Open(read, o)
	if errors.Is(err, tui.ErrNoTerminal) {
		in.onScreen = false
		_, unreadable := read()
		return cmp.Or(unreadable, err)
	}
	return err
}
func (s *sharedFlags) screen() tui.Options {
	return tui.Options{ASCII: s.ascii, Dialect: s.dialect()}
}
