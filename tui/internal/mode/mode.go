// Package mode holds what can fill the screen: debugging, comparing, editing,
// picking, deriving and help. A mode arranges panes and turns keys into moves.
// For anything outside itself it returns a [Request].
package mode

import (
	"image"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Mode fills the screen above the last line, and takes the keys.
type Mode interface {
	Press(tea.KeyMsg) Request
	View(width, height int) []canvas.Line
	Hints() []keys.Hint
}

// A Pointable mode takes the mouse itself. For the others the wheel is the keys up and down.
type Pointable interface{ Point(Pointer) Request }

// A Pointer is a click, or a turn of the wheel.
type Pointer struct {
	At     image.Point
	Wheel  int           // -1, 1, or 0 for a click
	Target canvas.Target // that was clicked, or nil
}

// A Stage is the little that all modes share.
type Stage struct {
	// The root keeps these.
	Theme  canvas.Theme
	Size   image.Point // of a mode
	Front  Mode
	Prompt *Prompt // takes the keys while it asks
	Busy   int     // jobs in the background

	// The desk keeps these.
	Docs    []*document.Document // one, or one for each program that has a text of its own
	Doc     *document.Document   // that is edited and saved just now; nil until one is opened
	Faulty  *document.Document   // that has the Problem
	Session *session.Session     // nil until the document has held a program
	Problem *notation.Diagnostic // why the document is no program just now
	Seed    uint64

	// These outlast the document, or opening the next one would give an answer away.
	FormsHidden, NoComment bool
}

// Typing reports whether keys are text just now.
func (s *Stage) Typing() bool {
	switch s.Front.(type) {
	case *editor, *picker:
		return true
	}
	return s.Prompt != nil
}

// common handles the keys that all modes share, unless they take text.
func common(stage *Stage, msg tea.KeyMsg) Request {
	switch {
	case key.Matches(msg, keys.Quit):
		return Quit{}
	case key.Matches(msg, keys.Help):
		return Switch{&help{stage: stage, back: stage.Front}}
	case msg.Paste:
		return offer(msg)
	}
	return Say(keys.Unbound(msg) + " ? lists the keys.")
}

// offer asks whether to open a paste, which is never taken for keys.
func offer(paste tea.KeyMsg) Request {
	text, _ := typed(paste)
	if strings.TrimSpace(text) == "" {
		return nil
	}
	return Choose("Open the pasted text as a program?", Choice{"y", "open", func() Request { return OpenText(text) }})
}

// Study works out what is to be known of a session, in the background.
func Study(s *session.Session) Request {
	var all All
	for _, work := range s.Study() {
		all = append(all, Background(func() Then {
			keep := work()
			return func() Request {
				keep()
				return nil
			}
		}))
	}
	return all
}
