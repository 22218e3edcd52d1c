package debug

import (
	"image"
	"slices"

	"krdbg/internal/moment"
	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// This file is about a screen that shows just the panes that were named, as by --show.

// slotsByName has the slot of each pane that can be named.
var slotsByName = map[moment.Pane]slot{
	moment.Tape:      tapePane,
	moment.Source:    sourcePane,
	moment.Tree:      treePane,
	moment.Picture:   picturePane,
	moment.Equations: equationsPane,
	moment.Working:   workingPane,
	moment.Minimal:   minimalPane,
	moment.Forms:     formsPane,
	moment.Replies:   repliesPane,
	moment.Trace:     tracePane,
	moment.State:     statePane,
	moment.Molecule:  moleculePane,
	moment.Output:    outputPane,
	moment.Outcomes:  outcomesPane,
	moment.Verdicts:  verdictsPane,
}

// Offered lists the panes that a session has.
func Offered(s *session.Session) moment.Panes {
	k := New(&mode.Stage{Session: s}).kind()
	c := contentsOf(s)
	lacks := func(name moment.Pane) bool {
		if name == moment.Derivation {
			return s.Timeline.IsSystem()
		}
		sl, isSlot := slotsByName[name]
		return isSlot && (k.lacks(sl) || c.hasNothingFor(sl))
	}
	return slices.DeleteFunc(moment.Known(), lacks)
}

// ShowOnly has the screen show just some panes, until the user asks for the rest. With none, it shows the usual ones.
func (s *Screen) ShowOnly(panes moment.Panes) {
	s.named = nil
	s.focusChosen = false
	for _, name := range panes {
		if sl, isSlot := slotsByName[name]; isSlot {
			s.named = append(s.named, sl)
		}
	}
}

// Named returns what --show would have to say for the screen as it is: nothing, if that is the usual one.
func (s *Screen) Named(size image.Point) moment.Panes {
	p := s.place(size)
	isUsual := !p.zoomed && !p.swapped && !p.worked && !s.moleculeChosen && p.threadText == treePane
	switch {
	case p.isNamed && !p.zoomed:
		return namesOf(p.slots)
	case isUsual && !s.arrangement.isBrought:
		return nil
	}
	return s.InSight(size)
}

// InSight names the panes that are on the screen.
func (s *Screen) InSight(size image.Point) moment.Panes {
	p := s.place(size)
	var slots []slot
	for _, b := range p.boxes {
		sl := s.shownAt(b.slot)
		isPicture := p.pictured && p.threadText != minimalPane || s.timeline().IsSystem()
		switch {
		case sl == threadPane && isPicture:
			sl = picturePane
		case sl == threadPane:
			sl = p.threadText
		}
		slots = append(slots, sl)
	}
	return namesOf(slots)
}

// namesOf names some slots, each once. It leaves out those that have no name.
func namesOf(slots []slot) moment.Panes {
	var names moment.Panes
	for _, sl := range slots {
		if sl == minimalPicturePane {
			sl = minimalPane
		}
		for name, named := range slotsByName {
			if named == sl && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// namedDesign gives the named panes the screen. The tape goes on top, since it wants all the width, and the others
// share the rest in whichever way shows most of them.
func (p *placement) namedDesign() design {
	var others []layout.Plan
	for _, sl := range p.slots {
		if sl != tapePane {
			others = append(others, sl)
		}
	}

	d := design{plans: plans(stack{tapePane, row(others)}), staying: p.slots}
	if len(others) > 2 {
		d.plans = append(d.plans, stack{tapePane, row{others[0], stack(others[1:])}})
	}
	const mostAcross = 3
	for across := mostAcross; across > 0; across-- {
		grid := stack{tapePane}
		for panes := range slices.Chunk(others, across) {
			grid = append(grid, row(panes))
		}
		d.plans = append(d.plans, grid)
	}

	for _, sl := range []slot{tapePane, sourcePane} {
		if slices.Contains(p.slots, sl) {
			d.leading = append(d.leading, sl)
		}
	}
	return d
}

// marginIn returns the margin that brings a pane near the middle of a box that is too large for it.
// There is none for a picture, which centres itself, or for a pane that has a past to fill the box with.
func (g group) marginIn(size image.Point) image.Point {
	width := g.each.Width
	height := g.each.Height(min(size.X, width.Whole))
	isPicture := width.Spare == layout.Most && height.Spare == layout.Most
	if isPicture || height.Spare == layout.Some {
		return image.Point{}
	}
	margin := image.Pt(0, max(size.Y-height.Whole, 0)/3)
	if width.Spare != layout.Most {
		margin.X = max(size.X-width.Whole, 0) / 2
	}
	return margin
}

// What the keys for the next view, for a picture or text, and for the working put in the place of a named pane.
var (
	nextViews = map[slot]slot{
		treePane:           equationsPane,
		equationsPane:      minimalPane,
		minimalPane:        treePane,
		picturePane:        minimalPicturePane,
		minimalPicturePane: picturePane,
		workingPane:        treePane,
	}
	otherMedia = map[slot]slot{
		treePane:           picturePane,
		equationsPane:      picturePane,
		picturePane:        treePane,
		minimalPane:        minimalPicturePane,
		minimalPicturePane: minimalPane,
		statePane:          moleculePane,
		moleculePane:       statePane,
		workingPane:        picturePane,
	}
	workingSwaps = map[slot]slot{
		treePane:           workingPane,
		equationsPane:      workingPane,
		minimalPane:        workingPane,
		picturePane:        workingPane,
		minimalPicturePane: workingPane,
		workingPane:        treePane,
	}
)

// replaceable returns the named pane that a table replaces: the one with the focus, or else the first.
// It reports false if the table has no pane that could come in.
func (s *Screen) replaceable(by map[slot]slot) (slot, bool) {
	l := s.lineup()
	if !l.isNamed {
		return 0, false
	}
	for _, sl := range slices.Concat([]slot{l.focus.slot}, l.slots) {
		next, isListed := by[sl]
		if isListed && !s.kind().lacks(next) && !l.hasNothingFor(next) {
			return sl, true
		}
	}
	return 0, false
}

// replaceNamed replaces a named pane as a table says, or goes to the replacement if that shows already.
// It reports whether it could. If not, the key is about a pane that is out of sight, and the usual screen comes back.
func (s *Screen) replaceNamed(by map[slot]slot) bool {
	sl, ok := s.replaceable(by)
	switch {
	case !ok && s.named != nil:
		s.ShowOnly(nil)
	case !ok:
	case slices.Contains(s.named, by[sl]):
		s.setFocus(s.kind().spotOf(by[sl]))
	default:
		s.named = slices.Clone(s.named)
		s.named[slices.Index(s.named, sl)] = by[sl]
		if s.focus.slot == sl {
			s.focus.slot = by[sl]
		}
	}
	return ok
}
