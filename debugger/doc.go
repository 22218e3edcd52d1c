// Package debugger executes K_r programs step by step, forwards and backwards,
// and keeps the part of their threads that the runs have uncovered.
//
// A program ends on reaching !, #0 or its end, or on coming back to a jump with no action in between.
// A run that need not go back is a [Plan] (plan.go). All else here is about runs that do.
//
// # A timeline
//
// A [Timeline] is a recorded run of one program, of a system, or of two programs in step (timeline.go).
// It has two points of interest. At the end of the record stands a [parallel.Runner], and only there is
// an action ever performed. The present lies at the end or before it. A step from the end lengthens the
// record, and a step from before it only replays what is recorded (present.go). To do anything else in
// the past, such as to give another reply, starts a new future: the record is cut off at the present.
//
// The record holds a run's choices and little else, since the rest can be worked out again:
//
//	history.go      for each program its replies, and checkpoints from which to replay them
//	record.go       whose turn it was
//	own_actions.go  what the user did to the state
//	bookmark.go     a point in the record, and how it is moved
//	preload.go      a record from given choices, and the choices of a record
//
// The services' state keeps its own past. What the record says is read as an [Entry] for each action
// (entries.go), with what came of it (effects.go), and as the round of an endless loop (repeating.go).
//
// # A cursor for each program
//
// A [Debugger] is one program's cursor on a timeline (debugger.go). [New] makes both for a single program.
// A Debugger counts the steps of its own program, and a Timeline those of all; [Debugger.When] converts.
// Through a cursor one sets toggles (replies.go, actions.go), breakpoints (breakpoints.go), and watches
// and conditions (watches.go).
//
// In a system the programs take turns, and a turn is an action and the jumps after it. Two programs in
// step each have a state of their own, and do together whatever can be seen.
//
// # Moves as one loop
//
// Every move that looks for a place to stop is one loop with another goal: a function that is asked after
// each step. There is a loop for each direction (forward_loop.go, back_loop.go). The moves are in forward.go,
// back.go and rounds.go, and the stops that they share in stops.go.
//
// A move that may take long has a budget of steps or, forwards with several programs, of turns. It returns
// [step.Paused] when that is spent, and goes on when called again. It returns [step.Arrived] when it has got
// where it was meant to, and otherwise the [step.Stop] that says why it stopped sooner.
//
// # What is uncovered
//
// Each step that the present takes may show more of a program's thread, which is an [Uncovered] (uncovered.go),
// and of a system's configurations, which are a [Visited] (visited.go). Both outlast going back and restarting.
// [Debugger.Explore] steers the run to what they lack (explore.go, explore_system.go).
package debugger
