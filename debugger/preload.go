package debugger

import (
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// Preload records the run that a schedule and a script lead to, and goes back to its start with nothing uncovered.
// With no schedule it goes up to the test after the script's last reply. The error is a [*parallel.TurnError].
func (t *Timeline) Preload(schedule parallel.Schedule, script *Script, budget int64) error {
	t.Forget()
	defer t.resetUncovered()
	return t.prerecord(schedule, script, budget)
}

// Load is Preload for a new run that keeps what was uncovered. Toggles have no say in it.
func (t *Timeline) Load(schedule parallel.Schedule, script Script) error {
	t.Restart()
	toggles := t.end.Replies.Toggles
	defer func() { t.end.Replies.Toggles = toggles }()
	t.end.Replies.Toggles = nil
	return t.prerecord(schedule, &script, UsualSteps)
}

func (t *Timeline) prerecord(schedule parallel.Schedule, script *Script, budget int64) error {
	defer t.programs[0].SetReplier(t.end.Replies.Replier)
	t.end.Replies.Replier, t.end.Alone = script, parallel.Anyone
	_, err := t.end.Run(budget, schedule, func(program, index int, r service.Result) bool {
		t.write(program, index, r)
		return schedule != nil || len(*script) > 0 || !t.end.System[program].Asks(t.end.At[program].Index)
	})
	if t.interrupt(); t.IsSystem() {
		t.chooseRecorded()
	}
	return err
}

// LoadSeen starts a new run of two programs in step, and records it as far as these replies go, one for each thing seen.
func (t *Timeline) LoadSeen(replies []bool) {
	t.Restart()
	r := t.end
	for r.Steps < UsualSteps && !r.Over() && (r.At[0].Seen() < int64(len(replies)) || !r.BetweenTurns()) {
		i, reply := r.Next(), true
		if _, asks := r.Asker(i); asks {
			reply = replies[r.At[i].Seen()]
		}
		index := r.At[i].Index
		result := r.Step(i, reply)
		if result.Limit != service.NoLimit {
			break
		}
		t.write(i, index, result)
	}
	t.interrupt()
}

// Choices returns all that a command needs to replay the record: a system's turns, and the
// replies that no service gave. It reports false if there are more than so many, or they are too far to look for.
func (t *Timeline) Choices(most int) (s parallel.Schedule, replies Script, ok bool) {
	const mostSteps = 20_000_000
	for e := range t.Entries(0) {
		if !t.IsSystem() && (len(t.Tested()) == 0 || e.Tests == t.end.At[0].Tests) {
			break
		} else if len(s) > most || len(replies) > most || e.At > mostSteps {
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
