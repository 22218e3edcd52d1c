package mode

import (
	"image"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A Stage is the little that all modes share.
type Stage struct {
	// The root keeps these.
	Theme   canvas.Theme
	Dialect notation.Dialect // of the lines that are typed in a derivation
	Front   Mode             // the mode that fills the screen
	Prompt  Prompt           // or nil
	Busy    int              // how many background jobs are taking long enough for the spinner

	// The desk keeps these.
	Docs    []*document.Document // one, or one for each program that has a text of its own
	Doc     *document.Document   // the one that is edited and saved just now; nil until one is opened
	Session *session.Session     // nil until the documents have held a program
	Problem *notation.Diagnostic // why they are no program just now, or nil
	Faulty  *document.Document   // the document that has the Problem
	Seed    uint64

	InLesson bool // whether a lesson is being played; its player keeps this

	// These are the user's own, and stay until krdbg ends, so that leaving one loses no step.
	Derivations []*document.Derivation

	// These outlast the documents. Otherwise opening the next one would show an answer that the user wants hidden.
	AnswersHidden bool
	CommentHidden bool
}

// Typing reports whether keys are text just now.
func (s *Stage) Typing() bool {
	if s.Prompt != nil {
		return true
	}
	front, ok := s.Front.(Typable)
	return ok && front.TakesText()
}

// WhileInFront is [Background] for a job on behalf of the mode that is in front.
// What the job returns is dropped if another mode is in front by then.
func (s *Stage) WhileInFront(job func() Then) Request {
	front := s.Front
	return Background(func() Then {
		then := job()
		return func() Request {
			if s.Front != front {
				return nil
			}
			return then
		}
	})
}

// Room returns the room for a pane of some size, frame included.
func (s *Stage) Room(width, height int) pane.Room {
	return pane.Room{Width: width, Height: height, Hidden: s.AnswersHidden, Theme: &s.Theme}
}

// Uncaptioned returns about the size that a mode would have without a lesson's caption. A mode chooses its look by
// that, so that a screen is large or small whether or not a lesson plays on it.
func (s *Stage) Uncaptioned(size image.Point) image.Point {
	const usualRows = 5
	if s.InLesson {
		size.Y += usualRows
	}
	return size
}
