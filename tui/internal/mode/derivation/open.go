package derivation

import (
	"fmt"

	"krdbg/internal/fault"
	"krdbg/internal/moment"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/proof"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A Goal is something to derive.
type Goal struct {
	Name    string                           // as it follows "Deriving the"
	Trivial string                           // what to say if it takes no step
	IsUsual bool                             // whether it is the one that --show derivation names
	Derive  func() (proof.Derivation, error) // is called in the background
}

// OfForm is the goal to derive a canonical form of a program.
func OfForm(v session.View, form model.Form) Goal {
	return Goal{
		Name:    form.String() + " form",
		Trivial: "This program is its own " + form.String() + " form: there is nothing to derive.",
		IsUsual: form == model.SecondMin,
		Derive:  func() (proof.Derivation, error) { return proof.Canonical(v.Expression(), form) },
	}
}

// OfPair is the goal to derive that two programs are equal.
func OfPair(a, b session.View) Goal {
	return Goal{
		Name:    "equation A = B",
		Trivial: "A and B are written alike: there is nothing to derive.",
		IsUsual: true,
		Derive:  func() (proof.Derivation, error) { return proof.Congruence(a.Expression(), b.Expression()) },
	}
}

// OfQuestion is the goal to derive a question's Form or its To from a program.
func OfQuestion(v session.View, q grade.Question) Goal {
	if q.Form != nil {
		return OfForm(v, *q.Form)
	}
	return Goal{
		Name:    "goal",
		Trivial: "This program is the goal: there is nothing to derive.",
		Derive:  func() (proof.Derivation, error) { return proof.Congruence(v.Expression(), q.To) },
	}
}

// Show derives a goal, and puts the screen in front.
func Show(stage *mode.Stage, goal Goal) mode.Request {
	return stage.WhileInFront(func() mode.Then {
		d, err := goal.Derive()
		switch {
		case err != nil:
			return mode.Just(mode.Complain("No derivation: " + err.Error() + "."))
		case len(d.Steps) == 0:
			return mode.Just(mode.Say(goal.Trivial))
		}
		opening := newOpening(goal, d)
		return func() mode.Request { return opening.Show(stage) }
	})
}

// An Opening is a derivation that is ready to be shown.
type Opening struct {
	screen screen
	at     moment.At
}

func newOpening(goal Goal, d proof.Derivation) *Opening {
	return &Opening{screen: screen{goal: goal, derivation: d, chain: pane.NewChain(d)}}
}

// Prepare derives a goal, to be shown at one of its steps. It may be called on any goroutine.
func Prepare(goal Goal, at moment.At) (*Opening, error) {
	const showOther = "Name other panes in --show"
	d, err := goal.Derive()
	steps := int64(len(d.Steps))
	switch {
	case err != nil:
		return nil, fault.New("there is no derivation to show: "+err.Error(), showOther)
	case steps == 0:
		return nil, fault.New("the derivation of the "+goal.Name+" has no steps to show", showOther)
	case at.Steps > steps || at.Extra > 0:
		cause := fmt.Sprintf("--at %v lies past the derivation, which has %s", at, words.Count(steps, "step"))
		return nil, fault.New(cause, fmt.Sprintf("Give a number up to %d, or --at end", steps))
	}
	opening := newOpening(goal, d)
	opening.at = at
	return opening, nil
}

// Show puts the derivation in front. Unless a step was named, it opens at the first or, while answers are hidden,
// before that.
func (o *Opening) Show(stage *mode.Stage) mode.Request {
	s := o.screen
	s.stage = stage
	s.back = stage.Front
	switch {
	case o.at.Kind == moment.Counted:
		s.shown = int(o.at.Steps)
	case o.at.Kind != moment.Unsaid:
		s.shown = len(s.derivation.Steps)
	case !stage.AnswersHidden:
		s.shown = 1
	}
	return mode.Switch{To: &s}
}

// ShownBy returns the goal that a mode derives, and how many steps it shows. It reports false for any other mode.
func ShownBy(m mode.Mode) (goal Goal, steps int, ok bool) {
	s, ok := m.(*screen)
	if !ok {
		return Goal{}, 0, false
	}
	return s.goal, s.shown, true
}
