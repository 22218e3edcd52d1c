package runflags

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/debugger"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// UsualSeed is the seed unless --seed gives another.
const UsualSeed = 1

// Replies are the flags that say where a run gets its replies and its turns.
type Replies struct {
	Script   step.Script // --replies
	Seed     uint64      // --seed
	Schedule *string     // --schedule as it was typed, or nil

	set []actionToggle // --set, in order
}

type actionToggle struct {
	action model.Action
	toggle step.Toggle
}

// AddLetters reads a value of --replies.
func (r *Replies) AddLetters(letters string) error {
	for i, letter := range []rune(letters) {
		switch letter {
		case 'T', 't':
			r.Script = append(r.Script, true)
		case 'F', 'f':
			r.Script = append(r.Script, false)
		case ' ', ',':
		default:
			return fmt.Errorf("character %d is %q, but a reply is T or F, as in TFT", i+1, letter)
		}
	}
	return nil
}

// AddToggle reads a value of --set.
func (r *Replies) AddToggle(text string) error {
	name, reply, hasReply := CutToggle(text)
	action, isAction := notation.ParseAction(name)
	if !hasReply || !isAction {
		return errors.New("write an action, = and a reply, as in a=true")
	}
	toggle, err := words.Find(debugger.Toggles(), strings.TrimSpace(reply))
	if err != nil {
		return err
	}
	r.set = append(r.set, actionToggle{action, toggle})
	return nil
}

// CutToggle splits a value of --set at its last =, since the action may have one too. Found is false if there is no =.
func CutToggle(text string) (action, reply string, found bool) {
	i := strings.LastIndexByte(text, '=')
	if i < 0 {
		return "", "", false
	}
	return text[:i], text[i+1:], true
}

// SetSchedule takes the value of --schedule, which can be read only once the programs are known.
func (r *Replies) SetSchedule(text string) error {
	r.Schedule = &text
	return nil
}

// AreGiven reports whether any reply or turn is given.
func (r *Replies) AreGiven() bool {
	return len(r.Script) > 0 || len(r.set) > 0 || r.Schedule != nil
}

// Toggles returns what --set says. Of two for one action, the later wins.
func (r *Replies) Toggles() map[model.Action]step.Toggle {
	byAction := map[model.Action]step.Toggle{}
	for _, s := range r.set {
		byAction[s.action] = s.toggle
	}
	return byAction
}

// Plan returns the plan for a run of a system, from a new starting state. The run takes its replies from a copy of the
// script, which is returned too: after the run it holds those that are left.
func (r *Replies) Plan(system *load.System) (debugger.Plan, *step.Script, error) {
	policy, schedule, err := r.turns(system)
	if err != nil {
		return debugger.Plan{}, nil, err
	}
	state, err := system.Start()
	if err != nil {
		return debugger.Plan{}, nil, err
	}
	programs := system.Programs()
	if err := r.checkToggles(programs, state); err != nil {
		return debugger.Plan{}, nil, err
	}

	left := slices.Clone(r.Script)
	plan := debugger.Plan{
		Program:  programs[0],
		Others:   programs[1:],
		State:    state,
		Replier:  &left,
		Toggles:  r.Toggles(),
		Seed:     r.Seed,
		Policy:   policy,
		Schedule: schedule,
	}
	return plan, &left, nil
}

// Direct sets up a system's trial so that every run gets the turns and replies of the flags. It returns an error if
// they do not fit the system.
func (r *Replies) Direct(trial *load.Trial, system *load.System) error {
	policy, schedule, err := r.turns(system)
	if err != nil {
		return err
	}
	trial.Script = r.Script
	trial.Schedule = schedule
	trial.Choose(policy, r.Toggles(), r.Seed)
	return r.checkToggles(system.Programs(), trial.State().Clone())
}

func (r *Replies) turns(system *load.System) (parallel.Policy, parallel.Schedule, error) {
	if r.Schedule == nil {
		return parallel.Cyclic, nil, nil
	}
	return parallel.ParseTurns(*r.Schedule, len(system.Members))
}

// checkToggles refuses a --set for an action that no program has or that a service answers, which is surely a mistake.
// The state is nil if no services are in use.
func (r *Replies) checkToggles(programs []model.Program, state *service.State) error {
	for _, s := range r.set {
		named := fmt.Sprintf("--set names the action `%v`", s.action)
		if !anyHas(programs, s.action) {
			return fault.New(named+", which the program does not have", "Check its spelling: case matters")
		}
		if state == nil {
			continue
		}
		if call, _ := state.Resolve(s.action); call != nil {
			const mend = "Give the service a value with --state, or say --use=false"
			return fault.New(named+", which a service answers", mend)
		}
	}
	return nil
}

func anyHas(programs []model.Program, action model.Action) bool {
	for _, p := range programs {
		for _, u := range p.Expression() {
			if u.Action() == action {
				return true
			}
		}
	}
	return false
}
