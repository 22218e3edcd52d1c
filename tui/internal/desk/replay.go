package desk

import (
	"cmp"
	"slices"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/session"
)

// longestCommand is the length of the longest command worth printing.
const longestCommand = 240

// replayCommand returns the command that opens the recorded run again.
// It returns "" if there is no short one, or nothing in the run that is worth replaying.
func (d *Desk) replayCommand() string {
	s := cmp.Or(d.screen.Aside(), d.stage.Session)
	if s == nil || s.Timeline.InStep() {
		return ""
	}
	t := s.Timeline
	schedule, replies, ok := t.Choices(longestCommand)
	if !ok {
		return ""
	}
	dependsOnMoreThanReplies := s.Executor().InUse() || t.IsSystem()
	hasStarted := t.Progress(t.Recorded()) > 0
	if len(replies) == 0 && (!dependsOnMoreThanReplies || !hasStarted) {
		return ""
	}
	texts, whole := d.textArgs(s)
	if texts == nil {
		return ""
	}

	args := slices.Concat([]string{"krdbg"}, texts, d.notationArgs(s), d.serviceArgs(s, whole))
	if t.IsSystem() {
		args = append(args, "--schedule", schedule.Format(len(s.Views)))
	}
	if len(replies) > 0 {
		args = append(args, "--replies", replies.String())
	}
	command := load.Command(args...)
	if len(command) > longestCommand || words.Printable(command) != command {
		return ""
	}
	return command
}

// textArgs returns the arguments that give a session's programs, or nil if no short ones do.
// whole is whether they give the text with its comments, and so with any flags that the text sets for itself.
func (d *Desk) textArgs(s *session.Session) (args []string, whole bool) {
	for _, doc := range d.stage.Docs {
		var ofDoc []string
		ofDoc, whole = d.documentArgs(doc, s)
		if ofDoc == nil {
			return nil, false
		}
		args = append(args, ofDoc...)
	}
	if len(d.stage.Docs) > 1 {
		args = append(args, "--parallel")
	}
	return args, whole
}

// documentArgs is textArgs for one document. It gives the name of the sample or the file if that holds the program
// being run, and otherwise spells the program out with -e.
func (d *Desk) documentArgs(doc *document.Document, s *session.Session) (args []string, whole bool) {
	v := s.View()
	isStored := v.Source != nil && !doc.Dirty() && d.stage.Problem == nil
	switch {
	case isStored && doc.Sample() != "":
		return []string{"--sample", doc.Sample()}, true
	case isStored && doc.Path() != "" && !strings.HasPrefix(doc.Path(), "-"):
		if v.Source.Padding > 0 {
			return []string{doc.Path(), "--pgla"}, true
		}
		return []string{doc.Path()}, true
	case v.Run.Program().Len() > longestCommand:
		return nil, false
	case s.Timeline.IsSystem() && d.stage.Problem != nil: // only its text could give it, and that has changed
		return nil, false
	case s.Timeline.IsSystem():
		return []string{"-e", strings.TrimSpace(doc.Content())}, true
	case v.IsHigher():
		return []string{"-e", v.Source.Higher.String()}, false
	}
	return []string{"-e", v.Run.Program().String()}, false
}

// notationArgs returns the --notation flag for a single program's higher notation, or for the notation that was asked
// for all programs of a system. It returns nil if there is none.
func (d *Desk) notationArgs(s *session.Session) []string {
	var name string
	switch v := s.View(); {
	case s.Timeline.IsSystem():
		name = d.plan.Programs[0].Language.String()
	case v.IsHigher():
		name = v.Source.Notation().String()
	}
	if name == "" {
		return nil
	}
	return []string{"--notation", name}
}

// serviceArgs returns the flags that turn the services on or off, where the texts would not by themselves, and that
// give their starting state.
func (d *Desk) serviceArgs(s *session.Session, wholeTexts bool) []string {
	v := s.View()
	opened := d.plan.Programs[0]
	onByDefault := v.IsHigher() || s.Timeline.IsSystem()
	if !v.Run.InUse() {
		if onByDefault || wholeTexts && opened.Use == notation.UseNever {
			return []string{"--use=false"}
		}
		return nil
	}

	settings := opened.Setup.Settings
	if !wholeTexts {
		settings = slices.Concat(v.Source.State, settings)
	}
	args := stateArgs(settings)
	for _, init := range opened.Setup.Inits {
		args = append(args, "--init", init.Text.Name)
	}
	// Either of those flags implies --use.
	if len(args) == 0 && (!onByDefault || opened.Use == notation.UseAlways) {
		return []string{"--use"}
	}
	return args
}

// stateArgs returns a --state flag for the last setting of each name.
func stateArgs(settings []service.Setting) []string {
	var args []string
	for i, setting := range settings {
		overrides := func(later service.Setting) bool { return later.Name() == setting.Name() }
		if !slices.ContainsFunc(settings[i+1:], overrides) {
			args = append(args, "--state", setting.String())
		}
	}
	return args
}
