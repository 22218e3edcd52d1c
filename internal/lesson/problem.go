package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/notation"
)

// A Problem is what is wrong at a line of a lesson, and how to mend it.
type Problem struct {
	Line    int    `json:"line"`
	Message string `json:"message"`
}

// longestMessage bounds a message, which may quote any amount of the lesson.
const longestMessage = 400

// ProblemAt returns an error as a problem of a line.
func ProblemAt(line int, err error) Problem {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		d := refusal.Diagnostics[0]
		err = fault.New(d.Cause, d.Mend)
	}
	message := strings.TrimRight(fault.OneLine(err), ". ")
	return Problem{Line: line, Message: words.Printable(words.Shorten(message, longestMessage))}
}

// problemIn returns an error about a text whose first line is some line of the lesson.
func problemIn(firstLine int, err error) Problem {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return ProblemAt(firstLine+refusal.Diagnostics[0].Line-1, err)
	}
	return ProblemAt(firstLine, err)
}

// In returns the problem as one line, after the name of its file.
func (p Problem) In(file string) string {
	return fmt.Sprintf("%s:%d: %s", words.Printable(file), p.Line, p.Message)
}

// Sorted returns some problems in the order of their lines, each of them once.
func Sorted(all []Problem) []Problem {
	byLine := func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) }
	return slices.Compact(slices.SortedStableFunc(slices.Values(all), byLine))
}

// problems collects what is wrong with a lesson.
type problems []Problem

func (all *problems) add(line int, cause, mend string) { all.addError(line, fault.New(cause, mend)) }

func (all *problems) addError(line int, err error) { *all = append(*all, ProblemAt(line, err)) }

// Err returns nil if the lesson has no problem, and otherwise a [*Refusal].
func (l *Lesson) Err() error {
	if len(l.Problems) == 0 {
		return nil
	}
	return &Refusal{File: l.Text.Name, Problems: l.Problems}
}

// A Refusal says why a lesson cannot be played.
type Refusal struct {
	File     string
	Problems []Problem
}

// Error returns a line for each of the first few problems.
func (r *Refusal) Error() string {
	const most = 10
	var lines []string
	for _, p := range r.Problems {
		lines = append(lines, p.In(r.File))
	}
	return strings.Join(words.Abridge(lines, most, most-1), "\n")
}
