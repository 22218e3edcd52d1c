package debugger

import (
	"math"

	"krdbg/model"
	"krdbg/model/thread"
)

// A BranchID names a branch of an uncovered thread. The root is 0.
type BranchID int32

// NoBranch is what comes before the first branch and after the last.
const NoBranch BranchID = -1

// A Landing is what a branch is known to lead to.
type Landing uint8

// The landings.
const (
	Open        Landing = iota // not known yet
	NewState                   // an action that was first found this way
	KnownState                 // an action found before: here the thread closes on itself
	Termination                // S, S+ or S-
	Deadlock                   // D
)

// A Side says how a branch hangs from its parent.
type Side uint8

// The sides.
const (
	Onward  Side = iota // the root, or what follows a basic instruction
	OnTrue              // of a test
	OnFalse             // of a test
)

// A Branch is one line of the tree in which states were found.
type Branch struct {
	Landing Landing
	Side    Side
	Shared  bool  // of a NewState: whether other branches lead to it too
	Index   int32 // of the instruction that it leads to, as far as that is known
	Level   int32 // how many actions lie above it
	Depth   int32 // how many of those are tests

	// Turns has bit n set if the way from the root takes the true side n
	// tests above this branch, for the last 64 tests. Bit 0 is its own test.
	Turns uint64

	Parent     BranchID
	Prev, Next BranchID // in reading order, so that a part of a huge tree can be drawn at once

	child   BranchID // of a NewState: on true, or onward; the one on false comes next
	takenAt int64    // the step at which the recorded run first takes it
}

// Child returns the branch that follows a reply to a NewState.
func (u *Uncovered) Child(id BranchID, reply bool) BranchID {
	child := u.branches[id].child
	if !reply && u.branches[child].Side == OnTrue {
		child++
	}
	return child
}

const never = math.MaxInt64

// An Uncovered is the part of a program's thread that has been seen, as a tree
// with a state for each action instruction reached.
type Uncovered struct {
	program  model.Program
	branches []Branch
	stateAt  []BranchID // by index: its NewState plus 1, or 0
	found    [Deadlock + 1]int
	ends     [thread.SMinus + 1]int // 1 for each kind of end found
	taken    []BranchID             // in the order in which the recorded run first takes them
	noted    int64                  // the steps of the recorded run that have been seen
}

func newUncovered(p model.Program, start Moment) Uncovered {
	u := Uncovered{
		program:  p,
		branches: []Branch{{Parent: NoBranch, Prev: NoBranch, Next: NoBranch}},
		stateAt:  make([]BranchID, p.Len()),
		taken:    []BranchID{0},
	}
	u.found[Open] = 1
	u.land(0, &start)
	return u
}

// Len returns the number of branches. They are numbered in the order in which they appeared.
func (u *Uncovered) Len() int { return len(u.branches) }

// Branch returns a branch.
func (u *Uncovered) Branch(id BranchID) Branch { return u.branches[id] }

// States returns the number of states found, with each kind of end counted once.
func (u *Uncovered) States() int {
	return u.found[NewState] + u.ends[thread.D] + u.ends[thread.S] + u.ends[thread.SPlus] + u.ends[thread.SMinus]
}

// Complete reports whether every branch has been taken.
func (u *Uncovered) Complete() bool { return u.found[Open] == 0 }

// At returns the state that is due at a moment or, during jumps and at the end, the branch being followed.
func (u *Uncovered) At(m Moment) BranchID {
	if u.program.At(m.Index).IsAction() {
		return u.StateAt(m.Index)
	}
	return u.following(&m)
}

// Taken reports whether the run has taken a branch by a moment.
func (u *Uncovered) Taken(id BranchID, m Moment) bool { return u.branches[id].takenAt <= m.Step }

// StateAt returns the state of the action at an index, or NoBranch if no run has come there.
func (u *Uncovered) StateAt(index int) BranchID { return u.stateAt[index] - 1 }

func (u *Uncovered) following(m *Moment) BranchID {
	actor, reply := m.LastAction()
	if actor < 0 {
		return 0
	}
	return u.Child(u.StateAt(actor), reply)
}

// note takes in a step of the recorded run. Steps come in order, but may come again.
func (u *Uncovered) note(m *Moment) {
	if m.Step <= u.noted {
		return
	}
	u.noted = m.Step
	id := u.following(m)
	if b := &u.branches[id]; b.takenAt == never {
		b.takenAt = m.Step
		u.taken = append(u.taken, id)
	}
	if u.branches[id].Landing == Open {
		u.land(id, m)
	}
}

// cut forgets that the run took anything after a step. What it found there stays.
func (u *Uncovered) cut(step int64) {
	u.noted = step
	for last := len(u.taken) - 1; u.branches[u.taken[last]].takenAt > step; last-- {
		u.branches[u.taken[last]].takenAt = never
		u.taken = u.taken[:last]
	}
}

// land closes an open branch, unless the run is still on its jumps.
func (u *Uncovered) land(id BranchID, m *Moment) {
	due, landing := u.program.At(m.Index), NewState
	switch {
	case m.Ending == model.Terminated:
		landing = Termination
	case m.Ending.IsDeadlock():
		landing = Deadlock
	case !due.IsAction():
		return
	case u.StateAt(m.Index) != NoBranch:
		landing = KnownState
		u.branches[u.StateAt(m.Index)].Shared = true
	}
	if m.Ending != model.NoEnding {
		u.ends[thread.End(due).Kind] = 1
	}
	u.found[Open]--
	u.found[landing]++
	u.branches[id].Landing, u.branches[id].Index = landing, int32(m.Index)
	if landing != NewState {
		return
	}
	u.stateAt[m.Index] = id + 1
	u.branches[id].child = BranchID(len(u.branches))
	if due.IsTest() {
		u.sprout(id, u.sprout(id, id, OnTrue), OnFalse)
	} else {
		u.sprout(id, id, Onward)
	}
}

// sprout adds an open branch to a state, to be read after prev.
func (u *Uncovered) sprout(parent, prev BranchID, side Side) BranchID {
	id, above := BranchID(len(u.branches)), u.branches[parent]
	b := Branch{
		Side: side, Index: int32(u.program.Next(int(above.Index), side != OnFalse)),
		Level: above.Level + 1, Depth: above.Depth, Turns: above.Turns,
		Parent: parent, Prev: prev, Next: u.branches[prev].Next, takenAt: never,
	}
	if side != Onward {
		b.Depth++
		b.Turns <<= 1
	}
	if side == OnTrue {
		b.Turns |= 1
	}
	if u.branches[prev].Next = id; b.Next != NoBranch {
		u.branches[b.Next].Prev = id
	}
	u.branches = append(u.branches, b)
	u.found[Open]++
	return id
}
