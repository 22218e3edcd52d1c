package grade

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"krdbg/model/notation"
)

// A Verdict is what an answer gets.
type Verdict uint8

// The verdicts. The zero value claims nothing.
const (
	Undecided Verdict = iota // a limit was met
	OK
	Wrong
	Unreadable
)

var verdictNames = [...]string{Undecided: "undecided", OK: "ok", Wrong: "wrong", Unreadable: "unreadable"}

func (v Verdict) String() string { return verdictNames[v] }

// A Mark is a verdict, with one line that a student can act on.
type Mark struct {
	Verdict Verdict
	Reason  string
}

var stopped = Mark{Undecided, "the marking was stopped"}

// MarkAll marks the answers numbered from 0 to answers-1 on several cores, and returns the marks in order. It calls
// read to get each answer and done after marking it, from several goroutines. Answers that are left when the context
// ends are undecided.
func (e *Exercise) MarkAll(
	ctx context.Context, answers int, read func(i int) (notation.Text, error), done func(),
) []Mark {
	marks := make([]Mark, answers)
	var taken atomic.Int64 // how many answers some worker has started on
	work := func() {
		for {
			i := int(taken.Add(1)) - 1
			if i >= answers {
				return
			}
			marks[i] = e.readAndMark(ctx, i, read)
			done()
		}
	}

	var workers sync.WaitGroup
	for range e.workers() {
		workers.Go(work)
	}
	workers.Wait()
	return marks
}

// readAndMark reads and marks answer i. A panic makes just that answer undecided, so that the others still get their
// marks.
func (e *Exercise) readAndMark(ctx context.Context, i int, read func(i int) (notation.Text, error)) (m Mark) {
	defer func() {
		if cause := recover(); cause != nil {
			reason := fmt.Sprintf("krdbg has failed on this answer, which is no fault of the answer's: %v", cause)
			m = Mark{Undecided, reason}.tidy()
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

// Mark judges an answer. Its `krdbg:` lines may name its notation, and change nothing else.
func (e *Exercise) Mark(ctx context.Context, answer notation.Text) Mark {
	m := e.markByKind(ctx, answer)
	if m.Verdict == Undecided && ctx.Err() != nil {
		return stopped
	}
	return m.tidy()
}

func (e *Exercise) markByKind(ctx context.Context, answer notation.Text) Mark {
	if strings.TrimSpace(answer.Content) == "" {
		return Mark{Unreadable, "the file is empty"}
	}
	directive, text := answer.Undirected()
	switch e.Kind {
	case Derivation:
		return markReadings(text.Readings(notation.DerivationShape, e.knows), e.markDerivation)
	case Specification:
		return e.markSpecification(text)
	default:
		return e.markProgram(ctx, text, directive)
	}
}
