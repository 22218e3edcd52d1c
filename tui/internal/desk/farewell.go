package desk

import (
	"cmp"
	"regexp"
	"strings"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
)

// Rescue keeps a copy of unsaved edits, which may be nil, and returns what to print about that.
func Rescue(unsaved *string) string {
	if unsaved == nil {
		return ""
	}
	path, err := document.Keep(*unsaved)
	if err == nil {
		return "Your unsaved edits are in " + notation.Printable(path) + "\n"
	}
	var words strings.Builder
	for row := range strings.SplitSeq("Your unsaved edits:\n"+*unsaved, "\n") {
		words.WriteString(notation.Printable(row) + "\n")
	}
	return words.String()
}

// Farewell returns what to print once the screen is gone.
func (d *Desk) Farewell() string {
	if d.Close(); d.stage.Doc == nil {
		return ""
	}
	var copies []string
	for _, o := range d.outings {
		if o.watcher != nil {
			o.watcher.Close()
		}
		if o.isCopy {
			copies = append(copies, "The copy that your editor got is still in "+notation.Printable(o.path)+"\n")
		}
	}
	words := strings.Join(copies, "")
	if command := d.replayCommand(); command != "" {
		words += "To replay this run:\n  " + command + "\n"
	}
	return words
}

// shortCommand is the length of the longest command worth printing.
const shortCommand = 160

// replayCommand returns the command that opens the recorded run again, or "" if there is no short one.
func (d *Desk) replayCommand() string {
	s, doc := cmp.Or(d.debug.Form(), d.stage.Session), d.stage.Doc
	if s == nil || s.Executor.Recorded().Tests == 0 || s.Executor.Recorded().Tests > shortCommand {
		return ""
	}
	command := "krdbg "
	switch asOpened := d.debug.Form() == nil && !doc.Dirty() && d.stage.Problem == nil; {
	case asOpened && doc.Sample() != "":
		command += "--sample " + doc.Sample()
	case asOpened && doc.Path() != "" && !strings.HasPrefix(doc.Path(), "-"):
		if command += shellWord(doc.Path()); s.View.Source.Padding > 0 {
			command += " --pgla"
		}
	case s.Executor.Program().Len() < shortCommand:
		command += "-e " + shellWord(s.Executor.Program().String())
	default:
		return ""
	}
	var replies debugger.Script
	for e := range s.Executor.Trace(0) {
		if e.Instruction.IsTest() {
			replies = append(replies, e.Reply)
		}
		if int64(len(replies)) == s.Executor.Recorded().Tests {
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
