// Package search visits every configuration of a system, on every schedule and reply, and finds
// its outcomes, its stuck programs and the violations of some properties.
//
// That nothing was found is a proof only if [Result.Complete] says so.
package search

import (
	"cmp"
	"context"
	"fmt"
	"math/bits"
	"slices"
	"sync"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// The usual limits on a search.
const (
	UsualStates = 20_000_000
	UsualBytes  = 1<<31 - 1
)

// Options say what to look for beside outcomes and stuck programs.
type Options struct {
	Results          []service.Place // that alone tell outcomes apart; none for the whole state
	Exclusive, Never []model.Action
	Expect           []service.Setting
	Starvation       bool

	MaxStates, MaxBytes int              // or 0 for the usual
	Progress            func(states int) // may be nil
	OneCore             bool             // whether to leave the others to other work
	Standings           bool             // whether to keep what [Result.Standing] needs
}

// Programs is a set of them.
type Programs uint32

// Has reports whether a program is in the set.
func (s Programs) Has(program int) bool { return s>>program&1 == 1 }

// Len counts them.
func (s Programs) Len() int { return bits.OnesCount32(uint32(s)) }

// List returns them in order.
func (s Programs) List() (list []int) {
	for ; s != 0; s &= s - 1 {
		list = append(list, bits.TrailingZeros32(uint32(s)))
	}
	return list
}

// A Path is the turns of a run, with the replies to the tests that ask.
type Path struct {
	Schedule parallel.Schedule // never nil
	Replies  []bool
}

// A Property is something that a system may fail to have.
type Property uint8

// The properties, each named for its failure or its flag.
const (
	Stuck Property = iota
	Exclusive
	Never
	Expect
	Starvation
)

func (p Property) String() string {
	return [...]string{"stuck", "exclusive", "never", "expect", "starvation"}[p]
}

// A Finding is a violation of a property. Its path has the fewest turns, and of those the fewest switches.
type Finding struct {
	Property Property
	Subject  string // the action, or NAME=VALUE
	Programs Programs
	Path
	Cycle  Path             // for starvation: the turns that follow for ever
	Places []parallel.Place // where the programs stand after the path

	at int
}

// Whole returns the finding's path with its cycle, if it has one, gone round once.
func (f Finding) Whole() Path {
	return Path{append(slices.Clip(f.Schedule), f.Cycle.Schedule...), slices.Concat(f.Replies, f.Cycle.Replies)}
}

// A Result is what a search has found.
type Result struct {
	States   int
	GaveUp   string // why not all configurations were visited, or ""
	Outcomes []Outcome
	NoOutput string // why outcomes leave the output out, or ""
	Stuck    *Finding
	Findings []Finding                 // the stuck one first
	Reaches  map[model.Action]Programs // that ever stand at each action of Options.Exclusive

	space    *space
	stuck    []uint32 // by configuration: the programs that are not
	ahead    *ahead
	replayer *parallel.Runner
}

// Complete reports whether every configuration was visited.
func (r *Result) Complete() bool { return r.GaveUp == "" }

// Search explores some programs from a state, which is nil for no services, and which it leaves as it is. It gives up
// at a limit, or when the context ends. It refuses an action or a name that the system lacks, with a [*service.Error].
func Search(ctx context.Context, programs []model.Program, state *service.State, o Options) (*Result, error) {
	o.MaxStates, o.MaxBytes = min(cmp.Or(o.MaxStates, UsualStates), mostNodes), cmp.Or(o.MaxBytes, UsualBytes)
	s, err := newSpace(programs, state)
	if err != nil {
		return nil, err
	}
	subjects, err := s.subjects(o)
	if err != nil {
		return nil, err
	}
	r := &Result{space: s}
	if state != nil {
		state = state.Clone()
	}
	replayed, _ := parallel.Bind(state, programs...) // as newSpace has
	if r.replayer = parallel.NewRunner(replayed, parallel.Cyclic, step.Replies{}); state != nil {
		state.Record()
	}
	r.GaveUp, r.States = s.explore(ctx, o), s.keys.Len()
	if o.Standings {
		r.stuck = make([]uint32, r.States)
	} else {
		r.stuck = s.keys.Seal()
	}
	var counting sync.WaitGroup
	counting.Go(s.countSwitches)
	r.gatherFree()
	counting.Wait()
	r.findStuck()
	r.findActions(o, subjects)
	finals := r.finals(o)
	if r.findWrongOutcomes(o, finals); o.Starvation {
		r.findStarvation()
	}
	targets := make([]int, len(r.Findings))
	for i, f := range r.Findings {
		targets[i] = f.at
	}
	for i, p := range s.paths(targets) {
		r.Findings[i].Path, r.Findings[i].Places = p, s.places(targets[i])
	}
	if len(r.Findings) > 0 && r.Findings[0].Property == Stuck {
		r.Stuck = &r.Findings[0]
	}
	r.findOutcomes(ctx, o, finals)
	return r, nil
}

// subjects returns, for each action that is asked about, at which indices of each program it stands.
func (s *space) subjects(o Options) (map[model.Action][][]bool, error) {
	for _, p := range o.Results {
		if err := s.state.Now().Require(p.Named()); err != nil {
			return nil, fmt.Errorf("--result: %w", err)
		}
	}
	for _, e := range o.Expect {
		if err := s.state.Now().Require(e.Place().Named()); err != nil {
			return nil, fmt.Errorf("--expect: %w", err)
		}
	}
	subjects := map[model.Action][][]bool{}
	for n, a := range slices.Concat(o.Exclusive, o.Never) {
		plain, found := a, false
		if call, _ := s.state.Clone().Resolve(a); call != nil && s.system.State() != nil {
			plain = model.NewAction(call.Plain())
		}
		var others []string
		subjects[a] = nil
		for _, c := range s.system {
			at := make([]bool, c.Program.Len())
			for i := range at {
				if u := c.Program.At(i); u.IsAction() {
					at[i] = c.Action(i) == plain
					found, others = found || at[i], append(others, u.Action().String())
				}
			}
			subjects[a] = append(subjects[a], at)
		}
		if flag := Exclusive; !found {
			if n >= len(o.Exclusive) {
				flag = Never
			}
			return nil, fmt.Errorf("--%v: %w", flag, service.Lacking("action", a.String(), others))
		}
	}
	return subjects, nil
}

// Replay returns the state after a path, as a run would have it. It holds until the next call. Services must be in use.
func (r *Result) Replay(p Path) service.View {
	state, script := r.replayer.System.State(), step.Script(p.Replies)
	state.Rewind(0)
	r.replayer.Restart()
	r.replayer.Replies.Replier = &script
	_, _ = r.replayer.Run(step.MaxSteps, p.Schedule, nil) // a path that was found has no wrong turn
	return state.Now()
}
