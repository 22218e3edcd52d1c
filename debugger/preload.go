package debugger

import (
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// To load a run is to send the runner ahead on given choices, while the present stays at the start.

// Preload is [Timeline.RecordAhead] for a new run, with nothing uncovered.
func (t *Timeline) Preload(schedule parallel.Schedule, script *step.Script, budget int64) error {
	t.Forget()
	err := t.RecordAhead(schedule, script, budget)
	t.resetUncovered()
	return err
}

// Load is Preload for a new run that keeps what was uncovered. It ignores the toggles.
func (t *Timeline) Load(schedule parallel.Schedule, script step.Script) error {
	t.Restart()

	toggles := t.end.Replies.Toggles
	t.end.Replies.Toggles = nil
	err := t.RecordAhead(schedule, &script, step.UsualSteps)
	t.end.Replies.Toggles = toggles
	return err
}

// RecordAhead lengthens the record by the run that a schedule and a script lead to, for at most budget steps. The
// present stays where it is. With a nil schedule it goes up to the test after the script's last reply. The replies that
// it uses are removed from the script; a nil script may cause a panic. The error is a [*parallel.TurnError].
func (t *Timeline) RecordAhead(schedule parallel.Schedule, script *step.Script, budget int64) error {
	runner := t.end
	observe := func(program, index int, result service.Result) (goOn bool) {
		t.recordStep(program, index, result)
		if schedule != nil || len(*script) > 0 {
			return true
		}
		return !runner.System[program].Asks(runner.At[program].Index)
	}

	replier := runner.Replies.Replier
	runner.Replies.Replier = script
	runner.Alone = parallel.Anyone
	_, err := runner.Run(budget, schedule, observe)
	runner.Replies.Replier = replier

	t.dropPausedMove()
	if t.IsSystem() {
		t.chooseRecorded()
	}
	return err
}

// LoadSeen starts a new run of two programs in step, and records it as far as these replies go. There is one for each
// visible action, tested or not.
func (t *Timeline) LoadSeen(replies []bool) {
	t.Restart()

	runner := t.end
	for runner.Steps < step.UsualSteps && !runner.Over() {
		usedUp := runner.At[0].Seen() >= int64(len(replies))
		if usedUp && runner.BetweenTurns() {
			break
		}

		program := runner.Next()
		reply := true
		if _, asks := runner.Asker(program); asks {
			reply = replies[runner.At[program].Seen()]
		}

		index := runner.At[program].Index
		result := runner.Step(program, reply)
		if result.Limit != service.NoLimit {
			break
		}
		t.recordStep(program, index, result)
	}
	t.dropPausedMove()
}

// Choices returns all that a command needs to replay the record: a system's turns, and the replies that no service
// gave. Ok is false if there are too many of either, as most says, if the record is too long to look through, or if it
// has an action of the user's own.
func (t *Timeline) Choices(most int) (s parallel.Schedule, replies step.Script, ok bool) {
	const mostSteps = 20_000_000
	for e := range t.Entries(0) {
		if !t.hasChoicesFrom(&e) {
			break
		}
		if len(s) > most || len(replies) > most || e.At > mostSteps {
			return nil, nil, false
		}

		if t.IsSystem() {
			s = append(s, uint8(e.Program))
		}
		if e.Instruction.IsTest() && e.call == nil {
			replies = append(replies, e.Reply)
		}
	}
	return s, replies, !t.IsMeddled()
}

// hasChoicesFrom reports whether a recorded action, or one after it, may have been a choice.
// In a system every turn is one. Otherwise there is none after the last test.
func (t *Timeline) hasChoicesFrom(e *Entry) bool {
	if t.IsSystem() {
		return true
	}
	return len(t.Tested()) > 0 && e.Tests != t.end.At[0].Tests
}
