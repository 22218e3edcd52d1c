// Package input turns a command's arguments and flags into programs. It prints nothing.
//
// In the order of the data:
//
//   - arguments*.go, cmdexe.go and wildcards.go do what a Unix shell would have, and Windows' shells do not.
//   - texts.go lists the texts that a command line names, each as an [Item], and read.go reads one.
//   - answers.go makes an item of each answer in the folders and archives among them, by way of package handin.
//   - reader.go reads items as programs and systems. For that it needs the flags in services.go and asked.go.
//   - replies.go has the flags that say how a run goes, and moment.go those that say where the screen opens.
//
// Each group of flags is a type, whose Add function or method declares them on a command.
// The types that a lesson needs too are in packages runflags and moment.
package input
