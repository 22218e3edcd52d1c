package tui

import (
	"regexp"
	"strings"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/tui/internal/disk"
)

// farewell returns what to print once the screen is gone. If krdbg was stopped
// with edits neither saved nor discarded, it first keeps a copy of them.
func (a *app) farewell() string {
	if a.doc == nil {
		return ""
	}
	a.doc.unwatch()
	var words string
	if a.doc.dirty() && !a.doc.discarded {
		path, err := disk.Keep(a.doc.text.Content)
		if words = "Your unsaved edits are in " + path + "\n"; err != nil {
			words = "Your unsaved edits:\n"
			for row := range strings.SplitSeq(a.doc.text.Content, "\n") {
				words += notation.Printable(row) + "\n"
			}
		}
	}
	if command := a.replayCommand(); command != "" {
		words += "To replay this run:\n  " + command + "\n"
	}
	return words
}

// shortCommand is the length of the longest command worth printing.
const shortCommand = 160

// replayCommand returns the command that opens the recorded run again, or "" if there is no short one.
func (a *app) replayCommand() string {
	d, doc := a.debug, a.doc
	if d == nil || d.Recorded().Tests == 0 || d.Recorded().Tests > shortCommand {
		return ""
	}
	command := "krdbg "
	switch asOpened := d.original == nil && !doc.dirty() && doc.problem == nil; {
	case asOpened && doc.sample:
		command += "--sample " + doc.text.Name
	case asOpened && doc.path != "" && !strings.HasPrefix(doc.path, "-"):
		if command += shellWord(doc.path); d.source.Padding > 0 {
			command += " --pgla"
		}
	case d.Program().Len() < shortCommand:
		command += "-e " + shellWord(d.Program().String())
	default:
		return ""
	}
	var replies debugger.Script
	for e := range d.Trace(0) {
		if e.Instruction.IsTest() {
			replies = append(replies, e.Reply)
		}
		if int64(len(replies)) == d.Recorded().Tests {
			break
		}
	}
	if command += " --replies " + replies.String(); len(command) > shortCommand || notation.Printable(command) != command {
		return ""
	}
	return command
}

var plainWord = regexp.MustCompile(`^[\w./-]+$`)

func shellWord(s string) string {
	if plainWord.MatchString(s) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}
