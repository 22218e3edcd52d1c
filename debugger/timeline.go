package debugger

import (
	"slices"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Timeline is a recorded run, and the present point in it. A run is its choices: replies, turns and
// the user's own actions. The runner and the state stay at the end of the record, so a step that is
// taken again does nothing but move the present. It is not safe for concurrent use.
type Timeline struct {
	programs []*Debugger
	end      *parallel.Runner
	record   record
	now      place
	start    int64 // the steps before the first turn
	noted    int64 // how far the present has been, and so what the threads have uncovered
	visited  *Visited

	actions  actions
	breakOn  map[model.Action]bool
	chosen   int
	insisted bool // whether that was chosen since the last move
	due      int  // the program that last waited, or met a limit

	// What a paused move has in hand.
	route  *route
	origin int64 // of one that goes back, or 0
}

// NewTimeline returns a timeline before the first turn. It keeps the system's state, and changes it.
func NewTimeline(s parallel.System, policy parallel.Policy, seed uint64) *Timeline {
	t := newTimeline(s)
	t.bind(s, policy, step.Replies{Toggles: map[model.Action]Toggle{}, Seed: seed})
	return t
}

func newTimeline(s parallel.System) *Timeline {
	t := &Timeline{breakOn: map[model.Action]bool{}}
	for i, c := range s {
		t.programs = append(t.programs, &Debugger{timeline: t, number: i, breakAt: make([]bool, c.Program.Len()+1)})
	}
	return t
}

func (t *Timeline) bind(s parallel.System, policy parallel.Policy, replies step.Replies) {
	t.follow(parallel.NewRunner(s, policy, replies))
	for i, d := range t.programs {
		if d.sight, d.guards, d.actions = new(sight), map[int]*guard{}, actionsOf(s[i:i+1]); i > 0 && policy != parallel.InStep {
			d.sight = t.programs[0].sight
		} else if d.InUse() {
			d.code.State.Record()
		}
	}
	if t.actions = t.programs[0].actions; len(s) > 1 {
		t.actions = actionsOf(s)
	}
	t.cover()
}

// follow starts the record of a runner that has not moved yet.
func (t *Timeline) follow(r *parallel.Runner) {
	t.end, t.record, t.now = r, record{}, place{Point: r.Point}
	t.now.At = slices.Clone(r.At)
	for i, d := range t.programs {
		d.code, d.now, d.end, d.history = r.System[i], &t.now.At[i], &r.At[i], history{checkpoints: []Moment{r.At[i]}}
	}
}

// Programs returns the cursors. Do not change the slice.
func (t *Timeline) Programs() []*Debugger { return t.programs }

// IsSystem reports whether several programs take turns.
func (t *Timeline) IsSystem() bool { return len(t.programs) > 1 && !t.InStep() }

// InStep reports whether two programs are compared.
func (t *Timeline) InStep() bool { return t.end.Policy == parallel.InStep }

// Now returns where all programs stand. Do not change it.
func (t *Timeline) Now() *parallel.Point { return &t.now.Point }

// Recorded returns where they stand at the end of the record. Do not change it.
func (t *Timeline) Recorded() *parallel.Point { return &t.end.Point }

// Chosen returns the program that moves are about.
func (t *Timeline) Chosen() *Debugger { return t.programs[t.chosen] }

// Choose makes another program the chosen one. In a system, its next move then starts a new future if the record has another's turn.
func (t *Timeline) Choose(program int) { t.chosen, t.insisted = program, true }

// Limit returns the limit that made a move return [Limited], and says what would pass it.
func (t *Timeline) Limit() (service.Limit, string) {
	if words := t.end.Passing(t.due); words != "" && t.isAtEnd() {
		return t.end.Limit, words
	}
	return service.NoLimit, ""
}

// Restart starts a new run. Toggles, breakpoints and what was uncovered stay.
func (t *Timeline) Restart() {
	t.end.Replies.Run++
	t.seek(0)
	t.newFuture()
	t.begin()
}

// Forget starts a new run with nothing uncovered.
func (t *Timeline) Forget() {
	t.seek(0)
	t.newFuture()
	t.cover()
}

// cover goes to the start, and covers up again what was found.
func (t *Timeline) cover() {
	t.seek(0)
	for _, d := range t.programs {
		d.thread = newUncovered(d.Program(), *d.now)
	}
	if t.noted, t.visited = 0, nil; t.IsSystem() {
		t.visited = newVisited(t)
	}
	t.begin()
}

// begin has several programs do their first jumps.
func (t *Timeline) begin() {
	t.finishTurn()
	if t.start = t.now.Steps; t.IsSystem() {
		t.chosen, t.insisted = t.now.After(len(t.programs)-1, 1), false
		t.chooseRecorded()
		t.visited.note(nil)
	}
}

func (t *Timeline) isAtEnd() bool { return t.now.Steps == t.end.Steps }

// seek goes to a step that the present has been to before.
func (t *Timeline) seek(steps int64) {
	t.interrupt()
	if t.locate(&t.now, steps); t.visited != nil {
		t.visited.moved = true
	}
}

// interrupt drops what a paused move had in hand.
func (t *Timeline) interrupt() {
	t.end.Loop.Break()
	t.route, t.origin = nil, 0
}

// newFuture forgets the record after the present.
func (t *Timeline) newFuture() {
	t.interrupt()
	t.record.cut(t.now.Steps)
	for _, d := range t.programs {
		d.history.cut(d.now.Step, len(t.record.stretches))
		d.thread.cut(d.now.Step)
		for _, g := range d.guards {
			g.cut(d.now.Step)
		}
		if *d.end = *d.now; d.InUse() {
			d.code.State.Rewind(t.now.Steps)
		}
	}
	t.end.Steps, t.end.Last, t.end.Limit, t.noted = t.now.Steps, t.now.Last, service.NoLimit, t.now.Steps
}

// advance takes the next step: the recorded one, or else the runner's.
func (t *Timeline) advance() (arrival, Stop) {
	if !t.isAtEnd() {
		a := t.pass(&t.now)
		if a.mover != nil {
			_, reply := a.mover.now.LastAction()
			t.end.Note(a.mover.code, a.from, reply)
		}
		return t.note(a), Arrived
	}
	t.due = t.end.Next()
	reply, ok := t.end.Reply(t.due)
	if !ok {
		return arrival{}, Waiting
	}
	return t.extend(t.programs[t.due], reply)
}

// mostStretches bounds the record of whose turn it was to about 1 GiB.
const mostStretches = 1 << 26

// extend has a program take a step at the end of the record.
func (t *Timeline) extend(d *Debugger, reply bool) (arrival, Stop) {
	if t.end.Steps == MaxSteps || len(t.record.stretches) == mostStretches {
		return arrival{}, Full
	}
	from := d.end.Index
	r := t.end.Step(d.number, reply)
	if r.Limit != service.NoLimit {
		return arrival{}, Limited
	}
	t.write(d.number, from, r)
	*d.now, t.now.Steps, t.now.Last, t.now.stretch = *d.end, t.end.Steps, d.number, len(t.record.stretches)-1
	return t.note(arrival{d, from}), Arrived
}

// note uncovers what a step has led to.
func (t *Timeline) note(a arrival) arrival {
	if t.noted = max(t.noted, t.now.Steps); a.mover != nil {
		a.mover.thread.note(a.mover.now)
	}
	if t.visited != nil && t.now.BetweenTurns() {
		t.visited.note(a.mover)
	}
	return a
}

// finishTurn goes on until each of several programs stands at an action or has ended.
func (t *Timeline) finishTurn() {
	for stop := Arrived; len(t.programs) > 1 && stop == Arrived && !t.now.BetweenTurns(); {
		_, stop = t.advance()
	}
}

// chooseRecorded lets a system's choice follow the record, and otherwise leave a program that has ended.
func (t *Timeline) chooseRecorded() {
	if next := t.moverAt(&t.now); next != nil {
		t.chosen = next.number
	} else if t.now.Ended(t.chosen) {
		t.chosen = t.now.After(t.chosen, 1)
	}
}

// Preload records the run that a schedule and a script lead to, and goes back to its start with nothing uncovered.
// With no schedule it goes up to the test after the script's last reply. The error is a [*parallel.TurnError].
func (t *Timeline) Preload(schedule parallel.Schedule, script *Script, budget int64) error {
	t.Forget()
	defer t.cover()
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
