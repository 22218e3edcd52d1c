package session

import (
	"context"
	"slices"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// A Comparison is the verdict on two compared programs.
type Comparison struct {
	grade.Comparison
	Undecided error // why behavioural equivalence is not known, or nil

	// Separation is why the two are not behaviourally congruent, or nil. Under services that is not decided.
	Separation *thread.Separation
}

// A Job works something out, on any goroutine, without touching the session. It returns a function that stores the
// result in the session, which must be called on the goroutine that uses the session.
type Job func() (keep func())

// Study returns the jobs that work out all that takes a pass over the programs, and is not yet known.
// [Session.Close] cancels the search of a system; the other jobs run to their end.
func (s *Session) Study() []Job {
	var jobs []Job
	if slices.ContainsFunc(s.Views, func(v View) bool { return v.Facts == nil }) {
		jobs = append(jobs, s.factsJob())
	}
	switch {
	case s.Timeline.InStep() && s.Shared.Comparison == nil:
		jobs = append(jobs, s.compareJob())
	case s.Timeline.IsSystem() && s.Shared.Check == nil:
		jobs = append(jobs, s.searchJob())
	}
	return jobs
}

// Close stops the search of a system, if one is under way. The session may be nil.
func (s *Session) Close() {
	if s != nil && s.stopSearch != nil {
		s.stopSearch()
	}
}

// factsJob returns the job that works out the [Facts] of each program.
func (s *Session) factsJob() Job {
	programs := make([]model.Program, len(s.Views))
	for i, v := range s.Views {
		programs[i] = v.Run.Program()
	}
	return func() (keep func()) {
		facts := make([]*Facts, len(programs))
		for i, p := range programs {
			facts[i] = factsOf(p)
		}
		return func() {
			for i := range facts {
				s.Views[i].Facts = facts[i]
			}
		}
	}
}

// compareJob returns the job that decides which relations hold between two compared programs.
func (s *Session) compareJob() Job {
	a := grade.Subject{System: s.Shared.Systems[0]}
	b := grade.Subject{System: s.Shared.Systems[1]}
	return func() (keep func()) {
		comparison, err := grade.Compare(a, b, use.Limits{})
		c := &Comparison{Comparison: comparison, Undecided: err}
		if !a.System.Use && !c.Verdict.Holds(thread.SC) {
			c.Separation = thread.Separate(c.Programs[0], c.Programs[1])
		}
		return func() { s.Shared.Comparison = c }
	}
}

// searchJob returns the job that tries every schedule of a system. [Session.Close] cancels it.
func (s *Session) searchJob() Job {
	ctx, cancel := context.WithCancel(context.Background())
	s.stopSearch = cancel
	system := s.Shared.Systems[0]
	options := load.Options(s.Shared.Flags)
	return func() (keep func()) {
		result := searchSchedules(ctx, system, options)
		return func() { s.Shared.Check = result }
	}
}
