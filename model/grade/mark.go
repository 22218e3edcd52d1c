package grade

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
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

func (m Mark) tidy() Mark {
	const longest = 600
	first, rest, _ := strings.Cut(m.Reason, "\n")
	if rest != "" {
		first += ". " + strings.ReplaceAll(rest, "\n", " ")
	}
	return Mark{m.Verdict, notation.Printable(clipped(strings.TrimSuffix(first, "."), longest))}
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

func (e *Exercise) markDerivation(text notation.Text) (Mark, []int) {
	chain, err := notation.ReadChain(text, e.options.Dialect)
	if err != nil {
		return unreadable(err), nil
	}
	return e.question.mark(chain.Lines), chain.PassedOver
}

func unreadable(err error) Mark {
	refusal, ok := errors.AsType[*notation.Error](err)
	if !ok {
		return Mark{Unreadable, err.Error()}
	}
	d := refusal.Diagnostics[0]
	if d.Limit {
		return Mark{Undecided, told(d)}
	}
	return Mark{Unreadable, told(d)}
}

// told puts a diagnostic on one line. One at the very start is mostly about the whole text.
func told(d notation.Diagnostic) string {
	words := d.Cause
	if d.Offset > 0 {
		words = fmt.Sprintf("line %d: %s", d.Line, words)
	}
	if d.Mend != "" {
		words += ". " + d.Mend
	}
	if strings.Contains(d.Mend, "--notation") {
		words += " In the file, a flag goes in a line that starts with // krdbg:"
	}
	return words
}

var itAndTheModel = Sides{"it", "the model"}

// shownActions is how many of a witness's actions a reason has room for.
const shownActions = 20

func (e *Exercise) markSpecification(text notation.Text) Mark {
	m := markReadings(text.Readings(notation.ThreadShape, e.knows), e.markThread)
	if m.Verdict != Unreadable {
		return m
	}
	text = text.Trim(e.knows, true).Text
	s, err := notation.Parse(text, notation.Options{Most: leastInstructions})
	if err == nil && !strings.Contains(text.Content, "=") && slices.ContainsFunc(s.Expression(), isJumpOrTest) {
		return Mark{Wrong, "this is a program, and the exercise asks for a thread specification, such as P = S <| a |> b o P"}
	}
	return m
}

func (e *Exercise) markThread(text notation.Text) (Mark, []int) {
	t, err := notation.ParseThread(text)
	if err != nil {
		return unreadable(err), nil
	}
	if w := thread.Distinguish(t, e.thread); w != nil {
		return Mark{Wrong, itAndTheModel.Witness(w, shownActions, "")}, nil
	}
	return Mark{OK, "it has the model's thread"}, nil
}

func isJumpOrTest(u model.Instruction) bool { return !u.IsAction() || u.IsTest() }
