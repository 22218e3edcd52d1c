// Package command has krdbg's commands. Package input reads their arguments, and package output helps them print.
//
// A command is a struct of its flags, in the file of its name. Its constructor, such as newRun, holds the help and
// declares the flags, and its run method does the work. Files with its name as a prefix have the rest, such as
// run_text.go and run_json.go. debug.go is the command with no name.
//
//   - root.go lists the commands, and execute.go runs one and turns its error into an exit status.
//   - base.go has what all commands share.
//   - warnings.go, use_limits.go, explain.go, receipt.go and screen.go have what some share.
//   - help.go, help_topics.go and man.go make the help and the manual page.
package command
