// Package recorder makes a lesson by playing: it adds the moment that the debugger shows to a file, as a beat.
//
// This file asks the questions, and write.go finds the text that opens as the moment was.
package recorder

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"path/filepath"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/moment"
	"krdbg/internal/words"
	"krdbg/tui/internal/caption"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/session"
)

// A Recorder adds beats to one lesson.
type Recorder struct {
	stage *mode.Stage
	desk  *desk.Desk
	path  string // of the lesson, or "" until a beat has been added to it
	draft string // a caption that was typed, but is in no lesson yet
}

// New returns a recorder that has yet to ask for its file.
func New(stage *mode.Stage, d *desk.Desk) *Recorder { return &Recorder{stage: stage, desk: d} }

// A take is a moment that is to be added, and how to tell that a beat opens at it.
type take struct {
	lesson.Snapshot
	outline    string
	uncovered  uint64
	isExplored bool
}

// Start asks for a caption, and adds the moment that the mode in front shows. That mode has some size.
func (r *Recorder) Start(size image.Point) mode.Request {
	t, err := r.take(size)
	if err == nil {
		err = t.checkNamed()
	}
	if err != nil {
		return mode.Complain("This cannot be a beat: " + document.Explain(err))
	}
	withCaption := func(text string) (mode.Request, error) { return r.takeCaption(t, text) }
	return prompt.Ask(prompt.Question{Text: "Caption:", Draft: r.draft, Take: withCaption})
}

func (r *Recorder) take(size image.Point) (*take, error) {
	screen, isDebugger := r.stage.Front.(*debug.Screen)
	goal, steps, isDerivation := derivation.ShownBy(r.stage.Front)
	switch {
	case isDerivation && !goal.IsUsual:
		return nil, errors.New("only the derivation of second-min, or of A = B, has a flag")
	case !isDebugger && !isDerivation:
		return nil, errors.New("no flag names this screen")
	}

	s, subject, err := r.desk.Subject()
	if err != nil {
		return nil, err
	}
	t := &take{Snapshot: lesson.Snapshot{Name: r.sceneName(s), Subject: subject, Hide: r.stage.AnswersHidden}}
	if isDerivation {
		t.Show = moment.Panes{moment.Derivation}
		t.Run = moment.Run{Seed: r.stage.Seed, At: moment.At{Kind: moment.Counted, Steps: int64(steps)}}
		return t, nil
	}

	t.Show = screen.Named(size)
	t.outline = s.Outline()
	t.uncovered = s.Uncovered()
	t.isExplored = s.IsExplored() && !s.Timeline.InStep()
	t.Run, err = s.Name()
	return t, err
}

func (r *Recorder) sceneName(s *session.Session) string {
	if s.Timeline.InStep() {
		return "Two programs"
	}
	doc := r.stage.Doc
	_, file := filepath.Split(doc.Path())
	return words.Printable(cmp.Or(doc.Sample(), file, "A program"))
}

func (r *Recorder) takeCaption(t *take, text string) (mode.Request, error) {
	text = strings.TrimSpace(text)
	asTyped := lesson.Caption{{Text: lesson.Phrase{{Text: text}}}}
	switch {
	case text == "":
		return nil, fault.New("a beat needs a caption", "Type a sentence or two")
	case len(caption.Rows(asTyped, caption.UsualWidth, &r.stage.Theme)) > caption.MostRows:
		return nil, fmt.Errorf("that is too long for 80×24, where a caption has %d rows", caption.MostRows)
	}

	r.draft = text
	if r.path == "" {
		return r.askFile(t), nil
	}
	added, err := r.add(t, r.path)
	if err != nil {
		complaint := mode.Complain(words.Capital(document.Explain(err)))
		return mode.All{complaint, r.askFile(t)}, nil
	}
	return added, nil
}

func (r *Recorder) askFile(t *take) mode.Request {
	addTo := func(name string) (mode.Request, error) {
		path := document.ExpandHome(strings.TrimSpace(name))
		switch {
		case path == "":
			return nil, fault.New("the lesson needs a file", "Name a new one, such as mine.md, or one to add to")
		case filepath.Ext(path) == "":
			path += ".md"
		}
		return r.add(t, path)
	}
	return prompt.Ask(prompt.Question{Text: "Lesson file:", Draft: r.path, Take: addTo})
}

// add adds a moment to the lesson at a path, with the caption that was last typed.
func (r *Recorder) add(t *take, path string) (mode.Request, error) {
	l, hasThread, err := t.addTo(path, r.draft)
	if err != nil {
		return nil, fmt.Errorf("could not add to %s: %w", path, err)
	}
	r.path = path
	r.draft = ""

	last := l.Last()
	news := fmt.Sprintf("Added to %s, as beat %d of scene %d.", path, last.Beat+1, last.Scene+1)
	if !hasThread {
		news += " Its thread so far will have only what the scene's beats uncover."
	}
	return mode.Say(news), nil
}
