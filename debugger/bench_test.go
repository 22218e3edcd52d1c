package debugger_test

import (
	"runtime"
	"slices"
	"testing"
	"time"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
)

// steps is the length of the runs that are timed.
const steps = 10_000_000

// BenchmarkHistory records ten million steps: every one a
// test with a random reply, or nearly every one a change of state.
func BenchmarkHistory(b *testing.B) {
	for name, open := range map[string]func() *debugger.Debugger{
		"tests": func() *debugger.Debugger {
			return start(b, `+a;-a;\\#2`, map[string]step.Toggle{"a": step.Random})
		},
		"counter":   func() *debugger.Debugger { return using(b, source(b, `smnnc.succ;\\#1`).Program) },
		"molecules": func() *debugger.Debugger { return using(b, source(b, molecular).Program) },
		"strings": func() *debugger.Debugger {
			return using(b, source(b, `s = ""; {* append s "ab"; first s c; delfirst s *}`).Program)
		},
	} {
		b.Run(name, func(b *testing.B) {
			var before, after runtime.MemStats
			for b.Loop() {
				d := open()
				runtime.GC()
				runtime.ReadMemStats(&before)
				timeOf(b, d)
				runtime.GC()
				runtime.ReadMemStats(&after)
				runtime.KeepAlive(d)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(after.HeapAlloc-before.HeapAlloc)/steps, "bytes/step")
			b.ReportMetric(float64(after.Mallocs-before.Mallocs), "allocations")
		})
	}
}

const (
	counting  = "{*; smnnc:x.succ; -smnnc:x.isZero; smnnc:y.succ; smnnc:y.pred; smnnc:z.succ^12; *}"
	molecular = "x = new; x.+n:int; x.+next = x; k = 0; {*; (incr x.n; y = x.next; +y.next == x; incr k)^4; *}"
	toggled   = "{*; (+b)^15; +r; a; *}"
)

// BenchmarkStep compares a step on services with a test that a toggle answers,
// in a run and with the debugger's history.
func BenchmarkStep(b *testing.B) {
	toggles := map[string]step.Toggle{"b": step.True, "r": step.Random} // or it would be a proved loop
	execute := func(text string, state *service.State) float64 {
		plan := debugger.Plan{
			Program:  source(b, text).Program,
			State:    state,
			MaxSteps: steps,
			Toggles:  map[model.Action]step.Toggle{},
		}
		for name, toggle := range toggles {
			plan.Toggles[model.NewAction(name)] = toggle
		}
		start := time.Now()
		if r, err := plan.Execute(); err != nil || r.End().Step != steps {
			b.Fatalf("the run stopped early: %v", err)
		}
		return time.Since(start).Seconds()
	}
	for name, text := range map[string]string{"counters": counting, "molecules": molecular} {
		b.Run(name, func(b *testing.B) {
			var run, recorded []float64
			var before, after runtime.MemStats
			for b.Loop() {
				for range 5 {
					base := start(b, source(b, toggled).Program.String(), toggles)
					recorded = append(recorded, timeOf(b, using(b, source(b, text).Program))/timeOf(b, base))
					runtime.ReadMemStats(&before)
					seconds := execute(text, service.NewState())
					runtime.ReadMemStats(&after)
					run = append(run, seconds/execute(toggled, nil))
				}
			}
			slices.Sort(run)
			slices.Sort(recorded)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(run[len(run)/2], "×toggles/run")
			b.ReportMetric(recorded[len(recorded)/2], "×toggles/recorded")
			b.ReportMetric(float64(after.Mallocs-before.Mallocs), "allocations/run")
		})
	}
}

func timeOf(b *testing.B, d *debugger.Debugger) float64 {
	runtime.GC()
	start := time.Now()
	d.Continue(steps)
	if d.Now().Step != steps {
		b.Fatalf("the run stopped at step %d", d.Now().Step)
	}
	return time.Since(start).Seconds()
}

// BenchmarkMoves compares each move across ten million steps with running them forwards,
// and times the longest stretch between two looks at the keyboard.
func BenchmarkMoves(b *testing.B) {
	const budget = 1 << 14
	s := source(b, "x = 0; y = 1; m = new; m.+n:int; {* y = 0; n = 2000100; +decr n {* incr x; incr m.n *} *}")
	blocks := s.Blocks()
	var slowest time.Duration
	timeMove := func(move debugger.Move) float64 {
		start := time.Now()
		for stop := step.Paused; stop == step.Paused; {
			since := time.Now()
			stop = move(budget)
			slowest = max(slowest, time.Since(since))
		}
		return time.Since(start).Seconds()
	}
	withCondition := func(d *debugger.Debugger, text string) *debugger.Debugger {
		if err := d.AddCondition(text); err != nil {
			b.Fatal(err)
		}
		return d
	}
	for name, ratio := range map[string]func(d *debugger.Debugger, forwards float64) float64{
		"c-on-two-values": func(_ *debugger.Debugger, forwards float64) float64 {
			return timeOf(b, withCondition(using(b, s.Program), "m.n > x")) / forwards
		},
		"C": func(d *debugger.Debugger, forwards float64) float64 {
			return timeMove(withCondition(d, "x == y").ContinueBack) / forwards
		},
		"reenter": func(d *debugger.Debugger, forwards float64) float64 {
			return timeMove(d.Reenter(blocks)) / forwards
		},
		"previous-round": func(d *debugger.Debugger, forwards float64) float64 {
			timeMove(d.Leave(blocks))
			return timeMove(d.PreviousRound(blocks)) / forwards
		},
	} {
		b.Run(name, func(b *testing.B) {
			var ratios []float64
			for slowest = 0; b.Loop(); {
				for range 5 {
					d := using(b, s.Program)
					ratios = append(ratios, ratio(d, timeOf(b, d)))
					if d.Now().Step > 20 && d.Now().Step != steps {
						b.Fatalf("the move ended at step %d", d.Now().Step)
					}
				}
			}
			slices.Sort(ratios)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ratios[len(ratios)/2], "×forwards")
			b.ReportMetric(float64(slowest.Microseconds()), "µs/slowest")
		})
	}
}
