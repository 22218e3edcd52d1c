package debugger_test

import (
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

func TestAGuardCountsArrivalsAfreshInANewFuture(t *testing.T) {
	d := debugger.New(source(t, `+a;b;c;\\#3`).Program, 1)
	if err := d.SetGuard(1, "2"); err != nil {
		t.Fatal(err)
	}
	stopsAfter := func(replies ...bool) (actions int64) {
		script := step.Script(replies)
		d.SetReplier(&script)
		d.Restart()
		if stop := d.Continue(100); stop != step.Breakpoint {
			t.Fatalf("on %v it stops as %v", replies, stop)
		}
		return d.Now().Actions
	}
	if got := stopsAfter(true, true); got != 4 { // a b c a
		t.Errorf("the second arrival at b is after %d actions", got)
	}
	if got := stopsAfter(false, false, true, true); got != 8 { // a c a c a b c a
		t.Errorf("on other replies it is after %d actions", got)
	}
}

// A move back looks through 4,096 steps at a time, and two programs in step may part such a stretch anywhere.
func TestGoingBackInStepSkipsNoBreakpoint(t *testing.T) {
	for jumps := range 4 {
		left := source(t, strings.Repeat("#1;", jumps)+"a^3000;!").Program
		right := source(t, "a^3000;!").Program
		bound, err := parallel.Bind(nil, left, right)
		if err != nil {
			t.Fatal(err)
		}
		for index := 2040; index < 2056; index++ {
			for side := range 2 {
				run := debugger.NewTimeline(bound, parallel.InStep, 0)
				d := run.Programs()[side]
				d.SetBreakpointAt(index, true)
				d.Continue(1 << 20)
				want := run.Now().Steps
				d.Continue(1 << 20)
				stop := d.ContinueBack(1 << 20)
				if stop != step.Breakpoint || run.Now().Steps != want {
					t.Errorf("with %d jumps, side %d, index %d: it stops as %v at step %d, not at %d",
						jumps, side, index, stop, run.Now().Steps, want)
				}
			}
		}
	}
}

func TestAMoveBackSetsOutAnewAfterAMoveForwards(t *testing.T) {
	d := debugger.New(source(t, "a^20000;!").Program, 1)
	expect(t, d, d.Continue(10000), step.Paused, 10000)
	expect(t, d, d.ContinueBack(1), step.Paused, 8192)
	expect(t, d, d.Continue(11000), step.Paused, 19192)
	d.SetBreakpointAt(15000, true)
	expect(t, d, d.ContinueBack(100000), step.Breakpoint, 15000)
}
