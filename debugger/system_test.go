package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"krdbg/debugger"
	"krdbg/internal/systemtest"
	"krdbg/model/load"
	"krdbg/model/parallel"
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
			switch turn := r.IntN(len(past)); r.IntN(6) {
			case 0:
				if run.TurnBack() == debugger.Arrived {
					past = past[:len(past)-1]
				}
			case 1:
				if run.GoTo(int64(turn), 1000); standing(run) != past[turn] {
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
				t.Fatalf("%s\nturn %d was %s, and turn %d is %s", text, last, past[last], run.Now().Turns(), standing(run))
			}
		}
		schedule, replies, _ := run.Choices(1000)
		again := timeline(t, system(t, text))
		if err := again.Load(schedule, replies); err != nil {
			t.Fatal(text, err)
		}
		if again.GoTo(run.Now().Turns(), 1000); standing(again) != standing(run) {
			t.Fatalf("%s\n%v gives %s, not %s", text, schedule, standing(again), standing(run))
		}
	}
}
