// Package mode holds what can fill the screen: debugging, comparing, editing,
// picking, deriving and help. A mode arranges panes and turns keys into moves.
// For anything outside itself it returns a [Request].
package mode

import (
	"fmt"
	"image"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Mode fills the screen above the last line, and takes the keys.
type Mode interface {
	Press(msg tea.KeyMsg, size image.Point) Request
	View(size image.Point) []canvas.Line
	Hints() []keys.Hint
}

// A Pointable mode takes the mouse itself. For the others the wheel is the keys up and down.
type Pointable interface {
	Point(p Pointer, size image.Point) Request
}

// A Pannable mode has pictures that the mouse can move.
type Pannable interface {
	Pan(at, by, size image.Point)
}

// A Typable mode may take keys for text.
type Typable interface{ TakesText() bool }

// A Prompt is a question on the last line.
type Prompt interface {
	Press(tea.KeyMsg) (then Then, over bool)
	View(width int) canvas.Line
}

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
	Front  Mode
	Prompt Prompt // takes the keys while it asks
	Busy   int    // jobs in the background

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
	if front, ok := s.Front.(Typable); ok && front.TakesText() {
		return true
	}
	return s.Prompt != nil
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

// Describe puts a message about the text on one line.
func Describe(d notation.Diagnostic) string {
	return strings.TrimSpace(fmt.Sprintf("%d:%d: %s. %s", d.Line, d.Column, d.Cause, d.Mend))
}
