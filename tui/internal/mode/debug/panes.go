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
	statePane
	moleculePane
	outputPane
	threadPane // in the view that the user has chosen; each of the next six has one view only
	treePane
	equationsPane
	minimalPane
	picturePane
	minimalPicturePane
	workingPane

	// The programs share these.
	formsPane
	tracePane
	repliesPane
	outcomesPane
	stopsPane
	verdictsPane
)

const slotCount = int(verdictsPane) + 1

func (sl slot) isOwn() bool { return sl < formsPane }

// IsPlan lets a slot name its panes in a plan.
func (slot) IsPlan() {}

// textSlots has the pane for each view of the thread as text.
var textSlots = [...]slot{
	pane.Tree:      treePane,
	pane.Equations: equationsPane,
	pane.Minimal:   minimalPane,
	pane.Extracted: treePane, // only a pair has this view, and never shows it as text beside its picture
}

// tabNames has a name for each slot that takes the focus on a small screen.
var tabNames = [slotCount]string{
	tapePane:     "Tape",
	sourcePane:   "Source",
	threadPane:   "Thread",
	statePane:    "State",
	moleculePane: "Molecule",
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
	configurations pane.Configurations
	forms          pane.Forms
	replies        pane.Replies
	outcomes       pane.Outcomes
	stops          pane.Stops
}

// ownPanes are those of which each program may have one.
type ownPanes struct {
	tape     pane.Tape
	source   pane.Source
	state    pane.State
	molecule pane.Molecule
	output   pane.Output
	working  pane.Working
	threads  map[slot]*pane.Thread
}

// newPanes returns the panes in their starting state.
func newPanes() panes {
	return panes{forms: pane.Forms{Chosen: model.SecondMin}}
}

func newOwnPanes() *ownPanes {
	return &ownPanes{threads: map[slot]*pane.Thread{
		threadPane:         {},
		treePane:           {View: pane.Tree},
		equationsPane:      {View: pane.Equations},
		minimalPane:        {View: pane.Minimal},
		picturePane:        {View: pane.Tree, Pictured: true},
		minimalPicturePane: {View: pane.Minimal, Pictured: true},
	}}
}

// ownAt returns the panes of a spot's program. A shared spot uses the first program's.
func (p *panes) ownAt(at spot) *ownPanes {
	program := at.program
	if program == shared {
		program = 0
	}
	if p.own[program] == nil {
		p.own[program] = newOwnPanes()
	}
	return p.own[program]
}

// sharedThread returns the Thread pane of a session that has only one.
func (p *panes) sharedThread() *pane.Thread {
	return p.ownAt(spot{threadPane, shared}).threads[threadPane]
}

// follow makes the panes show the present moment again.
func (p *panes) follow() {
	p.configurations.Follow()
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
	p.molecule.Follow()
	p.output.Follow()
	p.working.Follow()
	for _, thread := range p.threads {
		thread.Follow()
	}
}

// showsWorking reports whether the working stands in the thread's place.
func (s *Screen) showsWorking() bool { return s.workingChosen && !s.kind().lacks(workingPane) }

// shownAt returns the slot whose pane shows in the place of a slot. That is the same one, unless it is the working.
func (s *Screen) shownAt(sl slot) slot {
	if sl == threadPane && s.showsWorking() {
		return workingPane
	}
	return sl
}

// paneAt returns the pane at a spot.
func (s *Screen) paneAt(at spot) pane.Pane {
	switch s.shownAt(at.slot) {
	case tapePane:
		return &s.panes.ownAt(at).tape
	case sourcePane:
		return &s.panes.ownAt(at).source
	case threadPane, treePane, equationsPane, minimalPane, picturePane, minimalPicturePane:
		return s.kind().threadAt(at)
	case workingPane:
		return &s.panes.ownAt(at).working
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
	case moleculePane:
		return &s.panes.ownAt(at).molecule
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
