package desk

import (
	"cmp"
	"slices"
	"strings"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/session"
)

// shortCommand is the length of the longest command worth printing.
const shortCommand = 240

// replayCommand returns the command that opens the recorded run again, or "" if there is no short one.
func (d *Desk) replayCommand() string {
	s := cmp.Or(d.debug.Form(), d.stage.Session)
	if s == nil || s.Timeline.InStep() {
		return ""
	}
	t, words := s.Timeline, []string{"krdbg"}
	schedule, replies, ok := t.Choices(shortCommand)
	program := d.programWords(s)
	if !ok || program == nil || len(replies) == 0 && (!s.Executor().InUse() && !t.IsSystem() || t.Progress(t.Recorded()) == 0) {
		return ""
	}
	if words = append(words, program...); t.IsSystem() {
		words = append(words, "--schedule", schedule.Format(len(s.Views)))
	}
	if len(replies) > 0 {
		words = append(words, "--replies", replies.String())
	}
	if command := load.Command(words...); len(command) <= shortCommand && notation.Printable(command) == command {
		return command
	}
	return ""
}

// programWords returns the arguments that give a session's program, notation and starting state, or nil if they would be long.
func (d *Desk) programWords(s *session.Session) []string {
	v, setup, asked := s.View(), d.plan.Programs[0].Setup, d.plan.Programs[0].Use
	words, asOpened := d.textWords(s)
	settings, inUse, usual := setup.Settings, v.Run.InUse(), v.IsHigher() || s.Timeline.IsSystem()
	switch {
	case words == nil:
		return nil
	case !inUse && (usual || asOpened && asked == notation.UseNever):
		return append(words, "--use=false")
	case !inUse:
		return words
	case !asOpened:
		settings = slices.Concat(v.Source.State, settings)
	}
	for i, setting := range settings {
		if !slices.ContainsFunc(settings[i+1:], func(later service.Setting) bool { return later.Name() == setting.Name() }) {
			words = append(words, "--state", setting.String())
		}
	}
	for _, init := range setup.Inits {
		words = append(words, "--init", init.Text.Name)
	}
	if len(settings)+len(setup.Inits) == 0 && (!usual || asked == notation.UseAlways) {
		words = append(words, "--use")
	}
	return words
}

// textWords names each document or else spells it out, with its notation. It reports whether the texts are as they were read.
func (d *Desk) textWords(s *session.Session) (words []string, asOpened bool) {
	v := s.View()
	for _, doc := range d.stage.Docs {
		asOpened = v.Source != nil && !doc.Dirty() && d.stage.Problem == nil
		switch {
		case asOpened && doc.Sample() != "":
			words = append(words, "--sample", doc.Sample())
		case asOpened && doc.Path() != "" && !strings.HasPrefix(doc.Path(), "-"):
			if words = append(words, doc.Path()); v.Source.Padding > 0 {
				words = append(words, "--pgla")
			}
		case v.Run.Program().Len() > shortCommand, s.Timeline.IsSystem() && d.stage.Problem != nil:
			return nil, false
		case s.Timeline.IsSystem():
			words, asOpened = append(words, "-e", strings.TrimSpace(doc.Content())), true
		case v.IsHigher():
			words, asOpened = []string{"-e", v.Source.Higher.String()}, false
		default:
			words, asOpened = []string{"-e", v.Run.Program().String()}, false
		}
	}
	if len(d.stage.Docs) > 1 {
		words = append(words, "--parallel")
	}
	if language := d.plan.Programs[0].Language.String(); s.Timeline.IsSystem() && language != "" {
		words = append(words, "--notation", language)
	} else if v.IsHigher() && !s.Timeline.IsSystem() {
		words = append(words, "--notation", v.Source.Notation().String())
	}
	return words, asOpened
}
