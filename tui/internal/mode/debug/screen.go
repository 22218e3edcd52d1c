package debug

import (
	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A Screen is the debugger. It keeps nothing about the run itself, and so shows a session at whatever moment that is.
type Screen struct {
	stage *mode.Stage

	// aside is a session that is shown in place of the stage's, or nil:
	// that of a canonical form, or of two programs in a context.
	aside     *session.Session
	asideName canvas.Line

	panes          panes
	named          []slot // the only panes to show, or nil for the usual ones
	focus          spot
	focusChosen    bool // whether the user has put the focus there; otherwise it is on the pane that leads
	zoomed         bool
	threadSwapped  bool        // whether the user has swapped picture and text or, in a pair, programs and threads
	workingChosen  bool        // whether the user has asked for the working in place of the thread
	moleculeChosen bool        // whether the user has asked for the molecule in place of State
	arrangement    arrangement // the last one that was made

	move   *move // the one under way, or nil
	player player
}

// New returns the screen for the stage's session, and for each that takes its place.
func New(stage *mode.Stage) *Screen {
	return &Screen{
		stage:  stage,
		panes:  newPanes(),
		player: player{speed: usualSpeed},
	}
}

// Reset stops all work, and shows the present moment of the stage's session.
func (s *Screen) Reset() {
	s.halt()
	s.aside = nil
	s.panes.follow()
}

// showAside puts a session on the screen in place of the stage's, until [Screen.Reset].
func (s *Screen) showAside(aside *session.Session, name canvas.Line) mode.Request {
	s.Reset()
	s.aside = aside
	s.asideName = name
	return mode.Study(aside)
}

// Aside returns the session that is shown in place of the stage's, or nil.
func (s *Screen) Aside() *session.Session { return s.aside }

// session returns the session that is shown: the one aside, or else the stage's.
func (s *Screen) session() *session.Session {
	if s.aside != nil {
		return s.aside
	}
	return s.stage.Session
}

func (s *Screen) timeline() *debugger.Timeline { return s.session().Timeline }

// run, view and chosen return the chosen program's debugger, its view and its number.
func (s *Screen) run() *debugger.Debugger { return s.session().Executor() }
func (s *Screen) view() session.View      { return s.session().View() }
func (s *Screen) chosen() int             { return s.run().Number() }

// markTouched records that the user has worked with this session, so that the next version of the text takes over from
// it.
func (s *Screen) markTouched() { s.session().Touched = true }
