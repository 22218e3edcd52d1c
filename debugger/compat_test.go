package debugger_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

func TestTheOldTypesAreThoseOfTheModel(t *testing.T) {
	for old, want := range map[reflect.Type]reflect.Type{
		reflect.TypeFor[debugger.Moment]():   reflect.TypeFor[step.Moment](),
		reflect.TypeFor[debugger.Position](): reflect.TypeFor[step.Position](),
		reflect.TypeFor[debugger.Stop]():     reflect.TypeFor[step.Stop](),
		reflect.TypeFor[debugger.Toggle]():   reflect.TypeFor[step.Toggle](),
		reflect.TypeFor[debugger.Replier]():  reflect.TypeFor[step.Replier](),
		reflect.TypeFor[debugger.Script]():   reflect.TypeFor[step.Script](),
		reflect.TypeFor[debugger.Failure]():  reflect.TypeFor[parallel.Failure](),
		reflect.TypeFor[debugger.Setup]():    reflect.TypeFor[load.Setup](),
	} {
		if old != want {
			t.Errorf("%v is not %v", old, want)
		}
	}
}

func TestTheOldValuesAreThoseOfTheModel(t *testing.T) {
	for name, c := range map[string]struct{ old, want any }{
		"MaxSteps":   {debugger.MaxSteps, step.MaxSteps},
		"UsualSteps": {debugger.UsualSteps, step.UsualSteps},
		"Arrived":    {debugger.Arrived, step.Arrived},
		"Paused":     {debugger.Paused, step.Paused},
		"Waiting":    {debugger.Waiting, step.Waiting},
		"Ended":      {debugger.Ended, step.Ended},
		"Breakpoint": {debugger.Breakpoint, step.Breakpoint},
		"Endless":    {debugger.Endless, step.Endless},
		"AtStart":    {debugger.AtStart, step.AtStart},
		"Full":       {debugger.Full, step.Full},
		"Complete":   {debugger.Complete, step.Complete},
		"Failed":     {debugger.Failed, step.Failed},
		"Watched":    {debugger.Watched, step.Watched},
		"Limited":    {debugger.Limited, step.Limited},
		"Satisfied":  {debugger.Satisfied, step.Satisfied},
		"Spinning":   {debugger.Spinning, step.Spinning},
		"Ask":        {debugger.Ask, step.Ask},
		"True":       {debugger.True, step.True},
		"False":      {debugger.False, step.False},
		"Random":     {debugger.Random, step.Random},
		"PositionOf": {debugger.PositionOf(7), step.PositionOf(7)},
	} {
		if c.old != c.want {
			t.Errorf("%s is %v, want %v", name, c.old, c.want)
		}
	}
}

func TestADebuggerPreloadsAScript(t *testing.T) {
	d := start(t, `+a;b;\\#2`, nil)
	d.Preload(&step.Script{true, true, true}, plenty)
	if d.Now().Step != 0 || d.Recorded().Step != 6 || d.Thread().States() != 1 {
		t.Errorf("at step %d of %d, with %d states", d.Now().Step, d.Recorded().Step, d.Thread().States())
	}
}

func TestADebuggerTellsOfAStepsFailureAndChange(t *testing.T) {
	d := using(t, source(t, "n = 1; +x.f = 1; a; x.f = 1; b; !").Program)
	expect(t, d, d.Continue(plenty), step.Failed, 3)

	for n, want := range map[int64]string{-1: "", 0: "", 1: "", 2: "x is no atom", 3: ""} {
		if got := d.FailureAt(n); got != want {
			t.Errorf("step %d failed for %q, want %q", n, got, want)
		}
	}

	var changes []string
	for e := range d.Trace(0) {
		if place, changed := d.ChangedBy(e); changed {
			changes = append(changes, fmt.Sprint(place.Name, " by step ", e.Step))
		}
	}
	if !slices.Equal(changes, []string{"n by step 0"}) {
		t.Errorf("the changes are %q", changes)
	}
}

func TestARunTellsOfItsFirstProgram(t *testing.T) {
	const why = "x is no atom"
	for _, c := range []struct {
		trace         bool
		actions       int
		secondFailure string
	}{
		{trace: true, actions: 4, secondFailure: why},
		{trace: false, actions: 0, secondFailure: ""},
	} {
		plan := debugger.Plan{
			Program:  source(t, `x.f = 1; smnnc.succ; \\#2`).Program,
			State:    service.NewState(),
			MaxSteps: 4,
			Trace:    c.trace,
		}
		r, err := plan.Execute()
		if err != nil {
			t.Fatal(err)
		}

		if actions := slices.Collect(r.Trace()); len(actions) != c.actions {
			t.Errorf("with trace %t the actions are %v", c.trace, actions)
		}
		if failures := slices.Collect(r.Failures()); !slices.Equal(failures, []parallel.Failure{{Why: why}}) {
			t.Errorf("with trace %t the failures are %v", c.trace, failures)
		}
		reasons := []string{r.FailureAt(0), r.FailureAt(1), r.FailureAt(2)}
		if !slices.Equal(reasons, []string{why, "", c.secondFailure}) {
			t.Errorf("with trace %t the reasons are %q", c.trace, reasons)
		}
	}
}

func expectPair(t *testing.T, pair *debugger.Pair, got, want step.Stop, actions int64) {
	t.Helper()
	if got != want || pair.Actions() != actions {
		t.Fatalf("stop %d after %d actions, want stop %d after %d", got, pair.Actions(), want, actions)
	}
}

func TestAPairSharesItsRepliesAndToggles(t *testing.T) {
	pair := debugger.NewPair(program(t, `a;b;c;!`), program(t, `a;+b;c;d`))
	if actions, tested := pair.AllActions(); fmt.Sprint(actions) != "[b a c d]" || tested != 1 {
		t.Errorf("the actions are %v, with %d tested", actions, tested)
	}

	expectPair(t, pair, pair.Continue(plenty), step.Waiting, 1)
	if _, planned := pair.Planned(); planned || !pair.Tests() {
		t.Error("the test on the right does not ask")
	}

	expectPair(t, pair, pair.Reply(false), step.Arrived, 2)
	if !pair.Parted() || !pair.Over() || !slices.Equal(pair.Recorded(), []bool{true, false}) {
		t.Errorf("after %v the two have not parted", pair.Recorded())
	}

	expectPair(t, pair, pair.StepBack(), step.Arrived, 1)
	pair.SetToggle(model.NewAction("b"), step.True)
	if reply, planned := pair.Planned(); !reply || !planned || len(pair.Recorded()) != 1 {
		t.Errorf("the toggle has left the replies %v", pair.Recorded())
	}
	expectPair(t, pair, pair.Step(), step.Arrived, 2)
	if pair.Over() {
		t.Error("on true the two do not go on to c")
	}
}

func TestAPairTellsOfABreakpointOnAJump(t *testing.T) {
	pair := debugger.NewPair(program(t, `a;b;!`), program(t, `a;#1;b;#1;!`))
	pair.Right.SetBreakpointAt(1, true)
	pair.Right.SetBreakpointAt(3, true)
	for _, actions := range []int64{1, 2} {
		expectPair(t, pair, pair.Continue(plenty), step.Breakpoint, actions)
		if !pair.AtBreakpoint() {
			t.Errorf("the jump after action %d is not told of", actions)
		}
	}

	pair.Restart()
	if pair.AtBreakpoint() {
		t.Error("a restart keeps the breakpoint that was passed")
	}
}

func TestAPairReplaysAWitness(t *testing.T) {
	forWitnesses(t, func(p, q model.Program, w *thread.Witness) error {
		replies := repliesOf(w)
		pair := debugger.NewPair(p, q)
		pair.Restart(replies...)
		for range 2 {
			repeatWhile(step.Arrived, pair.Step)
			doAsTold := does(pair.Left) == w.Left.String() && does(pair.Right) == w.Right.String()
			if !pair.Parted() || pair.Actions() != int64(len(replies)) || !doAsTold {
				return fmt.Errorf("the pair does not part after %+v", w)
			}
			repeatWhile(step.Arrived, pair.StepBack)
		}
		return nil
	})
}
