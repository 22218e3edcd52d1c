package mode

import (
	"os/exec"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// A Request is a message to the root. It is carried out before the next key,
// which a Bubble Tea command would not be. It is nil for nothing.
type Request interface{ isRequest() }

// A Then is what comes next. It runs where keys are handled, and may be a request itself.
type Then func() Request

// The root itself does what follows.

// All is several requests, in order.
type All []Request

// Say shows a notice until the next key.
type Say string

// Complain is Say for what went wrong.
type Complain string

// Switch puts another mode in front.
type Switch struct{ To Mode }

// Ask puts a question on the last line.
type Ask struct{ Prompt Prompt }

// Pass hands on a key that a mode has no use for. The root has the keys that all modes share.
type Pass tea.KeyMsg

// Exit ends the program. Unsaved edits are rescued.
type Exit struct{}

// Replay presses keys.
type Replay []tea.KeyMsg

// Background runs on another goroutine, with a sign of work if it takes long.
type Background func() Then

// Await is Background for waiting, with no sign.
type Await func() Then

// Later goes on after a delay.
type Later struct {
	Delay time.Duration
	Then  Then
}

// Execute hands the terminal to another program.
type Execute struct {
	Command *exec.Cmd
	Then    func(error) Request
}

func (Then) isRequest()       {}
func (All) isRequest()        {}
func (Say) isRequest()        {}
func (Complain) isRequest()   {}
func (Switch) isRequest()     {}
func (Replay) isRequest()     {}
func (Exit) isRequest()       {}
func (Background) isRequest() {}
func (Await) isRequest()      {}
func (Later) isRequest()      {}
func (Execute) isRequest()    {}
func (Ask) isRequest()        {}
func (Pass) isRequest()       {}
