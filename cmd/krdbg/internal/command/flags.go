package command

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// complete offers the shell these values for a flag, and no files.
func complete(cmd *cobra.Command, flag string, values []string) {
	// This fails only for a flag that does not exist, which the completion tests would show.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

func names[T fmt.Stringer](options []T) []string {
	all := make([]string, len(options))
	for i, option := range options {
		all[i] = option.String()
	}
	return all
}

// choose finds an option by its name.
func choose[T fmt.Stringer](options []T, name string) (T, error) {
	i := slices.Index(names(options), strings.ToLower(name))
	if i < 0 {
		return options[0], fmt.Errorf("choose one of %s", strings.Join(names(options), ", "))
	}
	return options[i], nil
}

// addChoice adds a flag that takes the name of one of the options.
func addChoice[T fmt.Stringer](cmd *cobra.Command, flag, usage string, options []T, initial T) *T {
	chosen := initial
	cmd.Flags().Func(flag, usage+": "+strings.Join(names(options), ", "), func(name string) (err error) {
		chosen, err = choose(options, name)
		return err
	})
	complete(cmd, flag, names(options))
	return &chosen
}

func addJSON(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("json", false, "print one JSON object")
}

// replyFlags say where a run gets its replies.
type replyFlags struct {
	script   debugger.Script
	settings []setting
	seed     uint64
	schedule *string // as it was typed, or nil
}

type setting struct {
	action model.Action
	toggle debugger.Toggle
}

func addReplyFlags(cmd *cobra.Command) *replyFlags {
	r := &replyFlags{}
	cmd.Flags().Func("replies", "replies such as `TFT`, in order, for the tests that are not --set", r.addReplies)
	cmd.Flags().Func("set", "fix an action's replies: `ACTION=true`, false or random; may be repeated", r.addSetting)
	cmd.Flags().Uint64Var(&r.seed, "seed", 1, "the seed `N` of random replies and turns")
	cmd.Flags().Func("schedule", "whose turn it is in a system: cyclic (the default), random, or `TURNS` such as 1122", func(text string) error {
		r.schedule = &text
		return nil
	})
	complete(cmd, "schedule", []string{"cyclic", "random"})
	complete(cmd, "replies", nil)
	complete(cmd, "seed", nil)
	_ = cmd.RegisterFlagCompletionFunc("set", func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		var values []string
		if i := strings.LastIndexByte(typed, '='); i >= 0 {
			for _, toggle := range names(debugger.Toggles()) {
				values = append(values, typed[:i+1]+toggle)
			}
		}
		return values, cobra.ShellCompDirectiveNoFileComp
	})
	return r
}

func (r *replyFlags) addReplies(letters string) error {
	for i, letter := range []rune(letters) {
		switch letter {
		case 'T', 't', 'F', 'f':
			r.script = append(r.script, letter == 'T' || letter == 't')
		case ' ', ',':
		default:
			return fmt.Errorf("character %d is %q, but a reply is T or F, as in TFT", i+1, letter)
		}
	}
	return nil
}

func (r *replyFlags) addSetting(text string) error {
	i := strings.LastIndexByte(text, '=') // the action may have one too
	action, ok := notation.ParseAction(text[:max(i, 0)])
	if !ok {
		return errors.New("write an action, = and a reply, as in a=true")
	}
	toggle, err := choose(debugger.Toggles(), strings.TrimSpace(text[i+1:]))
	r.settings = append(r.settings, setting{action, toggle})
	return err
}

func (r *replyFlags) toggles() map[model.Action]debugger.Toggle {
	toggles := map[model.Action]debugger.Toggle{}
	for _, s := range r.settings {
		toggles[s.action] = s.toggle
	}
	return toggles
}

// plan returns that of a run of a system, with a new starting state.
func (r *replyFlags) plan(s *load.System) (p debugger.Plan, err error) {
	programs := s.Programs()
	p = debugger.Plan{Program: programs[0], Others: programs[1:], Replier: &r.script, Toggles: r.toggles(), Seed: r.seed}
	if p.Policy, p.Schedule, err = r.turns(s); err != nil {
		return p, err
	}
	if p.State, err = s.Start(); err != nil {
		return p, err
	}
	return p, r.check(programs, p.State)
}

func (r *replyFlags) turns(s *load.System) (parallel.Policy, parallel.Schedule, error) {
	if r.schedule == nil {
		return parallel.Cyclic, nil, nil
	}
	return parallel.ParseTurns(*r.schedule, len(s.Members))
}

// direct gives every run of a trial the same turns and replies.
func (r *replyFlags) direct(t *load.Trial, s *load.System) error {
	policy, schedule, err := r.turns(s)
	t.Script, t.Schedule = r.script, schedule
	t.Choose(policy, r.toggles(), r.seed)
	return cmp.Or(err, r.check(s.Programs(), t.State().Clone()))
}

// check refuses a toggle for an action that no program has, or that a service answers, which is surely a slip.
func (r *replyFlags) check(programs []model.Program, state *service.State) error {
	for _, s := range r.settings {
		if !slices.ContainsFunc(programs, func(p model.Program) bool {
			return slices.ContainsFunc(p.Expression(), func(u model.Instruction) bool { return u.Action() == s.action })
		}) {
			return fmt.Errorf("--set names the action `%v`, which the program does not have\nCheck its spelling: case matters", s.action)
		}
		if state != nil {
			if call, _ := state.Resolve(s.action); call != nil {
				return fmt.Errorf("--set names the action `%v`, which a service answers\nGive the service a value with --state, or say --use=false", s.action)
			}
		}
	}
	return nil
}
