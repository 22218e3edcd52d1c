package debugger

import (
	"math"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// A BranchID names a branch of an uncovered thread. The root is 0.
type BranchID int32

// NoBranch is what comes before the first branch and after the last.
const NoBranch BranchID = -1

// root is the branch that a run follows before its first action.
const root BranchID = 0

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

	child   BranchID // of a NewState: the branch on true, or onward; that on false has the next ID
	takenAt int64    // after how many of the program's steps the recorded run is first on it; or never
}

// never is the takenAt of a branch that the recorded run does not take.
const never = math.MaxInt64

// An Uncovered is the part of a program's thread that has been seen, as a tree
// with a state for each action instruction reached.
//
// A branch is the way from one action, on one reply, through the jumps to the next action or an end.
// It is [Open] until a run has followed it all the way. The first branch to arrive at an action stands for
// that action's state, and gets an open branch for each way on. Later ones only refer to it. So the
// tree has at most two branches for each instruction, and the root, however long the runs are.
//
// Where a branch leads depends on the program alone, so what one run has found is true of all, and is
// kept. Only which branches are taken belongs to the recorded run, and is cut off with it.
type Uncovered struct {
	program    model.Program
	branches   []Branch
	stateAt    []BranchID              // by instruction index: its NewState branch plus 1, so that 0 is NoBranch
	found      [Deadlock + 1]int       // how many branches have each landing
	ends       [thread.SMinus + 1]bool // by kind: whether such an end has been found
	taken      []BranchID              // in the order in which the recorded run first takes them
	working    *thread.Working
	addedSteps int64 // how many of the program's recorded steps addMoment has had
}

// newUncovered returns what is known of a thread before the first step.
func newUncovered(p model.Program, start step.Moment) Uncovered {
	u := Uncovered{
		program:  p,
		branches: []Branch{{Parent: NoBranch, Prev: NoBranch, Next: NoBranch}},
		stateAt:  make([]BranchID, p.Len()),
		taken:    []BranchID{root},
		working:  thread.NewWorking(p),
	}
	u.found[Open] = 1
	u.land(root, &start)
	return u
}

// Len returns the number of branches. They are numbered in the order in which they appeared.
func (u *Uncovered) Len() int { return len(u.branches) }

// Working returns the equations for the positions that the runs have reached. Do not add to them.
func (u *Uncovered) Working() *thread.Working { return u.working }

// Branch returns a branch.
func (u *Uncovered) Branch(id BranchID) Branch { return u.branches[id] }

// Child returns the branch that follows a reply to a state. Unless id is a [NewState], the result means nothing.
func (u *Uncovered) Child(id BranchID, reply bool) BranchID {
	child := u.branches[id].child
	if !reply && u.branches[child].Side == OnTrue {
		child++
	}
	return child
}

// States returns the number of states found, with each kind of end counted once.
func (u *Uncovered) States() int {
	states := u.found[NewState]
	for _, isFound := range u.ends {
		if isFound {
			states++
		}
	}
	return states
}

// Complete reports whether every branch has been taken.
func (u *Uncovered) Complete() bool { return u.found[Open] == 0 }

// OpenBranches counts the branches that no run has followed all the way.
func (u *Uncovered) OpenBranches() int { return u.found[Open] }

// At returns the state that is due at a moment or, during jumps and at the end, the branch being followed.
func (u *Uncovered) At(m step.Moment) BranchID {
	if u.program.At(m.Index).IsAction() {
		return u.StateAt(m.Index)
	}
	return u.following(&m)
}

// Taken reports whether the run has taken a branch by a moment.
func (u *Uncovered) Taken(id BranchID, m step.Moment) bool { return u.branches[id].takenAt <= m.Step }

// StateAt returns the state of the action at an index, or NoBranch if no run has come there.
func (u *Uncovered) StateAt(index int) BranchID { return u.stateAt[index] - 1 }

// following returns the branch that the last action before a moment has put the run on.
func (u *Uncovered) following(m *step.Moment) BranchID {
	index, reply := m.LastAction()
	if index < 0 {
		return root
	}
	return u.Child(u.StateAt(index), reply)
}

// addMoment marks the branch that the recorded run is on after a step as taken, and closes it if the run has reached
// its end. A step that comes again is ignored. None may be left out: an action gets its state from the moment before
// it, and without that state following panics. from is the index of the step's instruction.
func (u *Uncovered) addMoment(m *step.Moment, from int) {
	if m.Step <= u.addedSteps {
		return
	}
	u.addedSteps = m.Step

	id := u.following(m)
	b := &u.branches[id]
	if b.takenAt == never {
		b.takenAt = m.Step
		u.taken = append(u.taken, id)
	}
	if b.Landing == Open { // on any other branch, each position has been reached before
		_, reply := m.LastAction()
		u.working.Reach(int64(from) + 1 + u.program.At(from).Advance(reply))
		u.land(id, m)
	}
}

// cut forgets that the run took anything after so many of the program's steps. What it found there stays.
func (u *Uncovered) cut(steps int64) {
	u.addedSteps = steps

	// The root is taken at step 0, so this stops there at the latest.
	for {
		last := len(u.taken) - 1
		b := &u.branches[u.taken[last]]
		if b.takenAt <= steps {
			return
		}
		b.takenAt = never
		u.taken = u.taken[:last]
	}
}

// land records where an open branch leads, given a moment at which the run is on it. During the branch's jumps it does
// nothing.
func (u *Uncovered) land(id BranchID, m *step.Moment) {
	landing := u.landingAt(m)
	if landing == Open {
		return
	}
	u.found[Open]--
	u.found[landing]++
	u.branches[id].Landing = landing
	u.branches[id].Index = int32(m.Index)

	switch landing {
	case NewState:
		u.addState(id, m.Index)
	case KnownState:
		u.branches[u.StateAt(m.Index)].Shared = true
	default:
		end := thread.End(u.program.At(m.Index))
		u.ends[end.Kind] = true
	}
}

// landingAt says what a run has arrived at. It is Open during jumps.
func (u *Uncovered) landingAt(m *step.Moment) Landing {
	switch {
	case m.Ending == model.Terminated:
		return Termination
	case m.Ending.IsDeadlock():
		return Deadlock
	case !u.program.At(m.Index).IsAction():
		return Open
	case u.StateAt(m.Index) != NoBranch:
		return KnownState
	}
	return NewState
}

// addState makes a branch the state of the action at an index, with an open branch for each way on.
func (u *Uncovered) addState(id BranchID, index int) {
	u.stateAt[index] = id + 1
	u.branches[id].child = BranchID(len(u.branches))
	if !u.program.At(index).IsTest() {
		u.addBranch(id, id, Onward)
		return
	}
	onTrue := u.addBranch(id, id, OnTrue)
	u.addBranch(id, onTrue, OnFalse)
}

// addBranch adds an open branch to a state, to be read after prev.
func (u *Uncovered) addBranch(parent, prev BranchID, side Side) BranchID {
	above := u.branches[parent]
	b := Branch{
		Side:    side,
		Index:   int32(u.program.Next(int(above.Index), side != OnFalse)),
		Level:   above.Level + 1,
		Depth:   above.Depth,
		Turns:   above.Turns,
		Parent:  parent,
		Prev:    prev,
		Next:    u.branches[prev].Next,
		takenAt: never,
	}
	if side != Onward {
		b.Depth++
		b.Turns <<= 1
	}
	if side == OnTrue {
		b.Turns |= 1
	}

	id := BranchID(len(u.branches))
	u.branches = append(u.branches, b)
	u.found[Open]++

	u.branches[prev].Next = id
	if b.Next != NoBranch {
		u.branches[b.Next].Prev = id
	}
	return id
}
