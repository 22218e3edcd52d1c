package grade

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// A Verdict is what an answer gets.
type Verdict uint8

// The verdicts.
const (
	Undecided Verdict = iota // a limit was met
	OK
	Wrong
	Unreadable
)

func (v Verdict) String() string { return [...]string{"undecided", "ok", "wrong", "unreadable"}[v] }

// A Mark is a verdict, with one line that a student can act on.
type Mark struct {
	Verdict Verdict
	Reason  string
}

// MarkAll marks so many answers on several cores, and returns the marks in order. It calls read for each
// answer and done after it, from several goroutines. What is left when the context ends is undecided.
func (e *Exercise) MarkAll(ctx context.Context, answers int, read func(i int) (notation.Text, error), done func()) []Mark {
	marks := make([]Mark, answers)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range e.workers() {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < answers; i = int(next.Add(1)) - 1 {
				marks[i] = e.readAndMark(ctx, i, read)
				done()
			}
		})
	}
	workers.Wait()
	return marks
}

// readAndMark keeps a fault of ours with one answer from costing the whole class its marks.
func (e *Exercise) readAndMark(ctx context.Context, i int, read func(i int) (notation.Text, error)) (m Mark) {
	defer func() {
		if fault := recover(); fault != nil {
			m = Mark{Undecided, fmt.Sprintf("krdbg has failed on this answer, which is no fault of the answer's: %v", fault)}.tidy()
		}
	}()
	if ctx.Err() != nil {
		return stopped
	}
	text, err := read(i)
	if err != nil {
		return unreadable(err).tidy()
	}
	return e.Mark(ctx, text)
}

var stopped = Mark{Undecided, "the marking was stopped"}

// Mark judges an answer. Its `krdbg:` lines may name its notation, and change nothing else.
func (e *Exercise) Mark(ctx context.Context, answer notation.Text) Mark {
	m := e.mark(ctx, answer)
	if m.Verdict == Undecided && ctx.Err() != nil {
		return stopped
	}
	return m.tidy()
}

func (e *Exercise) mark(ctx context.Context, answer notation.Text) Mark {
	if strings.TrimSpace(answer.Content) == "" {
		return Mark{Unreadable, "the file is empty"}
	}
	d, text := answer.Undirected()
	switch {
	case e.Kind == Derivation:
		return markReadings(text.Readings(notation.DerivationShape, e.knows), e.markDerivation)
	case e.Kind == Specification:
		return e.markSpecification(text)
	case d.LanguageErr() != nil:
		return unreadable(d.LanguageErr())
	}
	return markReadings(text.Readings(notation.ProgramShape, e.expects), func(text notation.Text) (Mark, []int) {
		if e.Kind == Program && text.ShowsThread() {
			return Mark{Wrong, "this is a thread specification, and the exercise asks for a program"}, nil
		}
		return e.markProgram(ctx, text, d.Language), nil
	})
}

// expects reports whether an action is the model's or, where services are in use, one that they answer.
func (e *Exercise) expects(a model.Action) bool {
	if e.knows(a) {
		return true
	}
	served, _ := service.Check(a.String())
	return served && e.options.Use != notation.UseNever
}
