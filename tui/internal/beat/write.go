package beat

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// A Write judges a student's text as mark would. It is safe for concurrent use.
type Write struct {
	Start string // the text that the student starts from

	task *lesson.Task

	// The exercise is made when it is first needed: trying a model answer may be slow, and typing need not wait.
	mutex    sync.Mutex
	exercise *grade.Exercise
	problem  *lesson.Problem
}

func newWrite(b *lesson.Beat) *Write {
	w := &Write{task: b.Task}
	if b.Subject != nil && !b.Task.IsSpecification {
		w.Start = b.Subject.Programs[0].Source.Text.Content
	}
	return w
}

// Judge marks a text. It returns a problem instead if the task cannot be set.
// Once the context has ended, the result means nothing.
func (w *Write) Judge(ctx context.Context, text string) (grade.Mark, *lesson.Problem) {
	exercise, problem := w.prepared(ctx)
	switch {
	case problem != nil:
		return grade.Mark{}, problem
	case strings.TrimSpace(text) == "":
		return grade.Mark{Verdict: grade.Unreadable, Reason: "nothing is written yet"}, nil
	}
	return exercise.Mark(ctx, notation.Text{Content: text}), nil
}

// AsksForAForm reports whether the answer is held to a congruence, so that a derivation may give it away.
func (w *Write) AsksForAForm() bool {
	directive, _ := w.task.Model.Undirected()
	return directive.Flags.Relation == thread.SPC || directive.Flags.Relation == thread.SC
}

func (w *Write) prepared(ctx context.Context) (*grade.Exercise, *lesson.Problem) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.exercise != nil || w.problem != nil {
		return w.exercise, w.problem
	}
	exercise, problem := w.prepare(ctx)
	if ctx.Err() == nil {
		w.exercise = exercise
		w.problem = problem
	}
	return exercise, problem
}

func (w *Write) prepare(ctx context.Context) (*grade.Exercise, *lesson.Problem) {
	t := w.task
	model := t.Model
	model.Name = "the model answer"
	exercise, err := grade.NewExercise(ctx, model, t.Options)
	if err != nil {
		return nil, new(t.ModelProblem(notSolvedByModel(err)))
	}
	if exercise.Kind == grade.Derivation {
		err := fault.New("the model answer is a derivation", "Set that task with --derive")
		return nil, new(lesson.ProblemAt(t.Line, err))
	}

	if m := exercise.Mark(ctx, notation.Text{Content: w.Start}); m.Verdict == grade.OK {
		const mend = "Change the start, or ask more in the model's `// krdbg:` line"
		err := solvedAtStart(fmt.Sprintf("unchanged, %s", m.Reason), mend)
		return nil, new(lesson.ProblemAt(t.Line, err))
	}
	return exercise, nil
}

// notSolvedByModel words why a model answer is refused. An error with a place in its text stays as it is.
func notSolvedByModel(err error) error {
	if _, hasPlace := errors.AsType[*notation.Error](err); hasPlace {
		return err
	}
	cause, mend := fault.Split(err)
	return notSolvedByAnswer(cause, mend)
}

// checkAnswer returns a problem unless the task can be set, and its model answer is right.
func (w *Write) checkAnswer(ctx context.Context) *lesson.Problem {
	m, problem := w.Judge(ctx, w.task.Model.Content)
	if problem == nil && m.Verdict != grade.OK {
		return new(lesson.ProblemAt(w.task.Line, notSolvedByAnswer(m.Reason, "Mend the model answer")))
	}
	return problem
}
