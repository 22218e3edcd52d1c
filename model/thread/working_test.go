package thread_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/thread"
)

// A solver reads a working as a student would, with no look at the program.
type solver map[int64]thread.Equation

// solve substitutes jumps and laps from a position on. It returns the equation
// at which that ends or, if it never does, the positions on the round.
func (s solver) solve(t *rapid.T, j int64) (end thread.Equation, round []int64) {
	var passed []int64
	for !slices.Contains(passed, j) {
		e, isWritten := s[j]
		if !isWritten {
			t.Fatalf("position %d has no equation", j)
		}
		if e.Rule != thread.JumpRule && e.Rule != thread.LapRule {
			return e, nil
		}
		passed = append(passed, j)
		j = e.True
	}
	return thread.Equation{Rule: thread.DeadlockRule}, passed[slices.Index(passed, j):]
}

// thread returns a thread with a state for each of some positions.
func (s solver) thread(t *rapid.T, positions []int64) thread.Thread {
	var states []thread.State
	for _, j := range positions {
		e, _ := s.solve(t, j)
		state := thread.End(e.Instruction)
		if e.Instruction.IsAction() {
			state.Kind = thread.Postconditional
			state.Action = e.Instruction.Action()
			state.True = thread.ID(slices.Index(positions, e.True))
			state.False = thread.ID(slices.Index(positions, e.False))
		}
		states = append(states, state)
	}
	solved, err := thread.New(states)
	if err != nil {
		t.Fatal(err)
	}
	return solved
}

func TestTheWorkingSolvedIsTheThread(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		p := modeltest.Must(t, modeltest.Expression(t))
		w := thread.Work(p)

		s := solver{}
		queue := []int64{1} // the positions, breadth first
		for row := range w.Len() {
			e := w.Equation(row)
			if e.J != queue[row] || w.Row(e.J) != row {
				t.Fatalf("%v: row %d is for position %d, and should be for %d", p, row, e.J, queue[row])
			}
			checkEquation(t, p, e)
			s[e.J] = e
			for _, j := range e.Next() {
				if !slices.Contains(queue, j) {
					queue = append(queue, j)
				}
			}
		}

		if thread.Distinguish(s.thread(t, queue), thread.Extract(p)) != nil {
			t.Fatalf("the working of %v gives another thread", p)
		}
		for _, e := range s {
			_, round := s.solve(t, e.J)
			isLater := func(j int64) bool { return w.Row(j) > w.Row(e.J) }
			closes := slices.Contains(round, e.J) && !slices.ContainsFunc(round, isLater)
			if e.Default != closes {
				t.Fatalf("%v: for position %d, Default is %t", p, e.J, e.Default)
			}
		}
	})
}

// checkEquation holds an equation to Table 2, with the lap used as often as it applies.
func checkEquation(t *rapid.T, p model.Program, e thread.Equation) {
	x := p.Expression()
	if p.Period() == 0 {
		x = append(x, model.Jump(0), model.Repeater(1))
	}
	last := int64(len(x) - 1)
	back := e.J
	for back > last {
		back -= x[last].Counter()
	}

	u := x[back-1]
	rule, next := "termination", []int64{}
	switch {
	case back < e.J:
		rule, next = "lap", []int64{back}
	case u.Op() == model.OpBasic:
		rule, next = "basic", []int64{e.J + 1}
	case u.Op() == model.OpPositiveTest:
		rule, next = "test", []int64{e.J + 1, e.J + 2}
	case u.Op() == model.OpNegativeTest:
		rule, next = "test", []int64{e.J + 2, e.J + 1}
	case u == model.Jump(0):
		rule = "deadlock"
	case u.Op() == model.OpJump:
		rule, next = "jump", []int64{e.J + u.Counter()}
	}
	if e.Rule.String() != rule || !slices.Equal(e.Next(), next) || rule != "lap" && e.Instruction != u {
		t.Fatalf("%v: got %+v, want %s to %v", p, e, rule, next)
	}
}
