package debugger

import (
	"maps"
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
	end      *parallel.Runner // stands at the end of the record
	record   record
	now      bookmark // the present
	visited  *Visited // nil unless the programs are a system
	recent   recentEntries

	// start counts the steps before the first turn, in which several programs do their first jumps.
	// No move back goes before it.
	start int64

	// reached is the furthest that the present has been in this record. That is short of the end
	// when the record was preloaded. The present must step through the rest, and not leap over it,
	// since what is uncovered has to be told of every step.
	reached int64

	actions    actionList // of all programs
	breakOn    map[model.Action]bool
	chosen     int  // the program that moves are about
	justChosen bool // whether Choose has been called since the last move
	due        int  // the program that advance last tried to move, and so the one that waits or has met a limit

	// What a paused move needs in order to go on.
	route  *route // the route that Explore follows, or nil
	origin int64  // the step that a move back set out from, or 0
}

// NewTimeline returns a timeline before the first turn. It keeps the system's state, and changes it.
func NewTimeline(s parallel.System, policy parallel.Policy, seed uint64) *Timeline {
	t := newTimeline(s)
	t.bind(s, policy, step.Replies{Toggles: map[model.Action]step.Toggle{}, Seed: seed})
	return t
}

// newTimeline returns a timeline that has a cursor for each program, but no runner yet.
func newTimeline(s parallel.System) *Timeline {
	t := &Timeline{breakOn: map[model.Action]bool{}}
	for i, code := range s {
		t.programs = append(t.programs, &Debugger{
			timeline: t,
			number:   i,
			breakAt:  make([]bool, code.Program.Len()+1), // a run may also stand past the last instruction
		})
	}
	return t
}

// bind starts a new record on a system of the timeline's own programs. Breakpoints stay, but guards, watches and
// conditions go. It panics if the system has fewer programs.
func (t *Timeline) bind(s parallel.System, policy parallel.Policy, replies step.Replies) {
	t.startRecord(parallel.NewRunner(s, policy, replies))

	for i, d := range t.programs {
		d.guards = map[int]*guard{}
		d.actions = actionsOf(s[i : i+1])

		sharesState := i > 0 && policy != parallel.InStep
		if sharesState {
			d.watchlist = t.programs[0].watchlist
			continue
		}
		d.watchlist = new(watchlist)
		if d.InUse() {
			d.code.State.Record()
		}
	}

	t.actions = t.programs[0].actions
	if t.hasSeveral() {
		t.actions = actionsOf(s)
	}
	t.resetUncovered()
}

// startRecord starts the record of a runner that has not moved yet.
func (t *Timeline) startRecord(r *parallel.Runner) {
	t.end = r
	t.record = record{}
	t.recent = recentEntries{}
	t.now = bookmark{Point: r.Point}
	t.now.At = slices.Clone(r.At)

	for i, d := range t.programs {
		d.code = r.System[i]
		d.now = &t.now.At[i]
		d.end = &r.At[i]
		d.history = history{checkpoints: []step.Moment{r.At[i]}}
	}
}

// Programs returns the cursors. Do not change the slice.
func (t *Timeline) Programs() []*Debugger { return t.programs }

// hasSeveral reports whether the programs are a system, or two in step.
func (t *Timeline) hasSeveral() bool { return len(t.programs) > 1 }

// IsSystem reports whether several programs take turns.
func (t *Timeline) IsSystem() bool { return t.hasSeveral() && !t.InStep() }

// InStep reports whether two programs are compared.
func (t *Timeline) InStep() bool { return t.end.Policy == parallel.InStep }

// Now returns where all programs stand. Do not change it.
func (t *Timeline) Now() *parallel.Point { return &t.now.Point }

// Recorded returns where they stand at the end of the record. Do not change it.
func (t *Timeline) Recorded() *parallel.Point { return &t.end.Point }

// Progress returns how far a point is, in what users count: steps for one program, turns for a system, and visible
// actions for two in step.
func (t *Timeline) Progress(p *parallel.Point) int64 {
	switch {
	case t.InStep():
		return p.At[0].Seen()
	case t.IsSystem():
		return p.Turns()
	}
	return p.At[0].Step
}

// Chosen returns the program that moves are about.
func (t *Timeline) Chosen() *Debugger { return t.programs[t.chosen] }

// Choose makes another program the chosen one. In a system, its next
// move then starts a new future if the record has another's turn.
func (t *Timeline) Choose(program int) {
	t.chosen = program
	t.justChosen = true
}

// chooseRecorded chooses the program of a system whose turn the record has next.
// Where the record has none, the choice stays, unless that program has ended.
func (t *Timeline) chooseRecorded() {
	if next := t.nextMover(&t.now); next != nil {
		t.chosen = next.number
	} else if t.now.Ended(t.chosen) {
		t.chosen = t.now.After(t.chosen, 1)
	}
}

// Limit returns the limit that made a move return [step.Limited], and a message on what would exceed it. Otherwise it
// returns [service.NoLimit] and "".
func (t *Timeline) Limit() (service.Limit, string) {
	passing := t.end.Passing(t.due)
	if passing == "" || !t.isAtEnd() {
		return service.NoLimit, ""
	}
	return t.end.Limit, passing
}

// Restart starts a new run. Toggles, breakpoints and what was uncovered stay.
func (t *Timeline) Restart() {
	t.end.Replies.Run++
	t.seek(0)
	t.newFuture()
	t.doFirstJumps()
}

// Rerun starts the first run again, as a new timeline would with this policy, these toggles and this seed.
// Breakpoints and what was uncovered stay.
func (t *Timeline) Rerun(policy parallel.Policy, toggles map[model.Action]step.Toggle, seed uint64) {
	t.seek(0)
	t.newFuture()
	t.end.Policy = policy
	t.now.Policy = policy
	t.end.Replies = step.Replies{Toggles: map[model.Action]step.Toggle{}, Seed: seed}
	maps.Copy(t.end.Replies.Toggles, toggles)
	t.doFirstJumps()
}

// DropFuture forgets the record after the present, so that no step replays it.
func (t *Timeline) DropFuture() { t.newFuture() }

// Forget starts a new run with nothing uncovered.
func (t *Timeline) Forget() {
	t.seek(0)
	t.newFuture()
	t.resetUncovered()
}

// resetUncovered goes to the start, and forgets what was uncovered. The record stays.
func (t *Timeline) resetUncovered() {
	t.seek(0)
	t.reached = 0
	for _, d := range t.programs {
		d.thread = newUncovered(d.Program(), *d.now)
	}
	t.visited = nil
	if t.IsSystem() {
		t.visited = newVisited(t)
	}
	t.doFirstJumps()
}

// doFirstJumps takes the present from step 0 to the start, where the first turn is due.
// For a single program these are the same.
func (t *Timeline) doFirstJumps() {
	t.finishTurn()
	t.start = t.now.Steps
	if !t.IsSystem() {
		return
	}

	// The first program that has not ended is chosen, unless the record starts with another.
	t.chosen = t.now.After(len(t.programs)-1, 1)
	t.justChosen = false
	t.chooseRecorded()
	t.visited.addTurn(nil)
}
