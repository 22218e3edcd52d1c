package debug

import (
	"image"
	"slices"

	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A placement is the panes of a lineup in their places, on a screen of some size.
type placement struct {
	lineup
	look
	hasTabs bool
	boxes   []box

	situation *session.Situation // only while the panes are being drawn
}

// A look is all that decides where the panes go, beside the session and the lineup. No step changes it.
type look struct {
	size        image.Point
	isSmall     bool
	isLarge     bool
	commentRows int  // how many the opening comment takes, below the status line
	pictured    bool // whether the thread is a picture
	swapped     bool // see Screen.threadSwapped
	worked      bool // whether the working stands in the thread's place
	zoomed      bool
	skipsIntro  bool // whether a source leaves its opening comment out
	threadText  slot // the pane that has the thread's present view as text
}

// A box is a pane in its place.
type box struct {
	spot
	image.Rectangle
	margin image.Point
}

// A design is what a kind asks of the layout.
type design struct {
	plans    []layout.Plan
	leading  []slot // these are whole before any other is
	staying  []slot // these show if they fit at all, the most important first
	yielding []slot // these show if the leading ones are still whole
	hasTabs  bool   // whether the last row names the panes
}

// An arrangement is where each slot has gone. It takes long to make, and so is kept while its cause stays the same.
type arrangement struct {
	cause     arrangementCause
	slots     []slot
	places    layout.Places
	groups    map[slot]group
	hasTabs   bool
	isBrought bool // whether the focus has brought a pane forward
}

type arrangementCause struct {
	look
	contents
	session *session.Session
	facts   *session.Facts
	check   *session.Check
	focus   slot
	isNamed bool
}

// place places the session's panes below the status line.
func (s *Screen) place(size image.Point) *placement {
	p := &placement{lineup: s.lineup(), look: s.look(size)}
	if p.zoomed {
		p.boxes = []box{{spot: p.focus, Rectangle: p.area()}}
		return p
	}

	a := s.arrangementFor(p)
	p.hasTabs = a.hasTabs
	for sl := range slot(slotCount) {
		if area, isPlaced := a.places[sl]; isPlaced {
			p.boxes = append(p.boxes, a.groups[sl].divide(area, s.chosen())...)
		}
	}
	if p.isNamed && len(p.slots) == 1 {
		for i, b := range p.boxes {
			p.boxes[i].margin = a.groups[b.slot].marginIn(b.Size())
		}
	}
	return p
}

func (s *Screen) look(size image.Point) look {
	const leastHeight = mode.MediumHeight + 2 + session.CommentRows // that can spare rows for the comment
	whole := s.stage.Uncaptioned(size)
	l := look{
		size:       size,
		isSmall:    mode.IsSmall(whole),
		isLarge:    mode.IsLarge(whole),
		pictured:   mode.IsLarge(whole) != s.threadSwapped,
		swapped:    s.threadSwapped,
		worked:     s.showsWorking(),
		zoomed:     s.zoomed,
		threadText: textSlots[s.panes.sharedThread().View],
	}
	if size.Y >= leastHeight && !s.zoomed {
		l.commentRows = len(s.comment())
	}
	l.skipsIntro = l.commentRows > 0 || len(s.comment()) == 0
	return l
}

// area returns the part of the screen that is below the status line and the comment.
func (l look) area() image.Rectangle {
	top := 1 + l.commentRows
	return image.Rect(0, top, l.size.X, max(l.size.Y, top))
}

// arrangementFor returns the arrangement for a placement that has no boxes yet.
func (s *Screen) arrangementFor(p *placement) *arrangement {
	cause := arrangementCause{
		look:     p.look,
		contents: p.contents,
		session:  s.session(),
		facts:    s.session().Views[0].Facts,
		check:    s.session().Shared.Check,
		focus:    p.focus.slot,
		isNamed:  p.isNamed,
	}
	a := &s.arrangement
	if a.cause == cause && slices.Equal(a.slots, p.slots) {
		return a
	}

	d := p.namedDesign()
	if !p.isNamed {
		d = s.kind().design(p)
	}
	area := p.area()
	*a = arrangement{cause: cause, slots: p.slots, groups: map[slot]group{}}
	if d.hasTabs && area.Dy() > mode.Framed(4) {
		a.hasTabs = true
		area.Max.Y--
	}

	// The focus moves no pane that is in sight already. Any other it brings forward, as the most important.
	a.places = layout.Arrange(area, s.wishes(d, p, a), d.plans...)
	if _, isPlaced := a.places[p.focus.slot]; !isPlaced {
		a.isBrought = true
		d.leading = slices.Insert(d.leading, 0, p.focus.slot)
		a.places = layout.Arrange(area, s.wishes(d, p, a), d.plans...)
	}
	return a
}

// wishes lists the panes of a design that the session has something for. It adds their groups to an arrangement.
func (s *Screen) wishes(d design, p *placement, a *arrangement) []layout.Pane {
	var panes []layout.Pane
	for _, sl := range slices.Concat(d.leading, d.staying, d.yielding) {
		isListed := slices.ContainsFunc(panes, func(other layout.Pane) bool { return other.Name == sl })
		if isListed || p.hasNothingFor(sl) {
			continue
		}
		if _, isMeasured := a.groups[sl]; !isMeasured {
			a.groups[sl] = s.groupAt(sl, p)
		}

		wish := layout.Pane{Name: sl, Need: a.groups[sl].need()}
		switch {
		case slices.Contains(d.leading, sl):
			wish.Need = wish.Leading()
		case !slices.Contains(d.staying, sl):
			wish.GivesWay = true
		}
		panes = append(panes, wish)
	}
	return panes
}

// isReal reports whether the program is of the sort that people write, with a source or a state to look at.
// The other sort is the paper's, where the tape and the forms matter most.
func (p *placement) isReal() bool { return p.higher || p.inUse }

// repliesIfAsked returns the Replies pane if any test can ask, and otherwise nothing.
func (p *placement) repliesIfAsked() []slot {
	if p.tested == 0 {
		return nil
	}
	return []slot{repliesPane}
}

// withChosenMolecule returns a pane and, if the user has asked for it in place of State, the molecule.
func (p *placement) withChosenMolecule(sl slot) []slot {
	if p.state == moleculePane {
		return []slot{sl, moleculePane}
	}
	return []slot{sl}
}

// smallDesign is for a small screen: the pane that leads and one other, over a row of tabs.
func (p *placement) smallDesign() design {
	var others layout.Either
	for _, sl := range p.slots[1:] {
		others = append(others, sl)
	}
	plan := layout.Stack{p.slots[0], others}
	return design{plans: []layout.Plan{plan}, leading: []slot{p.slots[0]}, staying: p.slots[1:], hasTabs: true}
}

// shows reports whether a pane, of any program, is on the screen.
func (p *placement) shows(sl slot) bool { return p.count(sl) > 0 }

// count returns how many programs have a pane on the screen.
func (p *placement) count(sl slot) int {
	n := 0
	for _, b := range p.boxes {
		if b.slot == sl {
			n++
		}
	}
	return n
}

// spotUnder returns the pane under a point.
func (p *placement) spotUnder(point image.Point) (spot, bool) {
	for _, b := range p.boxes {
		if point.In(b.Rectangle) {
			return b.spot, true
		}
	}
	return spot{}, false
}

// clamp returns the number nearest to n between two bounds. If least is greater than most, it returns most.
func clamp(n, least, most int) int {
	return min(max(n, least), most)
}
