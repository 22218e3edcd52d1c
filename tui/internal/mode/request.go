package mode

import (
	"fmt"
	"os/exec"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/session"
)

// A Request is a message to the root. It is carried out before the next key,
// which a Bubble Tea command would not be. It is nil for nothing.
type Request interface{ isRequest() }

// A Then is a continuation: a function that returns the next request. It runs on the goroutine that handles keys, so it
// may touch the stage and the modes. As a request, it is called when its turn comes. A nil one does nothing.
type Then func() Request

// All is several requests, in order.
type All []Request

// Say shows a notice until the next key.
type Say string

// Complain is Say for what went wrong.
type Complain string

// Hush takes the notice away. Otherwise an error stays until the next key, with any later notice after it.
type Hush struct{}

// Switch puts another mode in front.
type Switch struct{ To Mode }

// Ask puts a question on the last line.
type Ask struct{ Prompt Prompt }

// Pass hands a key that a mode has no use for to the root, which handles the keys that all modes share.
type Pass tea.KeyMsg

// Replay handles keys as if they were pressed now.
type Replay []tea.KeyMsg

// ShowCourse lists the lessons of the course.
type ShowCourse struct{}

// Exit ends the program with no question. Unsaved edits are rescued.
type Exit struct{}

// Background runs on another goroutine, with a spinner if it takes long.
// It must not touch the stage or the modes: only the Then that it returns may.
type Background func() Then

// Await is Background for a job that only waits, and so gets no spinner.
type Await func() Then

// Later calls Then after a delay. Even with no delay, it lets the keys that have come be handled first.
type Later struct {
	Delay time.Duration
	Then  Then
}

// Execute hands the terminal to another program, and goes on when that has ended.
type Execute struct {
	Command *exec.Cmd
	Then    func(error) Request
}

func (Then) isRequest()       {}
func (All) isRequest()        {}
func (Say) isRequest()        {}
func (Complain) isRequest()   {}
func (Hush) isRequest()       {}
func (Switch) isRequest()     {}
func (Ask) isRequest()        {}
func (Pass) isRequest()       {}
func (Replay) isRequest()     {}
func (ShowCourse) isRequest() {}
func (Exit) isRequest()       {}
func (Background) isRequest() {}
func (Await) isRequest()      {}
func (Later) isRequest()      {}
func (Execute) isRequest()    {}

// Just returns a Then that has nothing to do but make a request.
func Just(r Request) Then {
	return func() Request { return r }
}

// Study returns a request that runs the jobs of [session.Session.Study] in the background, and stores their results.
func Study(s *session.Session) Request {
	var all All
	for _, job := range s.Study() {
		all = append(all, Background(func() Then {
			keep := job()
			return func() Request {
				keep()
				return nil
			}
		}))
	}
	return all
}

// Describe puts a message about the text on one line, as a notice needs it.
func Describe(d notation.Diagnostic) string {
	return strings.TrimSpace(fmt.Sprintf("%d:%d: %s. %s", d.Line, d.Column, d.Cause, d.Mend))
}
