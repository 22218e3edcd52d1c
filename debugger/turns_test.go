package debugger_test

import (
	"testing"

	"krdbg/debugger"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// inStep returns two programs in step, each with services of its own.
func inStep(t *testing.T, left, right string) *debugger.Timeline {
	t.Helper()
	var both parallel.System
	for _, text := range []string{left, right} {
		bound, err := system(t, text).Bind()
		if err != nil {
			t.Fatal(err)
		}
		both = append(both, bound...)
	}
	return debugger.NewTimeline(both, parallel.InStep, 1)
}

// expectSeen checks that both programs have done so many visible actions.
func expectSeen(t *testing.T, run *debugger.Timeline, want int64) {
	t.Helper()
	for i, moment := range run.Now().At {
		if moment.Seen() != want {
			t.Errorf("program %d has done %d visible actions, want %d", i+1, moment.Seen(), want)
		}
	}
}

func TestATurnInStepIsOneVisibleActionOfEach(t *testing.T) {
	run := inStep(t, "a; b; c; !", "a; x = 1; b; x = 2; c; !")
	for turn := range int64(2) {
		if stop := run.Chosen().Turn(plenty); stop != step.Arrived {
			t.Fatalf("a turn stops as %v", stop)
		}
		expectSeen(t, run, turn+1)
	}
	run.TurnBack()
	expectSeen(t, run, 1)
}

func TestGoingBackInStepStopsBeforeEachQuestion(t *testing.T) {
	run := inStep(t, "+a; +b; c; !", "+a; +b; x = 1; c; !")
	d := run.Chosen()
	d.Reply(true)
	d.Reply(true)
	d.Continue(plenty)
	for _, want := range []int64{1, 0} {
		d.ContinueBack(plenty)
		expectSeen(t, run, want)
	}
}

func TestASystemStartsAfterItsFirstJumps(t *testing.T) {
	run := timeline(t, system(t, "#1; a || #1; b"))
	if stop := run.Chosen().StepBack(); stop != step.AtStart {
		t.Errorf("a step back stops as %v", stop)
	}
}

func TestRunningToAnInstructionWaitsForItsOwnProgram(t *testing.T) {
	run := timeline(t, system(t, `a; b; \\#2 || c^9`))
	d := run.Chosen()
	d.Turn(plenty)
	d.RunTo(d.Now().Index, plenty)
	if got := d.Now().Actions; got != 3 { // a b a
		t.Errorf("it is back at b after %d actions", got)
	}
}
