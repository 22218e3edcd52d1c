package session

import (
	"errors"
	"fmt"
	"hash/maphash"
	"strings"

	"krdbg/debugger"
	"krdbg/internal/moment"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// The longest run that Name names.
const (
	mostNamedSteps   = 1_000_000
	mostNamedChoices = 2000 // of replies, and of turns
)

// Name returns the run and the place that would open a new session where this one stands.
func (s *Session) Name() (moment.Run, error) {
	t := s.Timeline
	tooLong := errors.New("this run is too long to be written down")
	switch {
	case t.IsMeddled():
		return moment.Run{}, errors.New("this run has an action of your own, which no flag can replay")
	case t.Recorded().Steps > mostNamedSteps, t.IsSystem() && t.Recorded().Turns() > mostNamedChoices:
		return moment.Run{}, tooLong
	}

	tests, turns := s.choices()
	run := moment.Run{Toggles: s.togglesThatFit(tests), Seed: s.seed}
	for _, test := range tests {
		if run.Toggles[test.Instruction.Action()] == step.Ask {
			run.Replies = append(run.Replies, test.Reply)
		}
	}
	if len(run.Replies) > mostNamedChoices {
		return moment.Run{}, tooLong
	}
	if len(turns) > 0 {
		run.Schedule = new(turns.Format(len(s.Views)))
	}
	run.At = s.place()
	return run, nil
}

// choices returns the recorded tests that no service has answered and, for a system, whose turns it has been.
func (s *Session) choices() (tests []debugger.Entry, turns parallel.Schedule) {
	t := s.Timeline
	for e := range t.Entries(0) {
		if t.IsSystem() {
			turns = append(turns, uint8(e.Program))
		}
		// Two programs in step get one reply between them.
		isSecondOfTwo := t.InStep() && len(tests) > 0 && tests[len(tests)-1].Seen() == e.Seen()
		if e.Instruction.IsTest() && !t.Programs()[e.Program].Answers(e.Index) && !isSecondOfTwo {
			tests = append(tests, e)
		}
	}

	// Flags can choose a program only by giving it the next turn.
	chosen := s.Executor().Number()
	if now := t.Now(); t.IsSystem() && now.Steps == t.Recorded().Steps && !now.Ended(chosen) {
		usual := now.After(len(s.Views)-1, 1)
		if len(turns) > 0 {
			usual = int(turns[len(turns)-1])
		}
		if now.Ended(usual) {
			usual = now.After(usual, 1)
		}
		if chosen != usual {
			turns = append(turns, uint8(chosen))
		}
	}
	return tests, turns
}

// togglesThatFit returns the toggles, but for those that would not give each of some tests the reply that it got.
func (s *Session) togglesThatFit(tests []debugger.Entry) map[model.Action]step.Toggle {
	toggles := map[model.Action]step.Toggle{}
	for _, a := range s.Timeline.Tested() {
		if toggle := s.Executor().Toggle(a); toggle != step.Ask {
			toggles[a] = toggle
		}
	}
	for _, test := range tests {
		if a := test.Instruction.Action(); !toggles[a].Fixes(test.Reply) {
			delete(toggles, a)
		}
	}
	return toggles
}

// place counts the presses of the step key that lead to the present, and then the steps on the tape.
func (s *Session) place() moment.At {
	at := moment.At{Kind: moment.Counted}
	v := s.View()
	if !v.IsAlone() || !v.IsHigher() {
		at.Steps = s.Timeline.Progress(s.Timeline.Now())
		return at
	}
	for e := range v.Run.Executed(step.PositionOf(1)) {
		at.Extra++
		if !v.staysWithin(e.Index, v.Run.Program().Next(e.Index, e.Reply)) {
			at.Steps++
			at.Extra = 0
		}
	}
	return at
}

// Outline spells out where the programs stand. Two sessions of the same programs have the same outline at the same
// moment.
func (s *Session) Outline() string {
	now := s.Timeline.Now()
	var outline strings.Builder
	fmt.Fprint(&outline, now.Steps)
	for _, at := range now.At {
		fmt.Fprintf(&outline, " %d@%v", at.Step, at.J)
	}
	return outline.String()
}

var uncoveredSeed = maphash.MakeSeed()

// Uncovered returns a number that is the same for two sessions of the same programs, if they show the same thread so
// far.
func (s *Session) Uncovered() uint64 {
	if s.Timeline.IsSystem() {
		return uint64(s.Explored())
	}
	var h maphash.Hash
	h.SetSeed(uncoveredSeed)
	for _, v := range s.Views {
		tree := v.Run.Thread()
		for id := debugger.BranchID(0); id != debugger.NoBranch; id = tree.Branch(id).Next {
			maphash.WriteComparable(&h, tree.Branch(id).Landing)
		}
	}
	return h.Sum64()
}

// IsExplored reports whether no branch is open or, in a system, no turn.
func (s *Session) IsExplored() bool {
	if !s.Timeline.IsSystem() {
		return s.Executor().Thread().Complete()
	}
	visited := s.Timeline.Visited()
	for _, c := range visited.Configurations() {
		if _, isOpen := c.Open(0); isOpen {
			return false
		}
	}
	return !visited.IsFull()
}
