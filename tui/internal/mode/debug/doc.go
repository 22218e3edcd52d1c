// Package debug is the main screen. It shows the stage's session, and turns keys into moves through its run.
//
// A session is a single program, a system or a compared pair. [Screen.kind] is the one place that asks which,
// and all that differs is a method of the kind that it returns: see kind.go, and then single.go, system.go and pair.go.
//
// What is shown:
//
//   - panes.go names the panes, and lineup.go lists those that a session has and moves the focus among them.
//   - designs.go says which panes each kind shows, and placement.go has package layout place them.
//     group.go shares a place among the panes of several programs.
//   - shown.go is for a screen with just the panes that were named.
//   - view.go draws the result, status.go the line above it, and hints.go the line below.
//     system_labels.go says round each program of a system what it waits for.
//   - explain.go tells the help what is in sight.
//
// What the user does:
//
//   - keys.go and mouse.go take the input, and pane_requests.go does what a pane asks in answer to it.
//   - moves.go runs each move a slice at a time, play.go steps by itself, and remarks.go says why a move has stopped.
//   - prompts.go has the prompts, and forms.go derives or debugs a canonical form.
//     context.go opens two programs in the context that parts them.
package debug
