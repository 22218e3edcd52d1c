package thread_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/thread"
)

var (
	exhaustive = flag.Int("exhaustive", 5, "try all programs of up to so many instructions")
	samples    = flag.Int("samples", 20_000, "and so many longer ones")
)

// allPrograms yields every program of a length, up to the names of its two actions.
// No longer jump does anything new.
func allPrograms(length int, yield func(model.Expression)) {
	a, b := model.NewAction("a"), model.NewAction("b")
	choices := []model.Instruction{
		model.Basic(b), model.PositiveTest(b), model.NegativeTest(b),
		model.Basic(a), model.PositiveTest(a), model.NegativeTest(a), model.Termination(),
	}
	for k := range length {
		choices = append(choices, model.Jump(int64(k)))
	}
	x := make(model.Expression, length+1)
	// Until an action has been chosen, the choices start after those of b.
	var fill func(i, from int)
	fill = func(i, from int) {
		if i < length {
			for _, u := range choices[from:] {
				x[i] = u
				if u.IsAction() {
					fill(i+1, 0)
				} else {
					fill(i+1, from)
				}
			}
			return
		}
		yield(x[:length])
		for n := range length {
			x[length] = model.Repeater(int64(n + 1))
			yield(x)
		}
	}
	fill(0, 3)
}

func TestShortestEqualsAnExhaustiveSearch(t *testing.T) {
	names := map[bool]model.Action{true: model.NewAction("a"), false: model.NewAction("b")}
	seen := map[[8]thread.State]bool{}
	for length := 1; length <= *exhaustive; length++ {
		allPrograms(length, func(x model.Expression) {
			m := thread.Extract(modeltest.Must(t, x)).Minimal()
			var key [8]thread.State
			for id := range m.Len() {
				// The root's action gets the one name, and the other the other.
				key[id] = m.State(thread.ID(id))
				if key[id].Action != (model.Action{}) {
					key[id].Action = names[key[id].Action == m.State(0).Action]
				}
			}
			if seen[key] {
				return
			}
			seen[key] = true
			got := m.ShortestProgram(t.Context(), nil)
			if got.Length != length || !got.Proved() || modeltest.Parting(got.Program, x, 0, 0) >= 0 {
				t.Fatalf("for %v it finds %+v", x, got)
			}
		})
	}
}

// drawSuccessor draws a successor for state i of n. Without cycles, a state leads only to later ones.
func drawSuccessor(r *rand.Rand, i, n int, cycles bool) thread.ID {
	if cycles && (i == n-1 || r.IntN(3) > 0) {
		return thread.ID(r.IntN(n))
	}
	return thread.ID(min(i+1+r.IntN(1+r.IntN(4)), n-1))
}

// drawStates draws n equations, of which only the last two may be ends.
func drawStates(r *rand.Rand, n int, cycles bool) []thread.State {
	ends := []thread.Kind{thread.S, thread.D, thread.SPlus}
	states := make([]thread.State, n)
	prefixes := r.IntN(5) // of every ten
	for i := range states {
		states[i] = thread.State{
			Kind:   thread.Postconditional,
			Action: model.NewAction(fmt.Sprint("a", r.IntN(n))),
			True:   drawSuccessor(r, i, n, cycles),
			False:  drawSuccessor(r, i, n, cycles),
		}
		if r.IntN(10) < prefixes {
			states[i].False = states[i].True
		}
		if i >= n-2 && (r.IntN(2) == 0 || !cycles && i == n-1) {
			states[i].Kind = ends[r.IntN(len(ends))]
		}
	}

	// A tree makes most of them reachable.
	for i := 1; i < n && cycles; i++ {
		parent := &states[max(i-1-r.IntN(2), 0)]
		if i%2 == 0 {
			parent.True = thread.ID(i)
		} else {
			parent.False = thread.ID(i)
		}
	}
	return states
}

// minimalThread draws a minimal thread with exactly n states.
func minimalThread(t rapid.TB, r *rand.Rand, n int, cycles bool) thread.Thread {
	for {
		th, err := thread.New(drawStates(r, n, cycles))
		if err != nil {
			t.Fatal(err)
		}
		if th.Minimal().Len() == n {
			return th
		}
	}
}

func TestShortestHasItsThreadAndBeatsCompact(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for round := range 3000 {
		th := minimalThread(t, r, 1+round%13, round%3 > 0)
		got := th.ShortestProgram(t.Context(), nil)
		early := th.ShortestProgram(stopped, nil)
		hasThread := modeltest.Parting(got.Program, th.Program(), 0, 0) < 0
		length := modeltest.Must(t, got.Program).Len()
		compact := modeltest.Must(t, th.CompactProgram()).Len()
		if !hasThread || !got.Proved() || got.Length != length || got.Length > compact ||
			early.LowerBound > got.Length {
			t.Fatalf("for %v it finds %+v, and at once %+v", th.Program(), got, early)
		}
	}
}

// Any program is an upper bound, so random ones check lengths that the exhaustive search does not reach.
func TestNoProgramIsShorterThanShortest(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range *samples {
		x := make(model.Expression, 6+r.IntN(5))
		for i := range x {
			a := model.NewAction(fmt.Sprint("a", i))
			choices := []model.Instruction{
				model.Basic(a), model.PositiveTest(a), model.NegativeTest(a), model.PositiveTest(a),
				model.Termination(), model.Jump(r.Int64N(8)), model.Jump(2 + r.Int64N(4)),
			}
			x[i] = choices[r.IntN(len(choices))]
		}
		if n := r.Int64N(int64(len(x))); n > 0 {
			x = append(x, model.Repeater(n))
		}
		p := modeltest.Must(t, x)
		got := thread.Extract(p).ShortestProgram(t.Context(), nil)
		if got.Length > p.Len() || modeltest.Parting(got.Program, x, 0, 0) >= 0 {
			t.Fatalf("for %v it finds %+v", x, got)
		}
	}
}

func TestOntoGivesABisimulation(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		a := thread.Extract(modeltest.Must(t, x))
		b := thread.Extract(modeltest.Must(t, a.CompactProgram()))
		left, right := a.Onto(a.Minimal()), b.Onto(b.Minimal())
		for i := range left {
			for k := range right {
				related := left[i] == right[k]
				if areRoots := i == 0 && k == 0; !related && !areRoots {
					continue
				}
				s, u := a.State(thread.ID(i)), b.State(thread.ID(k))
				successorsRelated := s.Kind != thread.Postconditional ||
					left[s.True] == right[u.True] && left[s.False] == right[u.False]
				if !related || s.String() != u.String() || !successorsRelated {
					t.Fatalf("%v: %v and %v do not relate P%d and P%d", x, left, right, i, k)
				}
			}
		}
	})
}

// BenchmarkShortest reports how many of 200 random minimal threads are proved within ten seconds,
// and the longest that one took.
func BenchmarkShortest(b *testing.B) {
	for _, n := range []int{10, 16, 24, 32} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			r := rand.New(rand.NewPCG(1, 2))
			var times []time.Duration
			proved := 0
			for b.Loop() {
				for round := range 200 {
					th := minimalThread(b, r, n, round%4 > 0)
					ctx, stop := context.WithTimeout(b.Context(), 10*time.Second)
					start := time.Now()
					if th.ShortestProgram(ctx, nil).Proved() {
						proved++
					}
					times = append(times, time.Since(start))
					stop()
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(100*float64(proved)/float64(len(times)), "%proved")
			b.ReportMetric(slices.Max(times).Seconds(), "s/slowest")
		})
	}
}

func TestShortestWhereThePrefixPays(t *testing.T) {
	for _, text := range []string{
		`+a;-b;-c;+d;#5;#0;e;-f;!;+g;\\#4`,  // it lets the period's patterns close into a ring
		`+a;+b;#4;#0;-c;#4;-d;#5;+e;f;\\#8`, // its last test ends in the period, in a #0 that nothing else needs
	} {
		if got := thread.Extract(modeltest.Program(t, text)).ShortestProgram(t.Context(), nil); got.Length > 10 {
			t.Errorf("for %s it finds %+v", text, got)
		}
	}
}
