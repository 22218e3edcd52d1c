package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/step"
	"krdbg/model/systemtest"
	"krdbg/model/thread"
	"krdbg/model/use"
)

func timeline(t testing.TB, s *load.System) *debugger.Timeline {
	t.Helper()
	bound, err := s.Bind()
	if err != nil {
		t.Fatal(err)
	}
	return debugger.NewTimeline(bound, parallel.Cyclic, 1)
}

func system(t testing.TB, text string) *load.System {
	t.Helper()
	return load.Program{Source: source(t, text)}.System()
}

// standing writes where all programs are, and all that the services hold.
func standing(run *debugger.Timeline) string {
	return fmt.Sprint(run.Now().Places(), state(run.Chosen()))
}

// anyTurn has a random program take a turn, and reports false if all have ended.
func anyTurn(r *rand.Rand, run *debugger.Timeline) bool {
	if run.Now().Over() {
		return false
	}
	run.Choose(run.Now().After(r.IntN(len(run.Programs())), 1))
	if d := run.Chosen(); !d.Reply(r.IntN(2) == 0) {
		d.Turn(1000)
	}
	return true
}

func TestTurnsGoBackAndForth(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		text := systemtest.RandomSystem(r)
		run := timeline(t, system(t, text))
		past := []string{standing(run)}
		for range 60 {
			turn := r.IntN(len(past))
			switch r.IntN(6) {
			case 0:
				if run.TurnBack() == step.Arrived {
					past = past[:len(past)-1]
				}
			case 1:
				run.GoTo(int64(turn), 1000)
				if standing(run) != past[turn] {
					t.Fatalf("%s\nturn %d was %s, and is %s", text, turn, past[turn], standing(run))
				}
				// The chosen program is the one that took the next turn, so this replays.
				for range len(past) - 1 - turn {
					run.Chosen().Turn(1000)
				}
			default:
				if anyTurn(r, run) {
					past = append(past, standing(run))
				}
			}
			if last := len(past) - 1; standing(run) != past[last] || run.Now().Turns() != int64(last) {
				t.Fatalf("%s\nturn %d was %s, and turn %d is %s",
					text, last, past[last], run.Now().Turns(), standing(run))
			}
		}
		schedule, replies, _ := run.Choices(1000)
		again := timeline(t, system(t, text))
		if err := again.Load(schedule, replies); err != nil {
			t.Fatal(text, err)
		}
		again.GoTo(run.Now().Turns(), 1000)
		if standing(again) != standing(run) {
			t.Fatalf("%s\n%v gives %s, not %s", text, schedule, standing(again), standing(run))
		}
	}
}

// Two programs in step part just where the witness under use says, and never if there is none.
func TestComparingAgreesWithEquivalence(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	parted, alike := 0, 0
	for range 600 {
		members := system(t, systemtest.RandomSystem(r)).Members
		text := members[0].Source.Program.String()
		others := []string{
			members[1].Source.Program.String(),
			strings.Replace(text, "x=1", "x=0", 1),
			strings.Replace(text, "+ask", "-ask", 1),
		}
		other := others[r.IntN(len(others))]
		var both [2]grade.Subject
		var bound parallel.System
		for i, text := range []string{text, other} {
			both[i].System = system(t, text)
			code, _ := both[i].System.Bind()
			bound = append(bound, code...)
		}
		c, err := grade.Compare(both[0], both[1], use.Limits{States: 10_000})
		if err != nil {
			continue
		}
		run := debugger.NewTimeline(bound, parallel.InStep, 1)
		if w := c.Verdict.Behaviour; w != nil {
			run.LoadSeen(repliesOf(w))
			// One that goes on in silence for ever has D for its thread.
			stop := run.Chosen().Continue(1 << 16)
			goesOn := stop == step.Endless || stop == step.Paused
			silent := goesOn && (w.Left.Kind == thread.D || w.Right.Kind == thread.D)
			if !run.Now().Parted() && !silent && stop != step.Failed {
				t.Fatalf("%s\n%s\nafter %v they stop with %v", text, other, w.Trace, stop)
			}
			parted++
			continue
		}
		alike++
		for !run.Now().Over() && r.IntN(40) > 0 {
			if d := run.Chosen(); !d.Reply(r.IntN(2) == 0) {
				d.Turn(1000)
			}
		}
		if run.Now().Parted() {
			t.Fatalf("%s\n%s\npart after %d, but are equivalent", text, other, run.Progress(run.Now()))
		}
	}
	if min(parted, alike) < 100 {
		t.Errorf("%d pairs part, and %d do not", parted, alike)
	}
}

// recordedBeforeNow lists all actions up to the present, by going through the whole record.
func recordedBeforeNow(run *debugger.Timeline) []debugger.Entry {
	var all []debugger.Entry
	for e := range run.Entries(0) {
		if e.At < run.Now().Steps {
			all = append(all, e)
		}
	}
	return all
}

func TestRecentActionsAndTheirMoversAfterAnyMoves(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 3))
	for range 200 {
		run := timeline(t, system(t, systemtest.RandomLock(r)))
		for range 80 {
			switch r.IntN(12) {
			case 0:
				run.GoTo(r.Int64N(run.Progress(run.Recorded())+9), 100)
			case 1, 2, 3:
				run.TurnBack()
			case 4:
				run.Chosen().Step()
			default:
				anyTurn(r, run)
			}

			all := recordedBeforeNow(run)
			n := r.IntN(7)
			if got, want := run.Recent(n), all[max(len(all)-n, 0):]; !slices.Equal(got, want) {
				t.Fatalf("the last %d actions are\n%v, not\n%v", n, got, want)
			}
			for _, e := range all {
				if mover, ok := run.Mover(e.At); !ok || mover != e.Program {
					t.Fatalf("step %d is by program %d, not %d", e.At, e.Program, mover)
				}
			}
		}
	}
}
