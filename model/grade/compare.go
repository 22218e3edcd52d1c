// Package grade decides whether two programs agree, and whether an answer is right. It knows nothing of files.
package grade

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// A Subject is something that has a thread: a program or a system, or else a specification.
type Subject struct {
	System *load.System
	Thread thread.Thread // if System is nil
}

// IsProgram reports whether the subject is a single program, as the two congruences need.
func (s Subject) IsProgram() bool { return s.System != nil && !s.System.IsParallel() }

func (s Subject) program() model.Program { return s.System.Members[0].Source.Program }

func (s Subject) usesServices() bool { return s.System != nil && s.System.Use }

// plain spells a specification's outputs as a thread under use has them.
func plain(t thread.Thread) thread.Thread {
	states, names, services := make([]thread.State, t.Len()), map[model.Action]model.Action{}, service.NewState()
	for id := range states {
		s := t.State(thread.ID(id))
		if _, known := names[s.Action]; !known {
			names[s.Action] = s.Action
			if call, _ := services.Resolve(s.Action); call != nil {
				names[s.Action] = model.NewAction(call.Plain())
			}
		}
		s.Action = names[s.Action]
		states[id] = s
	}
	t, _ = thread.New(states) // only names have changed
	return t
}

// A Behaviour is a subject's thread, and the way to follow a witness in it.
type Behaviour struct {
	Thread  thread.Thread
	replies func(*thread.Witness) []bool
}

// Behaviour returns the subject's thread: under use if services are in use, and under the cyclic schedule
// for a system. Past a limit it gives up, with a [*use.LimitError].
func (s Subject) Behaviour(most use.Limits) (Behaviour, error) {
	switch {
	case s.System == nil:
		return Behaviour{s.Thread, func(*thread.Witness) []bool { return nil }}, nil
	case s.IsProgram() && !s.System.Use:
		return Behaviour{thread.Extract(s.program()), func(w *thread.Witness) []bool { return w.Replies(s.program()) }}, nil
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
	return Behaviour{t, b.Replies}, err
}

// A Comparison is the verdict on two subjects, and what it takes to explain it.
type Comparison struct {
	Verdict  thread.Verdict
	Programs []model.Program // both, if the congruences were decided too
	Replies  [2][]bool       // that make each follow the witness
	Threads  []thread.Thread // both, unless they are simply those of the programs
}

// Compare decides behavioural equivalence and, for two programs, the congruences.
func Compare(a, b Subject, most use.Limits) (c Comparison, err error) {
	if a.IsProgram() && b.IsProgram() {
		p, q := a.program(), b.program()
		if c.Programs = []model.Program{p, q}; !a.System.Use && !b.System.Use {
			if c.Verdict = thread.Compare(p, q); c.Verdict.Behaviour != nil {
				c.Replies = [2][]bool{c.Verdict.Behaviour.Replies(p), c.Verdict.Behaviour.Replies(q)}
			}
			return c, nil
		}
		c.Verdict = thread.Verdict{SinglePass: model.SinglePassDifference(p, q), Structural: model.StructuralDifference(p, q)}
		if c.Verdict.Structural == nil && a.System.Use == b.System.Use && fmt.Sprint(a.System.Settings()) == fmt.Sprint(b.System.Settings()) {
			_, err := a.System.Start()
			return c, err // however many states they have
		}
	}
	var behaviours [2]Behaviour
	for i, s := range []Subject{a, b} {
		if s.System == nil && (a.usesServices() || b.usesServices()) {
			s.Thread = plain(s.Thread)
		}
		if behaviours[i], err = s.Behaviour(most); err != nil {
			return c, fmt.Errorf("for %c, %w", 'A'+i, err)
		}
		c.Threads = append(c.Threads, behaviours[i].Thread)
	}
	if w := thread.Distinguish(c.Threads[0], c.Threads[1]); w != nil {
		c.Verdict.Behaviour, c.Replies = w, [2][]bool{behaviours[0].replies(w), behaviours[1].replies(w)}
	}
	return c, nil
}
