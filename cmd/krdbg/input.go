package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"golang.org/x/term"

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

type input struct {
	origin origin
	value  string
	after  int // how many files stand before it on the command line
}

// name returns what messages call the input.
func (in input) name() string {
	switch {
	case in.origin == fromText:
		return "-e"
	case in.origin == fromFile && in.value == "-":
		return "<stdin>"
	}
	return in.value
}

// inputs collects the texts that a command line names, in its order.
type inputs struct {
	*settings
	cmd     *cobra.Command
	flagged []input

	language notation.Language
	services serviceFlags
	reviews  bool // whether to look for slips, even with no services in use

	holdsWarnings bool // about the program, to give them together with those of its run
	held          []notation.Diagnostic
	onScreen      bool // which shows warnings and errors itself
}

func (in *inputs) addFlag(o origin, name, shorthand, usage string) {
	in.cmd.Flags().FuncP(name, shorthand, usage, func(value string) error {
		in.flagged = append(in.flagged, input{o, value, in.cmd.Flags().NArg()})
		return nil
	})
}

func addTextInputs(cmd *cobra.Command, s *settings) *inputs {
	in := &inputs{settings: s, cmd: cmd, services: serviceFlags{usual: notation.UseNever}}
	in.addFlag(fromText, "expression", "e", "read this `TEXT` in place of a file")
	complete(cmd, "expression", nil)
	return in
}

func addInputs(cmd *cobra.Command, s *settings) *inputs {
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

// named returns all inputs in order, if there are as many as wanted.
func (in *inputs) named(files []string, want int, what string) ([]input, error) {
	var all []input
	for _, file := range files {
		all = append(all, input{value: file})
	}
	for _, flagged := range slices.Backward(in.flagged) {
		all = slices.Insert(all, flagged.after, flagged)
	}
	if len(all) != want {
		if len(files) > 0 && !in.cmd.HasParent() {
			if _, err := os.Stat(files[0]); err != nil {
				return nil, in.unreadable(files[0], err)
			}
		}
		return nil, fmt.Errorf("`%s` needs %s, and got %d\nSee `%[1]s --help` for examples", in.cmd.CommandPath(), what, len(all))
	}
	if stdin := (input{value: "-"}); want == 2 && all[0] == stdin && all[1] == stdin {
		return nil, errors.New("standard input can be read only once: give the other program as a file or with -e")
	}
	return all, nil
}

// read returns an input's text, and sets what else is known of it in p.
func (in *inputs) read(from input, p *tui.Program) (notation.Text, error) {
	switch {
	case from.origin == fromText:
		return notation.Read(from.name(), strings.NewReader(from.value))
	case from.origin == fromSample:
		s, err := findSample(from.value)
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
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	mend := "Check the file's name and permissions"
	_, notSample := findSample(name)
	switch commands := in.cmd.SuggestionsFor(name); {
	case strings.ContainsAny(name, ";#!+="):
		mend = "If this is the text itself, put -e before it"
	case notSample == nil:
		mend = "For the sample, write --sample " + name
	case len(commands) > 0:
		mend = "Did you mean `krdbg " + commands[0] + "`?"
	}
	return fmt.Errorf("%s: %w\n%s", name, err, mend)
}

func (in *inputs) parse(from input) (tui.Program, error) {
	p := tui.Program{Dialect: in.dialect(), Language: in.language, Use: in.services.choice()}
	text, err := in.read(from, &p)
	if err != nil {
		return p, err
	}
	if p.Source, err = notation.Parse(text, notation.Options{Language: p.Language, Dialect: p.Dialect, Use: p.Use}); err != nil {
		p.Text = text
	}
	return p, err
}

// programs reads some programs side by side, and prints their warnings in order.
func (in *inputs) programs(files []string, want int, what string) ([]tui.Program, error) {
	all, err := in.named(files, want, what)
	if err != nil {
		return make([]tui.Program, want), err
	}
	programs, errs := make([]tui.Program, want), make([]error, want)
	var readers sync.WaitGroup
	for i, from := range all {
		readers.Go(func() { programs[i], errs[i] = in.parse(from) })
	}
	readers.Wait()
	if err := errors.Join(errs...); err != nil {
		return programs, err
	}
	setup, err := in.setup()
	for i, p := range programs {
		programs[i].Setup = setup
		if in.onScreen {
			continue
		}
		own, others := p.Source.Warnings, []notation.Diagnostic(nil)
		if p.Source.Use || in.reviews && in.services.said != notation.UseNever {
			own, others = setup.Warnings(p.Source)
		}
		if i == 0 {
			in.warn(others)
		}
		if in.held = own; !in.holdsWarnings {
			in.warn(own)
		}
	}
	return programs, err
}

func (in *inputs) warn(warnings []notation.Diagnostic) {
	for _, warning := range warnings {
		if !in.onScreen {
			in.cmd.PrintErrln(warning)
		}
	}
}

const ways = "a file, - for standard input, -e TEXT or --sample NAME"

// program reads the command's one program.
func (in *inputs) program(files []string) (tui.Program, error) {
	p, err := in.programs(files, 1, "one program ("+ways+")")
	return p[0], err
}

// pair reads the command's two programs.
func (in *inputs) pair(files []string) (a, b tui.Program, err error) {
	p, err := in.programs(files, 2, "two programs (each "+ways+")")
	return p[0], p[1], err
}

// open opens the screen at once, and reads the programs meanwhile.
func (in *inputs) open(files []string, o tui.Options, read func() ([]tui.Program, error)) error {
	if slices.Contains(files, "-") && term.IsTerminal(int(os.Stdin.Fd())) { // the program is typed first
		programs, err := read()
		read = func() ([]tui.Program, error) { return programs, err }
	}
	in.onScreen = true
	err := tui.Open(read, o)
	if errors.Is(err, tui.ErrNoTerminal) {
		in.onScreen = false
		_, unreadable := read()
		return cmp.Or(unreadable, err)
	}
	return err
}
