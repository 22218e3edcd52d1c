// Package tui is krdbg's screen: a Bubble Tea program round the executor. [Open] shows it,
// [Derive] shows just the part on which the user derives by hand, and [Teach] plays a lesson on it.
//
// The package itself owns the terminal, and carries out what the modes ask. They are in its internal packages.
//
//   - tui.go opens the screen, and colour.go serves the commands that print without one.
//   - app.go has the root model. input.go routes keys and the mouse to the mode in front,
//     requests.go carries out what that returns, and frame.go draws that mode and the line below it.
//   - terminal.go sets the terminal up and restores it, signals.go decides what a signal does,
//     and lend.go gives the terminal to another program for a while. What differs between
//     systems is in terminal_unix.go, jobcontrol_unix.go and terminal_other.go.
package tui
