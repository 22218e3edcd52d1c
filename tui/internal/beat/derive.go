package beat

import (
	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/worksheet"
	"krdbg/model/notation"
	"krdbg/tui/internal/session"
)

// newSheet returns the worksheet for a task to derive, which is its own judge.
func newSheet(b *lesson.Beat, start *session.Session) (*worksheet.Worksheet, error) {
	if start.Timeline.IsSystem() {
		return nil, fault.New("this is a system, and the axioms are about a single program", "Give one of its programs")
	}
	first := notation.Line{Expression: start.Views[0].Expression()}
	w, err := worksheet.New([]notation.Line{first}, b.Task.To, b.Subject.Programs[0].Dialect)
	switch {
	case err != nil:
		return nil, notSolvedByAnswer(fault.Split(err))
	case w.IsDerived():
		return nil, solvedAtStart("the program is the goal already", "Start from another, or derive another")
	}
	return w, nil
}
