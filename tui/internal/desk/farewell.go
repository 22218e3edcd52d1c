package desk

import (
	"cmp"
	"os"
	"regexp"
	"slices"
	"strings"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/session"
)

// Rescue keeps a copy of unsaved edits, which may be nil, and returns what to print about that.
func Rescue(unsaved *document.Unsaved) string {
	if unsaved == nil {
		return ""
	}
	path, err := unsaved.Rescue()
	if err == nil {
		return "Your unsaved edits are in " + notation.Printable(path) + "\n"
	}
	var words strings.Builder
	for row := range strings.SplitSeq("Your unsaved edits:\n"+unsaved.Content, "\n") {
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
		if text, err := document.Read(o.path); o.isCopy && o.answered && err == nil && text.Content == o.before {
			_ = os.Remove(o.path)
		} else if o.isCopy {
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
const shortCommand = 240

// replayCommand returns the command that opens the recorded run again, or "" if there is no short one.
func (d *Desk) replayCommand() string {
	s := cmp.Or(d.debug.Form(), d.stage.Session)
	if s == nil {
		return ""
	}
	replies, ok := askedReplies(s.Executor)
	program := d.programWords(s)
	if !ok || program == nil || len(replies) == 0 && (!s.Executor.InUse() || s.Executor.Recorded().Step == 0) {
		return ""
	}
	words := append([]string{"krdbg"}, program...)
	if len(replies) > 0 {
		words = append(words, "--replies", replies.String())
	}
	for i, word := range words {
		words[i] = shellWord(word)
	}
	if command := strings.Join(words, " "); len(command) <= shortCommand && notation.Printable(command) == command {
		return command
	}
	return ""
}

// askedReplies returns the replies of the recorded run that no service gave, unless they are too many to look for.
func askedReplies(run *debugger.Debugger) (replies debugger.Script, ok bool) {
	const mostActions = 10_000_000
	if len(run.Tested()) == 0 {
		return nil, true
	}
	for e := range run.Trace(0) {
		if e.Tests == run.Recorded().Tests {
			break
		} else if e.Actions > mostActions || len(replies) > shortCommand {
			return nil, false
		}
		if e.Instruction.IsTest() && !run.Answers(e.Index) {
			replies = append(replies, e.Reply)
		}
	}
	return replies, true
}

// programWords returns the arguments that give a session's program, notation and starting state, or nil if they would be long.
func (d *Desk) programWords(s *session.Session) []string {
	doc, source, settings := d.stage.Doc, s.View.Source, d.setup.Settings
	var words []string
	asOpened := source != nil && !doc.Dirty() && d.stage.Problem == nil
	switch {
	case asOpened && doc.Sample() != "":
		words = []string{"--sample", doc.Sample()}
	case asOpened && doc.Path() != "" && !strings.HasPrefix(doc.Path(), "-"):
		if words = []string{doc.Path()}; source.Padding > 0 {
			words = append(words, "--pgla")
		}
	case s.Executor.Program().Len() > shortCommand:
		return nil
	case s.View.IsHigher():
		words, asOpened = []string{"-e", source.Higher.String()}, false
	default:
		words, asOpened = []string{"-e", s.Executor.Program().String()}, false
	}
	if s.View.IsHigher() {
		words = append(words, "--notation", source.Notation().String())
	}
	if !s.Executor.InUse() {
		if s.View.IsHigher() || asOpened && d.options.Use == notation.UseNever {
			words = append(words, "--use=false")
		}
		return words
	}
	if !asOpened {
		settings = slices.Concat(source.State, settings)
	}
	for i, setting := range settings {
		if !slices.ContainsFunc(settings[i+1:], func(later service.Setting) bool { return later.Name() == setting.Name() }) {
			words = append(words, "--state", setting.String())
		}
	}
	for _, init := range d.setup.Inits {
		words = append(words, "--init", init.Text.Name)
	}
	if len(settings)+len(d.setup.Inits) == 0 && (!s.View.IsHigher() || d.options.Use == notation.UseAlways) {
		words = append(words, "--use")
	}
	return words
}

var plainWord = regexp.MustCompile(`^[\w./:=,-]+$`)

func shellWord(s string) string {
	if plainWord.MatchString(s) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}
