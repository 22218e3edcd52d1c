package command

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/debugger"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/use"
)

// serviceFlags say whether services are in use, and with what they start.
type serviceFlags struct {
	usual    notation.Use // if no flag says otherwise
	said     notation.Use
	settings []service.Setting
	inits    []string
}

func (f *serviceFlags) givesState() bool { return len(f.settings)+len(f.inits) > 0 }

func (in *inputs) use() notation.Use {
	switch f := &in.services; {
	case f.said != notation.UseByText:
		return f.said
	case f.givesState(), in.flags.Searches(), len(in.flags.For) > 0:
		return notation.UseAlways
	default:
		return f.usual
	}
}

func (in *inputs) addServiceFlags(usual notation.Use) {
	f, flags := &in.services, in.cmd.Flags()
	f.usual, in.reviews = usual, usual == notation.UseByText
	usage := "let services answer the actions that they know"
	if usual == notation.UseByText {
		usage += " (the default in higher notations and systems)"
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
	in.addAsked("max-states", fmt.Sprintf("with --use or a system, give up past `N` states (default %d)", use.UsualStates))
}

// setup reads the programs of --init. Each says itself what it is written in, unless it is refused so.
func (in *inputs) setup() (debugger.Setup, error) {
	setup := debugger.Setup{Settings: in.services.settings}.Remembering()
	if in.services.givesState() && in.services.said == notation.UseNever {
		return setup, errors.New("--state and --init are for services, which --use=false turns off\nLeave out one or the other")
	}
	if in.flags.HasInputs() && in.services.said == notation.UseNever {
		return setup, errors.New("--for and --result are for services, which --use=false turns off\nLeave out one or the other")
	}
	for _, path := range in.services.inits {
		text, err := in.read(item{value: path}, &load.Program{})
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
func (in *inputs) offerUse(members ...notation.Member) {
	for _, m := range members {
		if a, ok := service.Answerable(m.Source.Program); ok {
			in.cmd.PrintErrf("krdbg: note: with --use, services would answer actions such as `%.40s`\n", a)
			return
		}
	}
}

// remindOfUse is for a verdict on free replies, where a run would get them from its services. A system may be nil.
func (in *inputs) remindOfUse(systems ...*load.System) {
	var members []notation.Member
	for _, s := range systems {
		if s != nil && !s.Use && in.services.said == notation.UseByText && (s.IsParallel() || s.Members[0].Source.Higher != nil) {
			members = append(members, s.Members...)
		}
	}
	in.offerUse(members...)
}

// limitMemoryUnderUse is for the commands that work out a thread. A system may be nil.
func limitMemoryUnderUse(systems ...*load.System) {
	if slices.ContainsFunc(systems, func(s *load.System) bool { return s != nil && s.Use }) {
		memory.Limit(use.MaxBytes)
	}
}
