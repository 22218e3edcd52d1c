package beat

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/tui/internal/session"
)

// A Guess judges what a student expects the next beat to show.
type Guess struct {
	Question string // what stands before the student's answer, as in "j ="
	answer   value
}

// A value is something that can be guessed, as some moment has it.
type value struct {
	text string // by which two can be compared

	// matches reports whether a guess is this value. It fails if the guess is no value of the kind.
	matches func(guess string) (bool, error)
}

// A quantity reads a value from one program of a session.
type quantity func(s *session.Session, v session.View) (value, error)

func newGuess(what string, start, answer *session.Session) (*Guess, error) {
	question, read := quantityNamed(what)
	if answer.Stop == step.Paused {
		return nil, notSolvedByAnswer("the next beat's run comes to no end", "Give its --at a number")
	}
	wanted, err := valueIn(answer, read)
	if err != nil {
		return nil, err
	}

	// That a value stays the same while the run goes on may be the very point of the question.
	hasMoved := !start.IsLike(answer) || start.Outline() != answer.Outline()
	if given, err := valueIn(start, read); err == nil && given.text == wanted.text && !hasMoved {
		return nil, solvedAtStart("the next beat is at the same moment", "Give that another --at")
	}
	return &Guess{Question: question, answer: wanted}, nil
}

// Judge reports whether a guess is right. It fails if that is no value of the kind that is asked for.
func (g *Guess) Judge(guess string) (bool, error) { return g.answer.matches(strings.TrimSpace(guess)) }

// IsValue reports whether a text is a value of the kind that is asked for, right or wrong.
func (g *Guess) IsValue(text string) bool {
	_, err := g.Judge(text)
	return err == nil
}

func quantityNamed(what string) (question string, read quantity) {
	switch what {
	case "j":
		return "j =", position
	case "end":
		return "S or D?", ending
	case "action":
		return "Which action?", nextAction
	}
	return what + " =", func(_ *session.Session, v session.View) (value, error) { return held(v, what) }
}

// valueIn reads a value from the chosen program. Of two that are compared, both must have it.
func valueIn(s *session.Session, read quantity) (value, error) {
	if !s.Timeline.InStep() {
		return read(s, s.View())
	}
	ofA, errA := read(s, s.Views[0])
	ofB, errB := read(s, s.Views[1])
	if err := cmp.Or(errA, errB); err != nil {
		return value{}, err
	}
	if ofA.text != ofB.text {
		why := fmt.Sprintf("in the next beat A has %.40s, and B has %.40s", ofA.text, ofB.text)
		return value{}, notSolvedByAnswer(why, "Ask it of one program alone")
	}
	return ofA, nil
}

var typedPosition = lazy.Regexp(`^(?:j\s*=\s*)?0*(\d+)$`)

func position(_ *session.Session, v session.View) (value, error) {
	j := v.Run.Now().J.String()
	matches := func(guess string) (bool, error) {
		m := typedPosition().FindStringSubmatch(guess)
		if m == nil {
			return false, errors.New("a position is a number")
		}
		return m[1] == j, nil
	}
	return value{text: j, matches: matches}, nil
}

// endingWords has what may be typed for S and for D.
var endingWords = map[bool][]string{
	true:  {"s", "stop", "terminate", "terminates", "terminated", "termination"},
	false: {"d", "deadlock", "deadlocks", "inaction"},
}

func ending(s *session.Session, v session.View) (value, error) {
	terminates, isOver := endingOf(s, v)
	if !isOver {
		const mend = "Give that --at end, and its replies"
		return value{}, notSolvedByAnswer("in the next beat the run has not ended", mend)
	}
	matches := func(guess string) (bool, error) {
		guess = strings.ToLower(guess)
		if !slices.Contains(endingWords[true], guess) && !slices.Contains(endingWords[false], guess) {
			return false, errors.New("a run ends in S or in D")
		}
		return slices.Contains(endingWords[terminates], guess), nil
	}
	return value{text: strings.ToUpper(endingWords[terminates][0]), matches: matches}, nil
}

// endingOf says how a program has ended or, in a system, how all have.
func endingOf(s *session.Session, v session.View) (terminates, isOver bool) {
	now := s.Timeline.Now()
	if s.Timeline.IsSystem() {
		return now.Over() && parallel.Ending(now.Places()) != thread.D, now.Over()
	}
	end := v.Run.Now().Ending
	return end == model.Terminated, end != model.NoEnding
}

// nextAction is the action that is due or, at a jump, that which the jumps lead to.
func nextAction(s *session.Session, v session.View) (value, error) {
	code := s.Timeline.Now().System[v.Run.Number()]
	place := parallel.PlaceOf(code, v.Run.Now().Index)
	if place.Ended() {
		const mend = "Let that stop at one, or guess the end"
		return value{}, notSolvedByAnswer("in the next beat no action is left", mend)
	}
	matches := func(guess string) (bool, error) {
		a, ok := notation.ParseAction(strings.TrimLeft(guess, "+- "))
		if !ok {
			return false, errors.New("type the name of one action")
		}
		return isActionAt(code, int(place), a), nil
	}
	return value{text: code.Action(int(place)).String(), matches: matches}, nil
}

// isActionAt reports whether the instruction at an index has an action, in any of its spellings.
func isActionAt(code *step.Code, index int, a model.Action) bool {
	u := code.Program.At(index)
	if !u.IsAction() {
		return false
	}
	return u.Action() == a || code.State != nil && code.Action(index) == service.NewState().PlainSpelling(a)
}

// held is what a machine or a focus holds.
func held(v session.View, name string) (value, error) {
	place := service.PlaceNamed(name)
	if !v.Run.InUse() || v.Run.State().RootIndex(place) < 0 {
		cause := fmt.Sprintf("--guess names %.40q, and the next beat's state has no such value", name)
		return value{}, fault.New(cause, "Guess j, end, action, or a name in the state. K_r has one only under --use")
	}
	state := v.Run.State()
	const all = math.MaxInt32
	shown := state.Show(place, all, all)

	matches := func(guess string) (bool, error) {
		if before, after, ok := strings.Cut(guess, "="); ok && strings.TrimSpace(before) == name {
			guess = strings.TrimSpace(after)
		}
		if guess == shown || `"`+guess+`"` == shown {
			return true, nil
		}
		setting, err := service.ParseSetting(name + "=" + guess)
		if err != nil && !strings.HasPrefix(guess, "@") {
			return false, errors.New(`a value is a number, true, false, null, a "text" or an atom such as @1`)
		}
		return err == nil && state.Has(setting), nil
	}
	return value{text: shown, matches: matches}, nil
}
