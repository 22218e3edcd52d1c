package main

import (
	"errors"
	"math"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
	"krdbg/tui"
)

// serviceFlags say whether services are in use, and with what they start.
type serviceFlags struct {
	usual     notation.Use // if no flag says otherwise
	said      notation.Use
	settings  []service.Setting
	inits     []string
	maxStates uint64
}

func (f *serviceFlags) givesState() bool { return len(f.settings)+len(f.inits) > 0 }

func (f *serviceFlags) choice() notation.Use {
	switch {
	case f.said != notation.UseByText:
		return f.said
	case f.givesState():
		return notation.UseAlways
	}
	return f.usual
}

func (in *inputs) addServiceFlags(usual notation.Use) {
	f, flags := &in.services, in.cmd.Flags()
	f.usual, in.reviews = usual, usual == notation.UseByText
	usage := "let services answer the actions that they know"
	if usual == notation.UseByText {
		usage += " (the default in higher notations)"
	}
	flags.BoolFunc("use", usage, func(text string) error {
		on, err := strconv.ParseBool(text)
		if f.said = notation.UseNever; on {
			f.said = notation.UseAlways
		}
		if err != nil {
			return errors.New("write --use, or --use=false")
		}
		return nil
	})
	flags.Func("state", "a starting value, `NAME=VALUE`, such as smnnc:x=3; may be repeated", func(text string) error {
		setting, err := service.ParseSetting(text)
		f.settings = append(f.settings, setting)
		return err
	})
	flags.StringArrayVar(&f.inits, "init", nil, "run this `FILE` first, and keep the state that it leaves; may be repeated")
	var starts []string
	for _, d := range service.Descriptions() {
		if d.HasState {
			starts = append(starts, d.Name+":\t"+d.Gist)
		}
	}
	_ = in.cmd.RegisterFlagCompletionFunc("state",
		cobra.FixedCompletions(append(starts, "INPUT=\twhat read reads"), cobra.ShellCompDirectiveNoFileComp|cobra.ShellCompDirectiveNoSpace))
}

// addUseFlags is for the commands that work on the thread under use.
func (in *inputs) addUseFlags() {
	in.addServiceFlags(notation.UseNever)
	in.cmd.Flags().Uint64Var(&in.services.maxStates, "max-states", use.UsualStates, "with --use, give up past `N` states")
	complete(in.cmd, "max-states", nil)
}

// setup reads the programs of --init. Each says itself what it is written in, unless it is refused so.
func (in *inputs) setup() (debugger.Setup, error) {
	setup := debugger.Setup{Settings: in.services.settings}.Remembering()
	if in.services.givesState() && in.services.said == notation.UseNever {
		return setup, errors.New("--state and --init are for services, which --use=false turns off\nLeave out one or the other")
	}
	for _, path := range in.services.inits {
		text, err := in.read(input{value: path}, &tui.Program{})
		if err != nil {
			return setup, err
		}
		o := notation.Options{Dialect: in.dialect(), Use: notation.UseAlways}
		source, err := notation.Parse(text, o)
		if o.Language = in.language; err != nil && o.Language != (notation.Language{}) {
			source, err = notation.Parse(text, o)
		}
		if err != nil {
			return setup, err
		}
		setup.Inits = append(setup.Inits, source)
	}
	return setup, nil
}

// offerUse says so if services, which are not in use, would answer something in one of the programs.
func (in *inputs) offerUse(sources ...*notation.Source) {
	for _, s := range sources {
		if a, ok := service.Answerable(s.Program); ok {
			in.cmd.PrintErrf("krdbg: note: with --use, services would answer actions such as `%.40s`\n", a)
			return
		}
	}
}

// remindOfUse is for a verdict on free replies, where a run of a higher notation would get them from its services.
func (in *inputs) remindOfUse(sources ...*notation.Source) {
	if in.services.said == notation.UseByText {
		in.offerUse(slices.DeleteFunc(sources, func(s *notation.Source) bool { return s.Use || s.Higher == nil })...)
	}
}

// startingState returns nil if services are not in use.
func startingState(p tui.Program) (*service.State, error) {
	if !p.Source.Use {
		return nil, nil
	}
	return p.Setup.Start(p.Source)
}

func (in *inputs) underUse(p tui.Program) (*use.Behaviour, error) {
	state, err := startingState(p)
	if err != nil {
		return nil, err
	}
	return use.Extract(p.Source.Program, state, int(min(in.services.maxStates, math.MaxInt32)))
}

// thread returns a program's thread, under use if services are in use.
func (in *inputs) thread(p tui.Program) (thread.Thread, error) {
	if !p.Source.Use {
		return thread.Extract(p.Source.Program), nil
	}
	b, err := in.underUse(p)
	if err != nil {
		return thread.Thread{}, err
	}
	return b.Plain()
}
