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
	now      bookmark
	start    int64 // the steps before the first turn
	reached  int64 // how far the present has been, and so what the threads have uncovered
	visited  *Visited

	actions    actionList
	breakOn    map[model.Action]bool
	chosen     int
	justChosen bool // whether that was chosen since the last move
	due        int  // the program that last waited, or met a limit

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
	t.startRecord(parallel.NewRunner(s, policy, replies))
	for i, d := range t.programs {
		if d.watchlist, d.guards, d.actions = new(watchlist), map[int]*guard{}, actionsOf(s[i:i+1]); i > 0 && policy != parallel.InStep {
			d.watchlist = t.programs[0].watchlist
		} else if d.InUse() {
			d.code.State.Record()
		}
	}
	if t.actions = t.programs[0].actions; len(s) > 1 {
		t.actions = actionsOf(s)
	}
	t.resetUncovered()
}

// startRecord starts the record of a runner that has not moved yet.
func (t *Timeline) startRecord(r *parallel.Runner) {
	t.end, t.record, t.now = r, record{}, bookmark{Point: r.Point}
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
func (t *Timeline) Choose(program int) { t.chosen, t.justChosen = program, true }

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
	t.doFirstJumps()
}

// Forget starts a new run with nothing uncovered.
func (t *Timeline) Forget() {
	t.seek(0)
	t.newFuture()
	t.resetUncovered()
}

// resetUncovered goes to the start, and covers up again what was found.
func (t *Timeline) resetUncovered() {
	t.seek(0)
	for _, d := range t.programs {
		d.thread = newUncovered(d.Program(), *d.now)
	}
	if t.reached, t.visited = 0, nil; t.IsSystem() {
		t.visited = newVisited(t)
	}
	t.doFirstJumps()
}

// doFirstJumps has several programs do their first jumps.
func (t *Timeline) doFirstJumps() {
	t.finishTurn()
	if t.start = t.now.Steps; t.IsSystem() {
		t.chosen, t.justChosen = t.now.After(len(t.programs)-1, 1), false
		t.chooseRecorded()
		t.visited.note(nil)
	}
}
