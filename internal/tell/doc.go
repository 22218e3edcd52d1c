// Package tell puts into words why a run has stopped, and what a search has found. The commands,
// marking and the screen all get those words here, so they cannot drift apart.
//
//   - stop.go is for a run with no history, as in `krdbg run` and in marking.
//   - move.go is for a move in the debugger.
//   - property.go has the table of properties, and finding.go and holding.go read it.
//   - alarm.go is for a finding at the moment that the debugger comes to it.
//   - rule.go is for the steps of a derivation.
//   - programs.go names the programs of a system.
//
// What is returned may hold a user's text as it is. Whoever prints it makes it printable.
package tell
