package debug

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A slot names a pane.
type slot uint8

const (
	// Each program may have one of these.
	tapePane slot = iota
	sourcePane
	threadPane
	statePane
	outputPane

	// The programs share these.
	formsPane
	tracePane
	repliesPane
	outcomesPane
	stopsPane

	// These show where there is room, and never have the focus.
	threadTextPane
	minimalPane
	moleculePane
	verdictsPane
)

func (sl slot) isOwn() bool      { return sl <= outputPane }
func (sl slot) takesFocus() bool { return sl <= stopsPane }

// tabNames has a name for each slot that takes the focus.
var tabNames = [...]string{
	tapePane:     "Tape",
	sourcePane:   "Source",
	threadPane:   "Thread",
	statePane:    "State",
	outputPane:   "Output",
	formsPane:    "Forms",
	tracePane:    "Trace",
	repliesPane:  "Replies",
	outcomesPane: "Outcomes",
	stopsPane:    "Stops",
}

// A spot is a pane of one program, or one that is shared and shows the chosen program.
type spot struct {
	slot    slot
	program int // or shared
}

const shared = -1

// IsTarget lets a click on a tab lead to its spot.
func (spot) IsTarget() {}

// panes holds the state of every pane, whether it shows or not.
type panes struct {
	own            [parallel.MaxPrograms]*ownPanes // made when they are first needed
	threadText     pane.Thread
	minimal        pane.Thread
	configurations pane.Configurations
	molecule       pane.Molecule
	forms          pane.Forms
	replies        pane.Replies
	outcomes       pane.Outcomes
	stops          pane.Stops
	threadSize     pane.ThreadSize
}

// ownPanes are those of which each program may have one.
type ownPanes struct {
	tape   pane.Tape
	source pane.Source
	thread pane.Thread
	state  pane.State
	output pane.Output
}

// newPanes returns the panes in their starting state.
func newPanes() panes {
	return panes{
		threadText: pane.Thread{Title: "As text"},
		minimal:    pane.Thread{View: pane.Minimal, Pictured: true},
		forms:      pane.Forms{Chosen: model.SecondMin},
	}
}

// ownAt returns the panes of a spot's program. A shared spot uses the first program's.
func (p *panes) ownAt(at spot) *ownPanes {
	program := at.program
	if program == shared {
		program = 0
	}
	if p.own[program] == nil {
		p.own[program] = &ownPanes{}
	}
	return p.own[program]
}

// sharedThread returns the Thread pane of a session that has only one.
func (p *panes) sharedThread() *pane.Thread {
	return &p.ownAt(spot{threadPane, shared}).thread
}

// follow makes the panes show the present moment again.
func (p *panes) follow() {
	p.threadText.Follow()
	p.minimal.Follow()
	p.configurations.Follow()
	p.molecule.Follow()
	p.forms.Follow()
	for _, own := range p.own {
		if own != nil {
			own.follow()
		}
	}
}

func (p *ownPanes) follow() {
	p.tape.Follow()
	p.source.Follow()
	p.thread.Follow()
	p.state.Follow()
	p.output.Follow()
}

// paneAt returns the pane at a spot.
func (s *Screen) paneAt(at spot) pane.Pane {
	switch at.slot {
	case tapePane:
		return &s.panes.ownAt(at).tape
	case sourcePane:
		return &s.panes.ownAt(at).source
	case threadPane:
		return s.kind().threadAt(at)
	case statePane:
		return &s.panes.ownAt(at).state
	case outputPane:
		return &s.panes.ownAt(at).output
	case formsPane:
		return &s.panes.forms
	case tracePane:
		return pane.Trace{}
	case repliesPane:
		return &s.panes.replies
	case outcomesPane:
		return &s.panes.outcomes
	case stopsPane:
		s.panes.stops.All = s.session().StopRules() // no view has them, since they can change the run
		return &s.panes.stops
	case threadTextPane:
		return &s.panes.threadText
	case minimalPane:
		return &s.panes.minimal
	case moleculePane:
		return &s.panes.molecule
	case verdictsPane:
		return pane.Verdicts{}
	}
	panic("debug: a slot has no pane")
}

// viewAt returns what the pane at a spot reads.
func (s *Screen) viewAt(at spot) session.View {
	if at.program == shared {
		return s.view()
	}
	return s.session().Views[at.program]
}
