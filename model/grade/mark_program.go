package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// leastInstructions is how many an answer may always have. It may also have ten times the model's.
const leastInstructions = 100_000

// markProgram reads an answer that names no notation both in the model's and as any text is read, and it is right
// if either is: `x = 1` terminates in a course on PGLEcw, and runs off its end in K_r.
func (e *Exercise) markProgram(ctx context.Context, text notation.Text, named notation.Language) Mark {
	languages := []notation.Language{named}
	if likely := e.language(); named == (notation.Language{}) && likely != named {
		languages = []notation.Language{likely, named}
	}
	var first Mark
	var read *notation.Source
	for i, l := range languages {
		s, err := e.parse(text, l)
		switch {
		case err != nil && read == nil && (i == 0 || e.options.Language == notation.Language{}):
			first = unreadable(err)
		case err != nil, read != nil && s.System == nil && slices.Equal(s.Program.Expression(), read.Program.Expression()):
		default:
			m := e.judge(ctx, s)
			if m.Verdict == OK {
				return m
			} else if read == nil {
				first, read = e.withSlip(m, s), s
			}
		}
	}
	// PGLC shows itself only by a jump back, and terminates where K_r runs off the end.
	if first.Verdict == Wrong && named == (notation.Language{}) && e.source.Higher != nil && read.Higher == nil {
		if s, err := e.parse(text, languageOf(projection.PGLC)); err == nil && e.judge(ctx, s).Verdict == OK {
			return Mark{Unreadable, "this is right in PGLC and wrong in K_r: say which it is, in a line such as // krdbg: --notation pglc"}
		}
	}
	return first
}

func (e *Exercise) parse(text notation.Text, l notation.Language) (*notation.Source, error) {
	most := max(leastInstructions, 10*e.source.Program.Len())
	return notation.Parse(text, notation.Options{Language: l, Dialect: e.options.Dialect, Use: e.options.Use, Most: most})
}

func languageOf(n projection.Notation) notation.Language {
	l, _ := notation.LanguageNamed(n.String()) // each notation is a language
	return l
}

// language returns the model's, unless that is K_r by default.
func (e *Exercise) language() notation.Language {
	if e.options.Language != (notation.Language{}) || e.source.Higher == nil || e.Kind == System {
		return e.options.Language
	}
	return languageOf(e.source.Notation())
}

// withSlip adds the first warning about an answer, which is often the cause.
func (e *Exercise) withSlip(m Mark, s *notation.Source) Mark {
	warnings := s.Warnings
	if s.Use {
		own, _ := e.system(s).Review(notation.FirstInputs(e.options.Flags.For)...)
		warnings = slices.Concat(own...)
	}
	if len(warnings) > 0 {
		m.Reason += "; perhaps since " + told(warnings[0])
	}
	return m
}

func (e *Exercise) judge(ctx context.Context, s *notation.Source) Mark {
	switch {
	case e.Kind == System:
		return e.judgeSystem(ctx, s)
	case s.System != nil:
		return Mark{Wrong, fmt.Sprintf("this is a system of %d programs, and the exercise asks for one program", len(s.System.Members))}
	}
	var m Mark
	var err error
	if e.Kind == Inputs {
		m, err = e.judgeInputs(ctx, e.system(s))
	} else {
		m, err = e.judgeBehaviour(e.system(s))
	}
	if err != nil {
		return markFor(err)
	}
	return e.measured(m, s)
}

// judgeModel is judge for the model, whose errors are those of the exercise.
func (e *Exercise) judgeModel(ctx context.Context) (m Mark, err error) {
	switch e.Kind {
	case System:
		m, err = e.surveyModel(ctx)
	case Inputs:
		if _, err = Trials(e.options.Flags, e.Model); err == nil {
			m, err = e.judgeInputs(ctx, e.Model)
		}
	default:
		m, err = Mark{Verdict: OK}, e.showsSomething()
	}
	_, tooLarge := errors.AsType[*use.LimitError](err)
	if init, ok := errors.AsType[*load.InitError](err); tooLarge || ok && init.Limited {
		return markFor(err).tidy(), nil
	}
	return e.measured(m, e.source), err
}

// showsSomething refuses a model whose thread under use any program has that just ends.
func (e *Exercise) showsSomething() error {
	if !e.Model.Use || cmp.Or(e.options.Flags.Relation, thread.BE) != thread.BE {
		return nil
	}
	b, err := Subject{System: e.Model}.Behaviour(e.useLimits())
	if _, computes := service.Answerable(e.source.Program); err == nil && computes && b.Thread.Len() == 1 && (b.Thread.State(0).Kind == thread.S || b.Thread.State(0).Kind == thread.D) {
		return errors.New("with services in use the model does nothing that can be seen, so an answer that does nothing would pass\nName the values that matter with --result, and the inputs with --for")
	}
	return err
}

// markFor is the mark of an answer that could not be run or explored to the end.
func markFor(err error) Mark {
	if limit, ok := errors.AsType[*use.LimitError](err); ok {
		return Mark{Undecided, limit.Cause}
	}
	if init, ok := errors.AsType[*load.InitError](err); ok {
		words := fmt.Sprintf("what prepares the state stops at line %d: %s", init.Place.Line, init.Cause)
		if init.Limited {
			return Mark{Undecided, words}
		}
		return Mark{Wrong, words}
	}
	if lost, ok := errors.AsType[*load.LostInputError](err); ok {
		return Mark{Wrong, fmt.Sprintf("line %d: %s", lost.Place.Line, lost.Cause())}
	}
	if _, ok := errors.AsType[*service.Error](err); ok || errors.Is(err, errNoResult) {
		return Mark{Wrong, err.Error()}
	}
	return Mark{Undecided, err.Error()}
}

// measured holds a right answer to --max-length. Instructions are those of K_r, unless both are in higher notations.
func (e *Exercise) measured(m Mark, s *notation.Source) Mark {
	most, length := e.options.Flags.MaxLength, s.Program.Len()
	if s.Higher != nil && e.source.Higher != nil {
		length = s.Higher.Len()
	}
	switch {
	case most == 0 || m.Verdict != OK:
		return m
	case length > most:
		return Mark{Wrong, fmt.Sprintf("it does what is asked, but has %d instructions, and may have at most %d", length, most)}
	}
	return Mark{OK, m.Reason + ", with " + count(length, "instruction")}
}

func (e *Exercise) useLimits() use.Limits {
	return use.Limits{States: e.budget.states, Steps: e.budget.steps, Bytes: e.budget.bytes}
}

func (e *Exercise) judgeBehaviour(answer *load.System) (Mark, error) {
	r := cmp.Or(e.options.Flags.Relation, thread.BE)
	c := Comparison{}
	if r == thread.BE {
		var err error
		if c, err = Compare(Subject{System: answer}, Subject{System: e.Model}, e.useLimits()); err != nil {
			return Mark{}, err
		}
	} else {
		c.Verdict = thread.Compare(answer.Programs()[0], e.source.Program)
	}
	switch {
	case c.Verdict.Holds(r):
		return Mark{OK, "it is " + r.Adjective() + " to the model"}, nil
	case r == thread.BE:
		words := itAndTheModel.Witness(c.Verdict.Behaviour, shownActions, "")
		if replies := step.Script(c.Replies[0]); len(replies) > 0 && len(replies) <= 3*shownActions {
			words += " (run it with --replies " + replies.String() + ")"
		}
		return Mark{Wrong, words}, nil
	}
	return Mark{Wrong, "it is not " + r.Adjective() + " to the model: " + itAndTheModel.Difference(c.Verdict, r)}, nil
}

func (e *Exercise) judgeInputs(ctx context.Context, answer *load.System) (Mark, error) {
	f, each := e.options.Flags, cmp.Or(min(int64(e.budget.steps), step.MaxSteps), step.UsualSteps)
	if steps, ok := f.StepLimit(); ok {
		each = min(steps, step.MaxSteps)
	}
	var trials [2]*load.Trial
	for i, s := range []*load.System{e.Model, answer} {
		var err error
		if trials[i], err = s.Trial(notation.FirstInputs(f.For)); err != nil {
			return Mark{}, err
		}
		trials[i].MaxSteps = each
	}
	if len(f.Results) == 0 && !canShow(e.Model, trials[0]) {
		return Mark{}, errNoResult
	}
	// All runs together have a budget too, which grows with the model's steps.
	const runs, slower = 3, 1000
	left := runs * each
	a, err := agree(ctx, trials, f, func(_ int, both [2]load.Run) error {
		if left += slower*both[0].Steps - both[1].Steps; left < 0 {
			return fmt.Errorf("it is right so far, but takes over %d times the model's steps", slower)
		}
		return nil
	})
	switch {
	case err != nil:
		return Mark{}, err
	case !a.Differ && a.Tried == 1:
		return Mark{OK, "it agrees with the model on its one input"}, nil
	case !a.Differ:
		return Mark{OK, fmt.Sprintf("it agrees with the model on all %d inputs", a.Tried)}, nil
	}
	m := Mark{Wrong, With(a.Inputs) + " " + a.difference()}
	if answer == e.Model {
		m.Reason = With(a.Inputs) + " it " + a.Sides[0].Words
	}
	if a.IsLimited() {
		m.Verdict = Undecided
	}
	return m, nil
}
