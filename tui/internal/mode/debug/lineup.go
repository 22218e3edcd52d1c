package debug

import (
	"image"
	"slices"

	"krdbg/tui/internal/session"
)

// contents is how much a session has to show. No step changes it, so nothing moves on the screen between steps.
type contents struct {
	tested int  // actions that have a toggle
	stops  int  // conditions, watches and guarded breakpoints
	higher bool // whether any source is in a higher notation

	inUse  bool // whether services are in use; without them, the fields below are zero
	roots  int  // how many machines and foci there are
	atoms  bool // whether there are atoms, or can be
	prints bool
}

func contentsOf(s *session.Session) contents {
	c := contents{tested: len(s.Timeline.Tested()), stops: len(s.StopRules())}
	for i := range s.Views {
		v := &s.Views[i]
		c.higher = c.higher || v.IsHigher()
		if !v.Run.InUse() {
			continue
		}
		state := v.Run.State()
		_, prints := state.Traits()
		c.inUse = true
		c.roots = max(c.roots, state.Roots())
		c.atoms = c.atoms || v.HasAtoms()
		c.prints = c.prints || prints
	}
	return c
}

// hasNothingFor reports whether a pane would stay empty.
func (c contents) hasNothingFor(sl slot) bool {
	switch sl {
	case statePane:
		// A higher notation has services on by default. Elsewhere even an empty State is kept, to show that they are.
		return !c.inUse || c.higher && c.roots == 0
	case outputPane:
		return !c.prints
	case moleculePane:
		return !c.atoms
	case stopsPane:
		return c.stops == 0
	default:
		return false
	}
}

// A lineup is a list of panes, and where the focus is among them. It does not depend on the screen's size.
type lineup struct {
	contents
	slots   []slot // the panes that can get the focus
	order   []spot // the order in which they get it
	isNamed bool   // whether they are just those that the user has named
	state   slot   // State, or the molecule if the user has asked for that in its place
	leading spot   // the chosen program's first pane
	focus   spot
}

// lineup lists all panes for which the session has something to show.
func (s *Screen) lineup() lineup {
	k := s.kind()
	l := lineup{contents: contentsOf(s.session()), state: statePane}

	// After an edit, the program may lack some panes that were named.
	l.slots = slices.DeleteFunc(slices.Clone(s.named), func(sl slot) bool { return k.lacks(sl) || l.hasNothingFor(sl) })
	l.isNamed = len(l.slots) > 0
	if !l.isNamed {
		if s.moleculeChosen && l.atoms {
			l.state = moleculePane
		}
		l.slots = slices.DeleteFunc(k.slots(l), l.hasNothingFor)
	}
	l.order = k.focusOrder(l.slots)
	l.leading = k.spotOf(l.slots[0])

	l.focus = l.leading
	if s.focusChosen && l.canFocus(s.focus) {
		l.focus = s.focus
	}
	return l
}

func (l lineup) canFocus(at spot) bool { return slices.Contains(l.order, at) }

// oneSpotEach returns the focus order for a kind in which only the chosen program's panes get the focus.
func oneSpotEach(k kind, slots []slot) []spot {
	order := make([]spot, 0, len(slots))
	for _, sl := range slots {
		order = append(order, k.spotOf(sl))
	}
	return order
}

func (s *Screen) focused() spot { return s.lineup().focus }

// setFocus gives a pane the focus and, unless the pane is shared, chooses its program.
func (s *Screen) setFocus(at spot) {
	s.focus = at
	s.focusChosen = true
	if at.program != shared && at.program != s.chosen() {
		s.timeline().Choose(at.program)
	}
}

// moveFocus gives the focus to the next pane, or with -1 to the previous one.
// It passes over those for which the layout has no room even with the focus, as may happen to a pair.
// Past the last of the panes that were named, the usual screen comes back.
func (s *Screen) moveFocus(by int, size image.Point) {
	l := s.lineup()
	n := len(l.order)
	i := slices.Index(l.order, l.focus)
	if l.isNamed && i+by == n {
		s.ShowOnly(nil)
		return
	}
	for range n {
		i = (i + by + n) % n
		s.setFocus(l.order[i])
		if s.place(size).shows(l.order[i].slot) {
			return
		}
	}
}

// reveal brings a shared pane onto the screen by giving it the focus, if there is such a pane and it is out of sight.
func (s *Screen) reveal(sl slot, size image.Point) {
	at := spot{sl, shared}
	if p := s.place(size); p.canFocus(at) && !p.shows(sl) {
		s.setFocus(at)
	}
}

// cursor returns the index of the instruction that is chosen: in Source if that has the focus, or else on the tape.
func (s *Screen) cursor(v session.View) int {
	if focus := s.focused(); focus.slot == sourcePane && s.aside == nil {
		return s.panes.ownAt(focus).source.Chosen(v)
	}
	tape := &s.panes.ownAt(s.kind().spotOf(tapePane)).tape
	index, _ := tape.Cursor(v).In(v.Run.Program())
	return index
}
