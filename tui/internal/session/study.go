package session

import (
	"context"
	"slices"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/use"
)

// A Verdict is that on two compared programs.
type Verdict struct {
	grade.Comparison
	Undecided error // why behavioural equivalence is not known, or nil
}

// Study returns the work of finding out all that takes a pass over the programs, to be done on any
// goroutine. Each part returns how to put what it found into the session. Close ends what is left of it.
func (s *Session) Study() (parts []func() func()) {
	if slices.ContainsFunc(s.Views, func(v View) bool { return v.Facts == nil }) {
		var programs []model.Program
		for _, v := range s.Views {
			programs = append(programs, v.Run.Program())
		}
		parts = append(parts, func() func() {
			var facts []*Facts
			for _, p := range programs {
				facts = append(facts, WorkOut(p))
			}
			return func() {
				for i := range facts {
					s.Views[i].Facts = facts[i]
				}
			}
		})
	}
	w := s.Whole
	if s.Timeline.InStep() {
		parts = append(parts, func() func() {
			c, err := grade.Compare(grade.Subject{System: w.Systems[0]}, grade.Subject{System: w.Systems[1]}, use.Limits{})
			return func() { w.Verdict = &Verdict{c, err} }
		})
	} else if s.Timeline.IsSystem() {
		var ctx context.Context
		ctx, s.cancel = context.WithCancel(context.Background())
		parts = append(parts, func() func() {
			c := check(ctx, w.Systems[0], load.Options(w.Flags))
			return func() { w.Check = c }
		})
	}
	return parts
}

// Close stops the work in the background. The session may be nil.
func (s *Session) Close() {
	if s != nil && s.cancel != nil {
		s.cancel()
	}
}
