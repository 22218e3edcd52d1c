package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

func TestExploringAfterAPausedMoveClaimsNoLoop(t *testing.T) {
	d := debugger.New(source(t, `a;c;+b;\\#3`).Program, 1)
	d.Continue(2)
	if d.Explore(100) == step.Endless {
		t.Error("the test asks, so nothing repeats for ever")
	}
}

// naivelyEndless runs a program from its start on the recorded replies, and then on the toggles, for a long time.
func naivelyEndless(d *debugger.Debugger) error {
	p, s := d.Program(), service.NewState()
	var recorded []bool
	for e := range d.Trace(0) {
		recorded = append(recorded, e.Reply)
	}
	for i, actions := 0, 0; actions < len(recorded)+300; {
		u := p.At(i)
		var reply bool
		if _, ending := p.Chains().Follow(i); ending != model.NoEnding {
			return fmt.Errorf("it ends after %d actions", actions)
		}
		call, _ := s.Resolve(u.Action())
		switch {
		case call != nil && d.InUse():
			reply = s.Perform(call, 0).Reply
		case actions < len(recorded):
			reply = recorded[actions]
		case u.IsTest() && d.Toggle(u.Action()) != step.True && d.Toggle(u.Action()) != step.False:
			return fmt.Errorf("%v has no fixed reply", u)
		default:
			reply = d.Toggle(u.Action()) == step.True
		}
		i = p.Next(i, reply)
		if u.IsAction() {
			actions++
		}
	}
	return nil
}

func TestEachClaimOfALoopIsConfirmed(t *testing.T) {
	claims := 0
	forServedPrograms(t, finite+" smnnc.succ +smnnc.pred", func(r *rand.Rand, p model.Program) error {
		d := debugger.New(p, 1)
		if r.IntN(2) == 0 {
			d = using(t, p)
		}
		for range 30 {
			stop, budget := step.Paused, 1+r.Int64N(12)
			switch r.IntN(8) {
			case 0:
				stop = d.Explore(budget)
			case 1:
				d.Reply(r.IntN(2) == 0)
			case 2:
				d.StepBack()
			case 3:
				if tested := d.Tested(); len(tested) > 0 {
					d.SetToggle(tested[r.IntN(len(tested))], debugger.Toggles()[r.IntN(4)])
				}
			case 4:
				stop = d.NextTest(budget)
			default:
				stop = d.Continue(budget)
			}
			if stop != step.Endless {
				continue
			}
			claims++
			if err := naivelyEndless(d); err != nil {
				return err
			}
		}
		return nil
	})
	if claims < 500 {
		t.Errorf("only %d claims were made", claims)
	}
}

func TestARandomScheduleClaimsNoLoopThatAnotherTurnWouldEnd(t *testing.T) {
	s := system(t, "// krdbg: --state done=0\n- done == 1 {* *} || - done == 1 {* *} || a; a; a; a; a; a; done = 1")
	for seed := range uint64(50) {
		bound, err := s.Bind()
		if err != nil {
			t.Fatal(err)
		}
		run := debugger.NewTimeline(bound, parallel.Random, seed)
		if stop := run.Chosen().Continue(1 << 20); stop != step.Ended {
			t.Fatalf("with seed %d it stops as %v, though the third program can end the waiting", seed, stop)
		}
	}
}
