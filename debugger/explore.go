package debugger

import (
	"math"
	"slices"

	"krdbg/model"
)

// A route is the replies that lead to a branch not yet taken.
type route struct{ replies Script }

// Explore takes the run to the nearest test with a branch not yet taken, going
// back if that is nearer. If the run already stands there, it takes the branch,
// up to the next test. So calling it often enough uncovers the whole thread.
//
// With services in use a branch cannot be planned for, since they decide the
// way there. Then it looks only along the recorded run, and on from its end.
// In a system it looks for a turn not yet taken, too. It is not for two programs in step.
func (d *Debugger) Explore(budget int64) Stop {
	t := d.timeline
	if t.IsSystem() {
		return t.visited.explore()
	}
	if t.route == nil {
		replies, ok := d.plan()
		if !ok {
			return Complete
		}
		t.route = &route{replies}
	}
	for r := t.route; len(r.replies) > 0; budget-- {
		if budget <= 0 {
			return Paused
		}
		if d.code.Asks(d.now.Index) && d.Reply(r.replies[0]) {
			t.route, r.replies = r, r.replies[1:]
		} else if _, stop := t.advance(); stop != Arrived {
			return stop
		}
	}
	stop := d.NextTest(budget)
	if stop != Paused {
		t.interrupt()
	}
	return stop
}

// plan goes back as far as is needed, and returns the replies to give from there.
func (d *Debugger) plan() (Script, bool) {
	u := &d.thread
	if u.Complete() {
		return nil, false
	}
	here, t := u.At(*d.now), d.timeline
	if reply, open := u.OpenReply(here); open && d.code.Asks(d.now.Index) {
		return Script{reply}, true
	}
	if d.InUse() {
		step, ok := u.lastFork(d.end.Step, d.code.Asks)
		if ok {
			t.seek(d.When(step))
		}
		return nil, ok || d.now.Ending == model.NoEnding && !d.code.Asks(d.now.Index)
	}
	replies, ahead := u.search(here)
	if step, ok := u.lastFork(d.now.Step, d.code.Asks); ok {
		fork := d.momentAt(step)
		if d.now.Actions-fork.Actions < ahead {
			t.seek(step)
			return nil, true
		}
	}
	if ahead == math.MaxInt64 {
		t.seek(0)
		replies, _ = u.search(0)
	}
	return replies, true
}

// OpenReply returns a reply to a state that has not been followed to its end, true first.
func (u *Uncovered) OpenReply(id BranchID) (reply, ok bool) {
	if u.branches[id].Landing != NewState {
		return false, false
	}
	if u.branches[u.Child(id, true)].Landing == Open {
		return true, true
	}
	return false, u.branches[u.Child(id, false)].Landing == Open
}

// lastFork returns the step at which the run first stood at the latest of the tests that it left half explored.
func (u *Uncovered) lastFork(before int64, asks func(index int) bool) (int64, bool) {
	for _, id := range slices.Backward(u.taken[1:]) {
		b := u.branches[id]
		if b.takenAt > before || b.Side == Onward || !asks(int(u.branches[b.Parent].Index)) {
			continue
		}
		if u.branches[u.Child(b.Parent, b.Side == OnFalse)].Landing == Open {
			return b.takenAt - 1, true
		}
	}
	return 0, false
}

// search goes breadth first from a branch to a state with an open one. It
// returns the replies on the way and the number of actions, or the greatest int64.
func (u *Uncovered) search(from BranchID) (Script, int64) {
	type visit struct{ branch, origin BranchID } // origin is a place in the queue
	queue := []visit{{from, NoBranch}}
	seen := make([]bool, len(u.branches))
	for i := 0; i < len(queue); i++ {
		id := queue[i].branch
		if b := u.branches[id]; b.Landing == KnownState {
			id = u.StateAt(int(b.Index))
		}
		if _, open := u.OpenReply(id); open || u.branches[id].Landing == Open {
			var replies Script
			var actions int64
			for at := queue[i]; at.origin != NoBranch; at = queue[at.origin] {
				if side := u.branches[at.branch].Side; side != Onward {
					replies = append(replies, side == OnTrue)
				}
				actions++
			}
			slices.Reverse(replies)
			return replies, actions
		}
		if u.branches[id].Landing == NewState && !seen[id] {
			seen[id] = true
			queue = append(queue, visit{u.Child(id, true), BranchID(i)}, visit{u.Child(id, false), BranchID(i)})
		}
	}
	return nil, math.MaxInt64
}
