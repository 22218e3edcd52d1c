package beat

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/tui/internal/session"
)

// A Reach judges whether a student has brought a run to some goals.
type Reach struct {
	goals []goal
	start *session.Session

	// hasMeddled is whether the student has ever performed an action of their own. What such a run uncovers stays
	// uncovered, so from then on the thread's being complete proves nothing.
	hasMeddled bool
}

// A goal is something that holds of a moment, or does not.
type goal struct {
	name  string // as the lesson writes it
	label string // as the student is told
	holds func(s *session.Session) bool
}

// A Standing is a goal, and whether it holds.
type Standing struct {
	Goal  string
	Holds bool
}

// newReach also drops the run that the start has recorded ahead: it may be the answer, which a step would replay.
func newReach(ctx context.Context, names []string, start *session.Session) (*Reach, error) {
	start.Timeline.DropFuture()
	r := &Reach{start: start}
	for _, name := range names {
		g, err := goalNamed(name, start)
		if err != nil {
			return nil, err
		}
		r.goals = append(r.goals, g)
	}
	if len(r.lacking(ctx, start)) == 0 {
		return nil, solvedAtStart("its goal holds there already", "Let it start earlier, as with --at 0")
	}
	return r, nil
}

// Why a run cannot count, whatever it reaches.
var (
	errOtherProgram = errors.New("this counts only with the program as it was")
	errOwnAction    = errors.New("this counts only with no action of your own")
)

// Judge says which goals hold at present. It fails if the run cannot count. The session may be nil.
func (r *Reach) Judge(s *session.Session) ([]Standing, error) {
	if !r.start.IsLike(s) {
		return nil, errOtherProgram
	}
	r.hasMeddled = r.hasMeddled || s.Timeline.IsMeddled()
	if s.Timeline.HasOwnActionBehind() || r.hasMeddled && r.AsksForAll() {
		return nil, errOwnAction
	}
	standings := make([]Standing, len(r.goals))
	for i, g := range r.goals {
		standings[i] = Standing{Goal: g.label, Holds: g.holds(s)}
	}
	return standings, nil
}

// AsksForAll reports whether a goal is to leave no branch open.
func (r *Reach) AsksForAll() bool { return r.has("complete") }

// IsGivenAwayIn reports whether krdbg has steered a session's run in the student's place. Exploring comes by every
// goal sooner or later, so it is a fair way only to the goal of having been everywhere.
func (r *Reach) IsGivenAwayIn(s *session.Session) bool {
	return s.IsGuided || s.HasExplored && !r.AsksForAll()
}

func (r *Reach) has(name string) bool {
	return slices.ContainsFunc(r.goals, func(g goal) bool { return g.name == name })
}

// lacking names the goals that do not hold in a session that no screen has yet.
func (r *Reach) lacking(ctx context.Context, s *session.Session) []string {
	if r.has("stuck") {
		study(ctx, s)
	}
	var names []string
	for _, g := range r.goals {
		if !g.holds(s) {
			names = append(names, "`"+words.Shorten(g.name, 40)+"`")
		}
	}
	return names
}

// checkAnswer fails unless the goals hold in the beat after the task.
func (r *Reach) checkAnswer(ctx context.Context, answer *session.Session) error {
	if !r.start.IsLike(answer) {
		return notSolvedByAnswer("the next beat has another program or state", "Let it go on with the same")
	}
	if lacking := r.lacking(ctx, answer); lacking != nil {
		const mend = "Give it the --replies, --schedule and --at of a run that gets there"
		return notSolvedByAnswer("the next beat has not reached "+words.And(lacking), mend)
	}
	return nil
}

func goalNamed(name string, start *session.Session) (goal, error) {
	g := goal{name: name, label: name}
	isSystem := start.Timeline.IsSystem()
	switch {
	case name == "S" || name == "D":
		g.holds = endsIn(name == "S")
	case name == "complete" && !start.Timeline.InStep():
		g.label = "no open branch"
		g.holds = (*session.Session).IsExplored
	case name == "clash" && isSystem:
		g.holds = violates(search.Exclusive)
	case name == "stuck" && isSystem:
		g.holds = violates(search.Stuck)
	default:
		return conditionOrAction(name, start)
	}
	return g, nil
}

// endsIn is the goal that the run has ended so. Of two that are compared, either may have.
func endsIn(termination bool) func(*session.Session) bool {
	return func(s *session.Session) bool {
		return slices.ContainsFunc(s.Views, func(v session.View) bool {
			terminates, isOver := endingOf(s, v)
			return isOver && terminates == termination
		})
	}
}

func violates(p search.Property) func(*session.Session) bool {
	return func(s *session.Session) bool {
		isIt := func(a session.Alarm) bool { return a.Property == p && !a.IsForecast }
		return slices.ContainsFunc(s.Situation().Alarms, isIt)
	}
}

// conditionOrAction reads a goal that is no word of ours. A test such as n == 3 could be either, and is a condition.
func conditionOrAction(name string, start *session.Session) (goal, error) {
	if run := start.Executor(); run.InUse() && strings.ContainsAny(name, "=<>") {
		_, err := run.State().Condition(name)
		if err == nil {
			return goal{name: name, label: name, holds: satisfies(name)}, nil
		}
		if _, isAction := actionOf(name, start); !isAction {
			return goal{}, fmt.Errorf("--reach %.40s: %w", name, err)
		}
	}
	a, isAction := actionOf(name, start)
	if !isAction {
		const mend = "A goal is S, D, complete, an action of the program, a condition on its values " +
			"(in K_r, under --use) or, in a system, clash or stuck"
		return goal{}, fault.New(fmt.Sprintf("--reach names %.40q, which is no goal here", name), mend)
	}
	return goal{name: name, label: name + " is due", holds: isDue(a)}, nil
}

// actionOf reads an action, and reports whether some program of a session has it.
func actionOf(name string, s *session.Session) (model.Action, bool) {
	a, ok := notation.ParseAction(name)
	if !ok {
		return a, false
	}
	for _, code := range s.Timeline.Now().System {
		for i := range code.Program.Len() {
			if isActionAt(code, i, a) {
				return a, true
			}
		}
	}
	return a, false
}

func isDue(a model.Action) func(*session.Session) bool {
	return func(s *session.Session) bool {
		return slices.ContainsFunc(s.Views, func(v session.View) bool {
			return isActionAt(s.Timeline.Now().System[v.Run.Number()], v.Due(), a)
		})
	}
}

// satisfies reads its condition each time, since one that has been read belongs to a single state.
func satisfies(condition string) func(*session.Session) bool {
	return func(s *session.Session) bool {
		return slices.ContainsFunc(s.Views, func(v session.View) bool {
			state := v.Run.State()
			c, err := state.Condition(condition)
			return err == nil && state.Holds(c)
		})
	}
}
