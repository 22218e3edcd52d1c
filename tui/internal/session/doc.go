// Package session holds programs on a timeline, and the facts worked out about them.
//
//   - session.go has the [Session], plan.go makes one, and moves.go steps it by the instructions of its source.
//     seek.go takes it to the moment that it is to open at, and name.go finds the flags for the moment that it is at.
//   - view.go has the [View], which is all that a pane may read. source.go and listing.go relate it to the text.
//   - jobs.go starts the work that is too slow for a frame. That is in facts.go and check.go.
//   - situation.go says what is amiss at the present moment, with rules.go and starving.go.
//     loop.go tries what a program would do alone, and wait.go says from that what it waits for.
//   - breakpoints.go and stop_rules.go are about where a run stops.
//   - takeover.go carries a run and its breakpoints over to the next version of the text.
package session
