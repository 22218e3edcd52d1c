// Package runflags has the flags that say how programs run, apart from where they are written: on a command line, or
// in a lesson.
//
// replies.go has those that give replies and turns, and services.go those that give a starting state.
// check.go refuses flags that do not fit the programs.
package runflags
