package parallel

import (
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Failure is a molecular action that was not tested, and replied false.
type Failure struct {
	Step  int64
	Index int
	Why   string
}

// An Outcome is how a whole run came to a halt.
type Outcome struct {
	Stop     step.Stop              // Paused or Full after the most steps allowed
	Due      int                    // the program that waits for a reply or has met a limit; or Anyone
	Failures [MaxPrograms][]Failure // by program: the first failure of each instruction
}

// Run takes steps until all programs have ended, a reply or a turn is missing, the run provably repeats for ever,
// a service meets a limit, or maxSteps steps have been taken. A schedule that is not nil gives all the turns.
//
// Observe, which may be nil, is called after each step with the index of the instruction that was executed.
// If it returns false, the run stops with [step.Arrived]. The error is a [*TurnError].
func (r *Runner) Run(
	maxSteps int64,
	schedule Schedule,
	observe func(program, index int, result service.Result) bool,
) (Outcome, error) {
	w := wholeRun{Runner: r, schedule: schedule, observe: observe}
	w.outcome.Due = Anyone
	w.outcome.Stop = w.run(maxSteps)
	if w.outcome.Stop == step.Ended && w.turns < len(schedule) {
		return w.outcome, &TurnError{Turn: w.turns, Program: int(schedule[w.turns])}
	}
	return w.outcome, nil
}

// A wholeRun is one call of [Runner.Run].
type wholeRun struct {
	*Runner
	schedule Schedule
	turns    int // how many of the schedule's turns have been taken
	observe  func(program, index int, result service.Result) bool

	outcome Outcome
	failed  [MaxPrograms][]bool // by program and index: whether the outcome has a failure of it
}

// run takes the steps, and returns why it stopped.
// That is [step.Ended] also if the schedule gives a turn to a program that has ended.
func (w *wholeRun) run(maxSteps int64) step.Stop {
	r := w.Runner
	for steps := int64(0); !r.Over(); steps++ {
		i, stop := w.nextProgram()
		if stop != step.Arrived {
			return stop
		}
		if steps >= maxSteps {
			return step.Paused
		}

		a := r.answer(i)
		if !a.ok {
			w.outcome.Due = i
			return step.Waiting
		}
		index := r.At[i].Index
		result := r.step(i, a.reply, a.free)
		if result.Limit != service.NoLimit {
			w.outcome.Due = i
			return step.Limited
		}

		if result.Failure != (service.Failure{}) {
			w.recordFailure(i, index, result.Failure)
		}
		if w.observe != nil && !w.observe(i, index, result) {
			return step.Arrived
		}
		if w.schedule == nil && r.Repeats() {
			return step.Endless
		}
	}
	return step.Ended
}

// nextProgram returns whose step it is, with [step.Arrived], or else why the run must stop.
func (w *wholeRun) nextProgram() (int, step.Stop) {
	if w.schedule == nil || !w.BetweenTurns() {
		return w.Next(), step.Arrived
	}
	if w.turns == len(w.schedule) {
		return Anyone, step.Waiting
	}
	i := int(w.schedule[w.turns])
	if w.Ended(i) {
		return Anyone, step.Ended
	}
	w.turns++
	w.Loop.Break()
	return i, step.Arrived
}

// recordFailure adds a failure to the outcome, unless its instruction is a test or has failed before.
func (w *wholeRun) recordFailure(i, index int, failure service.Failure) {
	code := w.System[i]
	if code.Program.At(index).IsTest() {
		return
	}
	if w.failed[i] == nil {
		w.failed[i] = make([]bool, code.Program.Len())
	}
	if w.failed[i][index] {
		return
	}
	w.failed[i][index] = true
	first := Failure{Step: w.Steps - 1, Index: index, Why: code.Call(index).Why(failure)}
	w.outcome.Failures[i] = append(w.outcome.Failures[i], first)
}
