package debug

import (
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

// A kind has all that differs between a single program, a system and a pair.
type kind interface {
	// slots lists the panes of this kind that can get the focus, in the order in which they get it.
	// The first is the leading pane, which has the focus until the user moves it.
	slots(l lineup) []slot
	// lacks reports whether this kind never has a pane, even if that is named.
	lacks(sl slot) bool
	// spotOf returns where the chosen program has a pane.
	spotOf(sl slot) spot
	// focusOrder returns the spots that can have the focus, given a list of panes.
	focusOrder(slots []slot) []spot
	// threadAt returns the pane that shows a thread.
	threadAt(at spot) pane.Pane
	// design says which panes to show, and how they stand to each other.
	design(p *placement) design
	// group returns the panes that a slot stands for, before they are measured.
	group(sl slot, p *placement) group
	// prepare tells the pane at a spot what it cannot read from its view, before it is measured or drawn.
	prepare(at spot, p *placement)
	// draw draws the pane at a spot, which has been prepared.
	draw(at spot, p *placement, room pane.Room) []canvas.Line

	// status returns the status line, with its State left empty.
	status(width int) status.Line
	// next is that State while the run goes on: what a step would do.
	next() canvas.Line
	// ending is that State once the run is over.
	ending() canvas.Line

	// moveHints has the keys for moving that matter now, and otherHints those that matter less.
	moveHints() []keys.Hint
	otherHints() []keys.Hint
	// ownKeys returns the keys that only this kind has, for the help.
	ownKeys() []keys.Group

	// press handles a key that only this kind has, or that means something else to it.
	press(msg tea.KeyMsg) (r mode.Request, handled bool)
	// budget is how many steps a move may take between two looks at the keyboard.
	budget() int64
	// playStep takes one step for the player, unless that must wait.
	playStep() (stop step.Stop, taken bool)

	// unit is what the user counts a run in: "step" or "turn".
	unit() string
	// endlessRemark says that the run repeats for ever.
	endlessRemark() string
	// noToggleRemark says that there is no toggle with a number.
	noToggleRemark(number int) string
}

// kind returns the kind of the session that is shown.
// It is not stored, since an edit can turn a single program into a system.
func (s *Screen) kind() kind {
	switch {
	case s.timeline().InStep():
		return pair{s}
	case s.timeline().IsSystem():
		return system{s}
	}
	return single{s}
}
