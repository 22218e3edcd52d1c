package debugger_test

import (
	"runtime"
	"slices"
	"testing"
	"time"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/service"
)

// BenchmarkHistory records ten million steps: every one a test with a random reply, or nearly every one a change of state.
func BenchmarkHistory(b *testing.B) {
	const steps = 10_000_000
	for name, open := range map[string]func() *debugger.Debugger{
		"tests": func() *debugger.Debugger {
			return start(b, `+a;-a;\\#2`, map[string]debugger.Toggle{"a": debugger.Random})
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
				timeOf(b, d, steps)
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

// BenchmarkStep compares a recorded step on services with a test that a toggle answers, and counts what a run allocates.
func BenchmarkStep(b *testing.B) {
	const steps = 10_000_000
	for name, text := range map[string]string{"counters": counting, "molecules": molecular} {
		b.Run(name, func(b *testing.B) {
			var ratios []float64
			var before, after runtime.MemStats
			for b.Loop() {
				for range 5 {
					base := debugger.New(source(b, toggled).Program, 1)
					base.SetToggle(model.NewAction("b"), debugger.True)
					base.SetToggle(model.NewAction("r"), debugger.Random) // or it would be a proved loop
					ratios = append(ratios, timeOf(b, using(b, source(b, text).Program), steps)/timeOf(b, base, steps))
				}
				plan := debugger.Plan{Program: source(b, text).Program, State: service.NewState(), MaxSteps: steps}
				runtime.ReadMemStats(&before)
				if _, err := plan.Execute(); err != nil {
					b.Fatal(err)
				}
				runtime.ReadMemStats(&after)
			}
			slices.Sort(ratios)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ratios[len(ratios)/2], "×toggles")
			b.ReportMetric(float64(after.Mallocs-before.Mallocs), "allocations/run")
		})
	}
}

func timeOf(b *testing.B, d *debugger.Debugger, steps int64) float64 {
	runtime.GC()
	start := time.Now()
	if d.Continue(steps); d.Now().Step != steps {
		b.Fatalf("the run stopped at step %d", d.Now().Step)
	}
	return time.Since(start).Seconds()
}
