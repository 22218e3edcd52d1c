package grade

import (
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// ErrContextUnderUse refuses to decide behavioural congruence while services are in use.
var ErrContextUnderUse = fault.New(
	"behavioural congruence is about the instructions alone, and services are in use",
	"Leave out --use, --state and --init, or else --relation bc")

// A Subject is something that has a thread: a program or a system, or else a specification.
type Subject struct {
	System *load.System
	Thread thread.Thread // if System is nil
}

// IsProgram reports whether the subject is a single program, as the two congruences need.
func (s Subject) IsProgram() bool { return s.System != nil && !s.System.IsParallel() }

func (s Subject) program() model.Program { return s.System.Members[0].Source.Program }

func (s Subject) usesServices() bool { return s.System != nil && s.System.Use }

// A Behaviour is a subject's thread, and the way to follow a witness in it.
type Behaviour struct {
	Thread  thread.Thread
	replies func(*thread.Witness) []bool // returns the replies that make the subject follow a witness
}

// Behaviour returns the subject's thread: under use if services are in use, and under the cyclic schedule for a system.
// If that passes a limit in most, it returns a [*use.LimitError].
func (s Subject) Behaviour(most use.Limits) (Behaviour, error) {
	if s.System == nil {
		noReplies := func(*thread.Witness) []bool { return nil }
		return Behaviour{Thread: s.Thread, replies: noReplies}, nil
	}
	if s.IsProgram() && !s.usesServices() {
		p := s.program()
		replies := func(w *thread.Witness) []bool { return w.Replies(p) }
		return Behaviour{Thread: thread.Extract(p), replies: replies}, nil
	}

	system, err := s.System.Bind()
	if err != nil {
		return Behaviour{}, err
	}
	b, err := use.Interleave(system, most)
	if err != nil {
		return Behaviour{}, err
	}
	t, err := b.Plain()
	return Behaviour{Thread: t, replies: b.Replies}, err
}

// A Comparison is the verdict on two subjects, and what it takes to explain it.
type Comparison struct {
	Verdict  thread.Verdict
	Programs []model.Program // the two programs, or nil if the congruences were not decided
	Replies  [2][]bool       // for each subject, the replies that make it follow the witness
	Threads  []thread.Thread // the two threads, or nil if the verdict came from Programs alone
}

// Compare decides behavioural equivalence and, for two programs, the congruences.
func Compare(a, b Subject, most use.Limits) (Comparison, error) {
	var c Comparison
	if a.IsProgram() && b.IsProgram() {
		p, q := a.program(), b.program()
		if !a.usesServices() && !b.usesServices() {
			return comparePrograms(p, q), nil
		}

		c.Programs = []model.Program{p, q}
		c.Verdict.SinglePass = model.SinglePassDifference(p, q)
		c.Verdict.Structural = model.StructuralDifference(p, q)
		// Congruent programs behave alike from the same start, however many states they have under use.
		if c.Verdict.Structural == nil && startAlike(a.System, b.System) {
			_, err := a.System.Start()
			return c, err
		}
	}
	err := c.compareThreads(a, b, most)
	return c, err
}

// comparePrograms is Compare with no services in use.
func comparePrograms(p, q model.Program) Comparison {
	c := Comparison{Verdict: thread.Compare(p, q), Programs: []model.Program{p, q}}
	if w := c.Verdict.Behaviour; w != nil {
		c.Replies = [2][]bool{w.Replies(p), w.Replies(q)}
	}
	return c
}

// startAlike reports whether two systems are sure to start from the same state.
func startAlike(a, b *load.System) bool {
	sameProgram := func(x, y *notation.Source) bool { return x.Program.Equal(y.Program) }
	return a.Use == b.Use &&
		fmt.Sprint(a.Settings()) == fmt.Sprint(b.Settings()) &&
		slices.EqualFunc(a.Inits(), b.Inits(), sameProgram)
}

// compareThreads computes both threads and stores them in c, with a witness if they differ.
func (c *Comparison) compareThreads(a, b Subject, most use.Limits) error {
	underUse := a.usesServices() || b.usesServices()
	var behaviours [2]Behaviour
	for i, s := range []Subject{a, b} {
		if s.System == nil && underUse {
			s.Thread = withPlainSpelling(s.Thread)
		}
		behaviour, err := s.Behaviour(most)
		if err != nil {
			return fmt.Errorf("for %c, %w", 'A'+i, err)
		}
		behaviours[i] = behaviour
		c.Threads = append(c.Threads, behaviour.Thread)
	}

	if w := thread.Distinguish(c.Threads[0], c.Threads[1]); w != nil {
		c.Verdict.Behaviour = w
		c.Replies = [2][]bool{behaviours[0].replies(w), behaviours[1].replies(w)}
	}
	return nil
}

// withPlainSpelling returns t with each service action in its standard spelling, as in a thread under use.
func withPlainSpelling(t thread.Thread) thread.Thread {
	services := service.NewState()
	spellings := map[model.Action]model.Action{}
	states := make([]thread.State, t.Len())
	for id := range states {
		s := t.State(thread.ID(id))
		if _, ok := spellings[s.Action]; !ok {
			spellings[s.Action] = services.PlainSpelling(s.Action)
		}
		s.Action = spellings[s.Action]
		states[id] = s
	}
	respelled, _ := thread.New(states) // only names have changed
	return respelled
}
