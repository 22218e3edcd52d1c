package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// tryModel marks the model itself. If that takes more than a tenth of a budget, answers get the usual limits instead.
func (e *Exercise) tryModel(ctx context.Context) error {
	e.setBudget(modest.tenth())
	m, err := e.judgeModel(ctx)
	if err != nil {
		return err
	}
	if m.Verdict == Undecided {
		e.setBudget(budget{})
		m, err = e.judgeModel(ctx)
	} else {
		e.setBudget(modest)
	}
	if err != nil {
		return err
	}
	e.warnOfUncompared()
	return refuseModel(e.source.Text.Name, m)
}

func (e *Exercise) setBudget(b budget) {
	e.budget = b.with(e.options.Flags)
	e.Model = e.system(e.source)
}

func refuseModel(name string, m Mark) error {
	if m.Verdict == OK {
		return nil
	}
	return fmt.Errorf("%s: the model fails its own exercise: %s\nMend the model, or its flags", notation.Printable(name), m.Reason)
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
