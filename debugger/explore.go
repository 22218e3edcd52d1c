package debugger

import (
	"math"
	"slices"

	"krdbg/model"
	"krdbg/model/step"
)

// A route is the replies that are left to give on the way to a branch not yet taken.
type route struct{ replies step.Script }

// Explore takes the run to the nearest test with a branch not yet taken, going
// back if that is nearer. If the run already stands there, it takes the branch,
// up to the next test. So calling it often enough uncovers the whole thread.
//
// With services in use a branch cannot be planned for, since they decide the
// way there. Then it looks only along the recorded run, and on from its end.
// In a system it looks for a turn not yet taken, too. It is not for two programs in step.
func (d *Debugger) Explore(budget int64) step.Stop {
	t := d.timeline
	if t.IsSystem() {
		return t.visited.explore()
	}

	// A move that has paused has its route already.
	if t.route == nil {
		replies, ok := d.planRoute()
		if !ok {
			return step.Complete
		}
		t.route = &route{replies: replies}
	}

	r := t.route
	for ; len(r.replies) > 0; budget-- {
		if budget <= 0 {
			return step.Paused
		}
		if d.asksNow() && d.Reply(r.replies[0]) {
			r.replies = r.replies[1:]
			t.route = r // Reply drops it, as any new move does
			continue
		}
		if _, stop := t.advance(); stop != step.Arrived {
			return stop
		}
	}

	stop := d.NextTest(budget)
	if stop != step.Paused {
		t.dropPausedMove()
	}
	return stop
}

// asksNow reports whether a test is due that no service answers.
func (d *Debugger) asksNow() bool { return d.code.Asks(d.now.Index) }

// planRoute goes back as far as is needed, and returns the replies to
// give from there. It reports false if there is nothing left to explore.
func (d *Debugger) planRoute() (step.Script, bool) {
	u := &d.thread
	if u.Complete() {
		return nil, false
	}
	here := u.At(*d.now)
	if reply, open := u.OpenReply(here); open && d.asksNow() {
		return step.Script{reply}, true
	}
	if d.InUse() {
		return nil, d.planWithServices()
	}

	// The nearest open branch is ahead, or at a fork behind, whichever is fewer actions away.
	// A single program with no services has only its own steps, so they are the timeline's too.
	replies, ahead := u.wayToOpen(here)
	if fork, ok := u.lastFork(d.now.Step, d.code.Asks); ok {
		behind := d.now.Actions - d.momentAt(fork).Actions
		if behind < ahead {
			d.timeline.seek(fork)
			return nil, true
		}
	}

	// If it is neither, an earlier run has left it. Every branch can be reached from the root.
	if ahead == noWay {
		d.timeline.seek(0)
		replies, _ = u.wayToOpen(root)
	}
	return replies, true
}

// planWithServices is planRoute with services in use. It goes to the last fork of the whole recorded run, if that has
// one. It reports whether there is anything to explore: that fork, or else the steps up to the next test that asks.
func (d *Debugger) planWithServices() bool {
	if fork, ok := d.thread.lastFork(d.end.Step, d.code.Asks); ok {
		d.timeline.seek(d.When(fork))
		return true
	}
	return d.now.Ending == model.NoEnding && !d.asksNow()
}

// OpenReply returns a reply whose branch from a state is still [Open], true if both are. Ok is false if neither is, or
// if the branch id is no [NewState].
func (u *Uncovered) OpenReply(id BranchID) (reply, ok bool) {
	switch {
	case u.branches[id].Landing != NewState:
		return false, false
	case u.isOpen(u.Child(id, true)):
		return true, true
	}
	return false, u.isOpen(u.Child(id, false))
}

func (u *Uncovered) isOpen(id BranchID) bool { return u.branches[id].Landing == Open }

// lastFork finds the latest fork in so many of the program's steps, and returns the step at which the run stood there,
// or false if there is none. A fork is a test that asks, where the run first took one side while the other is still
// open.
func (u *Uncovered) lastFork(steps int64, asks func(index int) bool) (int64, bool) {
	for _, id := range slices.Backward(u.taken) {
		b := u.branches[id]
		if b.takenAt > steps || b.Side == Onward {
			continue
		}

		test := int(u.branches[b.Parent].Index)
		otherReply := b.Side == OnFalse
		if asks(test) && u.isOpen(u.Child(b.Parent, otherReply)) {
			return b.takenAt - 1, true
		}
	}
	return 0, false
}

// noWay is the length of a way that does not exist.
const noWay = math.MaxInt64

// A waypoint is a branch in the queue of a search.
type waypoint struct {
	branch   BranchID
	previous int32 // the waypoint that it was reached from, as an index in the queue; the first has none
}

// wayToOpen searches breadth first from a branch for one that is open, or whose state
// has an open one. It returns the replies on the way and the number of actions, or noWay.
func (u *Uncovered) wayToOpen(from BranchID) (replies step.Script, actions int64) {
	queue := []waypoint{{branch: from}}
	expanded := make([]bool, len(u.branches))
	for i := 0; i < len(queue); i++ {
		id := queue[i].branch
		if b := u.branches[id]; b.Landing == KnownState {
			id = u.StateAt(int(b.Index))
		}

		_, hasOpen := u.OpenReply(id)
		if hasOpen || u.isOpen(id) {
			return u.wayTo(queue, i)
		}

		if u.branches[id].Landing == NewState && !expanded[id] {
			expanded[id] = true
			onTrue := waypoint{branch: u.Child(id, true), previous: int32(i)}
			onFalse := waypoint{branch: u.Child(id, false), previous: int32(i)}
			queue = append(queue, onTrue, onFalse)
		}
	}
	return nil, noWay
}

// wayTo returns the replies, and the number of actions, that lead from the first waypoint of a queue to another.
func (u *Uncovered) wayTo(queue []waypoint, last int) (replies step.Script, actions int64) {
	for i := last; i > 0; i = int(queue[i].previous) {
		if side := u.branches[queue[i].branch].Side; side != Onward {
			replies = append(replies, side == OnTrue)
		}
		actions++
	}
	slices.Reverse(replies)
	return replies, actions
}
