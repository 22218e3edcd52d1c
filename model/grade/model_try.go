package grade

import (
	"context"
	"errors"
	"fmt"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// tryModel marks the model itself, and returns an error unless it is OK. It also chooses the budget for answers: if the
// model needs more than a tenth of answerBudget, they get the default limits of check and run instead.
func (e *Exercise) tryModel(ctx context.Context) error {
	e.setBudget(answerBudget.tenth())
	m, err := e.judgeModel(ctx)
	if err != nil {
		return err
	}

	if m.Verdict == Undecided {
		e.setBudget(budget{})
		m, err = e.judgeModel(ctx)
		if err != nil {
			return err
		}
	} else {
		e.setBudget(answerBudget)
	}

	e.warnOfUncompared()
	return refuseModel(e.source.Text.Name, m)
}

func (e *Exercise) setBudget(b budget) {
	e.budget = b.with(e.options.Flags)
	e.Model = e.system(e.source)
}

// refuseModel returns an error unless the model's own mark is OK.
func refuseModel(name string, m Mark) error {
	if m.Verdict == OK {
		return nil
	}
	cause := fmt.Sprintf("%s: the model fails its own exercise: %s", words.Printable(name), m.Reason)
	return fault.New(cause, "Mend the model, or its flags")
}

// judgeModel marks the model as an answer. A limit makes the mark Undecided; any other error is a fault of the
// exercise, and is returned.
func (e *Exercise) judgeModel(ctx context.Context) (Mark, error) {
	m, err := e.runModel(ctx)
	if isLimit(err) {
		return markForError(err).tidy(), nil
	}
	if err != nil {
		return Mark{}, err
	}
	return e.applyMaxLength(m, e.source), nil
}

// runModel does with the model what will be done with each answer.
func (e *Exercise) runModel(ctx context.Context) (Mark, error) {
	switch e.Kind {
	case System:
		return e.surveyModel(ctx)
	case Inputs:
		if _, err := Trials(e.options.Flags, e.Model); err != nil {
			return Mark{}, err
		}
		return e.judgeInputs(ctx, e.Model)
	default:
		if e.relation() == thread.BC && e.Model.Use {
			return Mark{}, ErrContextUnderUse
		}
		return Mark{Verdict: OK}, e.refuseUnobservableModel()
	}
}

// isLimit reports whether an error comes from a limit, so that a greater budget might avoid it.
func isLimit(err error) bool {
	if _, ok := errors.AsType[*use.LimitError](err); ok {
		return true
	}
	initErr, ok := errors.AsType[*load.InitError](err)
	return ok && initErr.Limited
}

// refuseUnobservableModel returns an error for a model that uses services, but whose thread under use is just S or D.
// An answer that does nothing would be equivalent to it.
func (e *Exercise) refuseUnobservableModel() error {
	if !e.Model.Use || e.relation() != thread.BE {
		return nil
	}
	b, err := Subject{System: e.Model}.Behaviour(e.budget.useLimits())
	if err != nil {
		return err
	}
	if _, computes := service.Answerable(e.source.Program); computes && onlyEnds(b.Thread) {
		return fault.New(
			"with services in use the model does nothing that can be seen, so an answer that does nothing would pass",
			"Name the values that matter with --result, and the inputs with --for")
	}
	return nil
}

// onlyEnds reports whether a thread is just S or D, and so does not even deliver a value.
func onlyEnds(t thread.Thread) bool {
	if t.Len() != 1 {
		return false
	}
	kind := t.State(0).Kind
	return kind == thread.S || kind == thread.D
}
