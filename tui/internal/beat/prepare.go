package beat

import (
	"context"

	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/worksheet"
	"krdbg/model/load"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/session"
)

// A Ready is a beat for which all slow work is done.
type Ready struct {
	Opening *desk.Opening   // nil if the beat is text alone, or has no such moment
	Problem *lesson.Problem // why it has no such moment, or why its task cannot be set; or nil

	// The judge of its task is one of these, unless it has a problem.
	Guess *Guess
	Reach *Reach
	Write *Write
	Sheet *worksheet.Worksheet
}

// Prepare makes a beat ready, on any goroutine. Once the context has ended, the result means nothing.
func Prepare(ctx context.Context, l *lesson.Lesson, at lesson.Place) *Ready {
	b := l.Beat(at)
	r := &Ready{}
	var err error
	r.Opening, err = Open(ctx, l, at)
	if err != nil {
		r.Problem = new(lesson.ProblemAt(b.FlagsLine, err))
		return r
	}
	if b.Task == nil {
		return r
	}
	if err := r.setTask(ctx, l, at); err != nil {
		return &Ready{Opening: r.Opening, Problem: new(lesson.ProblemAt(b.Task.Line, err))}
	}
	return r
}

// Open takes a beat's programs to its moment. It returns nil if there is nothing to open.
func Open(ctx context.Context, l *lesson.Lesson, at lesson.Place) (*desk.Opening, error) {
	b := l.Beat(at)
	start := desk.Start{
		Run:     b.Run,
		Show:    b.Show,
		Hide:    b.Hide,
		Earlier: b.EarlierRuns(),
		Goal:    b.Goal,
		Lesson:  l.Name,
	}
	switch {
	case b.Subject != nil:
		start.Plan = session.Plan{Programs: b.Subject.Programs, Compared: b.Subject.IsCompared, Flags: b.Subject.Flags}
	case b.Task != nil && !b.Task.IsSpecification: // a program is to be written from nothing
		o := b.Task.Options
		start.Programs = []load.Program{{Language: o.Language, Dialect: o.Dialect, Use: o.Use, Setup: o.Setup}}
	default:
		return nil, nil
	}

	opening, err := desk.Prepare(ctx, start)
	if err != nil {
		return nil, err
	}
	if opening.TurnsErr != nil {
		return nil, opening.TurnsErr
	}
	return opening, nil
}

func (r *Ready) setTask(ctx context.Context, l *lesson.Lesson, at lesson.Place) error {
	b := l.Beat(at)
	var err error
	switch b.Task.Kind {
	case lesson.Guess:
		var answer *session.Session
		answer, err = answerTo(ctx, l, at)
		if err == nil {
			r.Guess, err = newGuess(b.Task.What, r.Opening.Session, answer)
		}
	case lesson.Reach:
		r.Reach, err = newReach(ctx, b.Task.Goals, r.Opening.Session)
	case lesson.Write:
		r.Write = newWrite(b)
	case lesson.Derive:
		r.Sheet, err = newSheet(b, r.Opening.Session)
	}
	return err
}

// answerTo returns the session of the beat after a task.
func answerTo(ctx context.Context, l *lesson.Lesson, task lesson.Place) (*session.Session, error) {
	answer, err := Open(ctx, l, l.After(task))
	if err != nil || answer == nil || answer.Session == nil {
		return nil, errNoAnswer
	}
	return answer.Session, nil
}

var errNoAnswer = fault.New("the next beat, which has the answer, cannot be opened", "Mend that")

func solvedAtStart(why, mend string) error {
	return fault.New("the task is solved at its start: "+why, mend)
}

func notSolvedByAnswer(why, mend string) error {
	return fault.New("the task is not solved by its answer: "+why, mend)
}

// study works out at once what the screen would in the background.
func study(ctx context.Context, s *session.Session) {
	jobs := s.Study()
	stop := context.AfterFunc(ctx, s.Close)
	defer stop()
	for _, job := range jobs {
		keep := job()
		keep()
	}
}
