package beat

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/runflags"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/caption"
)

// Check plays every beat of a lesson, and returns all that is wrong with it, what reading has found included.
func Check(ctx context.Context, l *lesson.Lesson) []lesson.Problem {
	theme := canvas.NewTheme(false, canvas.NoColours)
	problems := slices.Clone(l.Problems)
	answersFaultyDerivation := false // then the beat's own derivation would only fail again
	for at := range l.Places() {
		b := l.Beat(at)
		problems = append(problems, checkLengths(b, &theme)...)

		var problem *lesson.Problem
		if !b.IsFaulty && !answersFaultyDerivation {
			problem = checkBeat(ctx, l, at)
		}
		if problem != nil {
			problems = append(problems, *problem)
		}
		answersFaultyDerivation = problem != nil && b.Task != nil && b.Task.Kind == lesson.Derive
	}
	return lesson.Sorted(problems)
}

func checkBeat(ctx context.Context, l *lesson.Lesson, at lesson.Place) *lesson.Problem {
	b := l.Beat(at)
	if err := checkFlags(ctx, b); err != nil {
		return new(lesson.ProblemAt(b.FlagsLine, err))
	}
	if b.Task != nil && !hasSoundAnswer(ctx, l, at) { // which is reported at the answer's own line
		_, err := Open(ctx, l, at)
		return problemOrNil(b.FlagsLine, err)
	}

	ready := Prepare(ctx, l, at)
	switch {
	case ready.Problem != nil:
		return ready.Problem
	case ready.Write != nil:
		return ready.Write.checkAnswer(ctx)
	case ready.Reach != nil:
		answer, err := answerTo(ctx, l, at)
		if err == nil {
			err = ready.Reach.checkAnswer(ctx, answer)
		}
		return problemOrNil(b.Task.Line, err)
	}
	return nil
}

// hasSoundAnswer reports whether the beat after a task opens, as far as the task's judge needs it to.
func hasSoundAnswer(ctx context.Context, l *lesson.Lesson, task lesson.Place) bool {
	if kind := l.Beat(task).Task.Kind; kind == lesson.Derive || kind == lesson.Write {
		return !l.Beat(l.After(task)).IsFaulty
	}
	_, err := answerTo(ctx, l, task)
	return !errors.Is(err, errNoAnswer) && !l.Beat(l.After(task)).IsFaulty
}

func problemOrNil(line int, err error) *lesson.Problem {
	if err == nil {
		return nil
	}
	return new(lesson.ProblemAt(line, err))
}

// checkFlags refuses what the debugger's command line would. Replies that last from an earlier beat are let be, since
// they may have been meant for an earlier program.
func checkFlags(ctx context.Context, b *lesson.Beat) error {
	switch {
	case b.Subject == nil:
		return nil
	case !b.Subject.IsCompared:
		return runflags.Check(ctx, b.Subject.Programs, &b.NewReplies, b.Subject.Flags)
	case b.NewReplies.Schedule != nil:
		return fault.New("two programs that are compared take no turns", "Leave out --schedule, or give --parallel")
	}
	return runflags.CheckPair(b.Subject.Programs, &b.NewReplies)
}

// checkLengths returns a problem for a caption, and for each hint, that would be cut on a screen of 80 by 24.
func checkLengths(b *lesson.Beat, theme *canvas.Theme) []lesson.Problem {
	text, mostRows := b.Caption, caption.MostRows
	if b.IsTextAlone() {
		text, mostRows = caption.Spaced(b.Caption), caption.MostAlone
	}
	var problems []lesson.Problem
	if why := whyCut(text, caption.UsualWidth, mostRows, theme); why != "" {
		err := fault.New("the caption is too long for 80×24: "+why, "Shorten it, or make two beats of it")
		problems = append(problems, lesson.ProblemAt(b.Line, err))
	}
	for _, hint := range b.Hints {
		if why := whyCut(hint.Caption, caption.UsualWidth-caption.HintIndent, caption.MostInHint, theme); why != "" {
			err := fault.New("the hint is too long for 80×24: "+why, "Shorten it, or make two hints of it")
			problems = append(problems, lesson.ProblemAt(hint.Line, err))
		}
	}
	return problems
}

// whyCut says why a caption does not fit some room, or returns "" if it does.
func whyCut(c lesson.Caption, width, mostRows int, theme *canvas.Theme) string {
	rows := caption.Rows(c, width, theme)
	if len(rows) > mostRows {
		return fmt.Sprintf("it takes %d rows, and may take %d", len(rows), mostRows)
	}
	for _, row := range rows {
		if row.Width() > width {
			return fmt.Sprintf("a row of its table or code takes %d columns, and may take %d", row.Width(), width)
		}
	}
	return ""
}
