package debugger_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/step"
)

const plenty = 1_000_000

func program(t testing.TB, text string) model.Program {
	t.Helper()
	s, err := notation.ParseProgram(notation.Text{Content: text}, notation.Kr)
	if err != nil {
		t.Fatal(err)
	}
	return s.Program
}

func start(t testing.TB, text string, toggles map[string]step.Toggle) *debugger.Debugger {
	t.Helper()
	d := debugger.New(program(t, text), 1)
	for name, toggle := range toggles {
		d.SetToggle(model.NewAction(name), toggle)
	}
	return d
}

func expect(t *testing.T, d *debugger.Debugger, got, want step.Stop, at int64) {
	t.Helper()
	if got != want || d.Now().Step != at {
		t.Fatalf("stop %d at step %d, want stop %d at step %d", got, d.Now().Step, want, at)
	}
}

func TestEndings(t *testing.T) {
	for text, want := range map[string]string{
		`a;!`:             "termination at ! at step 1, j = 2",
		`#0`:              "deadlock at #0 at step 0, j = 1",
		`a;#5`:            "deadlock by running off the end at step 2, j = 7",
		`#4;a;\\#2`:       "deadlock by the default rule at step 1, j = 5",
		`a;#1;#1;#3;\\#2`: "deadlock by the default rule at step 4, j = 7",
	} {
		d := start(t, text, nil)
		stop := d.Continue(plenty)
		got := fmt.Sprintf("%v at step %d, j = %v", d.Now().Ending, d.Now().Step, d.Now().J)
		if got != want || stop != step.Ended {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
		expect(t, d, d.Step(), step.Ended, d.Recorded().Step)
	}
}

func TestContinueNamesTheActionsThatRepeat(t *testing.T) {
	d := start(t, `x;a;+b;#2;y;c;\\#5`, map[string]step.Toggle{"b": step.True})
	expect(t, d, d.Continue(plenty), step.Endless, 5)
	if got := fmt.Sprint(slices.Collect(d.Repeating())); got != "[a b c]" {
		t.Errorf("repeating %s", got)
	}
	expect(t, d, d.Continue(3), step.Paused, 8)
	expect(t, d, d.Continue(3), step.Endless, 9)
}

func TestOnlyFixedRepliesMakeALoopEndless(t *testing.T) {
	d := start(t, `+a;\\#1`, map[string]step.Toggle{"a": step.Random})
	expect(t, d, d.Continue(1000), step.Paused, 1000)

	// Here the recorded run leaves the loop against the toggle.
	d = start(t, `-a;!;\\#2`, map[string]step.Toggle{"a": step.True})
	d.GoTo(5, plenty)
	d.Reply(false)
	d.GoTo(0, plenty)
	expect(t, d, d.Continue(plenty), step.Ended, 6)
}

func TestBreakpointsHoldInEveryLapAndBothDirections(t *testing.T) {
	d := start(t, `a;#1^600;b;\\#602`, nil)
	d.SetBreakpointAt(2, true)
	d.SetBreakpointOn(model.NewAction("b"), true)
	for _, at := range []int64{2, 601, 604, 1203} {
		expect(t, d, d.Continue(plenty), step.Breakpoint, at)
	}
	for _, at := range []int64{604, 601, 2} {
		expect(t, d, d.ContinueBack(plenty), step.Breakpoint, at)
	}
	expect(t, d, d.ContinueBack(plenty), step.AtStart, 0)
	expect(t, d, d.StepBack(), step.AtStart, 0)
	expect(t, d, d.NextAction(plenty), step.Arrived, 601)
}

func TestAnotherReplyOrToggleStartsANewFuture(t *testing.T) {
	d := start(t, `+a;b;\\#2`, nil)
	expect(t, d, d.Step(), step.Waiting, 0)
	if err := d.Timeline().Preload(nil, &step.Script{true, true, true}, plenty); err != nil {
		t.Fatal(err)
	}
	if d.Recorded().Step != 6 || d.Thread().States() != 1 {
		t.Fatalf("preloaded %d steps, which uncovered %d states", d.Recorded().Step, d.Thread().States())
	}
	expect(t, d, d.GoTo(99, plenty), step.Waiting, 6)
	expect(t, d, d.ContinueBack(plenty), step.Arrived, 4)
	for _, c := range []struct {
		change   func()
		recorded int64
	}{
		{func() { d.Reply(true) }, 6},
		{func() { d.Reply(false) }, 3},
		{func() { d.SetToggle(model.NewAction("a"), step.False) }, 2},
	} {
		d.GoTo(2, plenty)
		c.change()
		if d.Recorded().Step != c.recorded {
			t.Fatalf("%d steps are recorded, want %d", d.Recorded().Step, c.recorded)
		}
	}
}

func TestRandomRepliesFollowTheSeed(t *testing.T) {
	replies := func(seed uint64) (got []bool, trues int) {
		d := debugger.New(program(t, `+a;\\#1`), seed)
		d.SetToggle(model.NewAction("a"), step.Random)
		d.GoTo(2000, plenty)
		for e := range d.Trace(0) {
			got = append(got, e.Reply)
			if e.Reply {
				trues++
			}
		}
		return got, trues
	}
	one, trues := replies(1)
	again, _ := replies(1)
	other, _ := replies(2)
	sameAgain, sameOnOther := slices.Equal(one, again), slices.Equal(one, other)
	if !sameAgain || sameOnOther || trues < 900 || trues > 1100 {
		t.Errorf("%d of 2000 are true; the same again: %t; the same on another seed: %t", trues, sameAgain, sameOnOther)
	}
}

func TestJDoesNotWrap(t *testing.T) {
	const laps = 19_000_000
	d := start(t, `a;#999999999999;\\#2`, nil)
	d.GoTo(2*laps, 2*laps)
	want := new(big.Int).Mul(big.NewInt(laps), big.NewInt(1e12))
	want.Add(want, big.NewInt(1))
	index, lap := d.Now().J.In(d.Program())
	if want.IsUint64() || d.Now().J.String() != want.String() || index != 0 || lap.String() != "9500000000000000001" {
		t.Errorf("j = %v at index %d in lap %v, want %v", d.Now().J, index, lap, want)
	}
}

func TestAdoptKeepsTogglesAndBreakpoints(t *testing.T) {
	old := start(t, `+a;b;c`, map[string]step.Toggle{"a": step.False})
	old.SetBreakpointAt(1, true)
	old.SetBreakpointAt(2, true)
	d := start(t, `+a;x;y;c`, nil)
	d.Adopt(old)
	if d.Toggle(model.NewAction("a")) != step.False || d.BreakpointAt(1) || d.BreakpointAt(2) || !d.BreakpointAt(3) {
		t.Error("the toggle or the breakpoint on c is lost, or that on b has moved")
	}
}

func TestActionsAreNumberedAsTheyFirstAppear(t *testing.T) {
	d := start(t, `x;b;+a;-b;y`, nil)
	if got := fmt.Sprint(d.Tested(), d.Actions()); got != "[b a] [b a x y]" {
		t.Error(got)
	}
}

func TestRunningAllocatesNothingForAStep(t *testing.T) {
	d := start(t, `+a;b;\\#2`, map[string]step.Toggle{"a": step.Random})
	if n := testing.AllocsPerRun(1000, func() { d.Continue(100) }); n > 0 {
		t.Errorf("%v allocations in 100 steps", n)
	}
}
