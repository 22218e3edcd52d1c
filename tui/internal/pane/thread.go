package pane

import (
	"fmt"
	"image"

	"krdbg/debugger"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A ThreadView is a way to show the thread.
type ThreadView uint8

// The views.
const (
	Tree      ThreadView = iota // of what is uncovered so far
	Equations                   // for what is uncovered so far
	Minimal
	Extracted // with a state for each action instruction; as text it is the minimal one
)

// A Thread shows the thread uncovered so far, or the whole minimal one.
type Thread struct {
	View     ThreadView
	Pictured bool
	picture  threadPicture
	size     pictureSize
	scroll   canvas.Scroller
}

// NextView goes on to the next way to show the thread. The user cannot choose Extracted.
func (p *Thread) NextView(onlyPictures bool) {
	p.scroll = canvas.Scroller{}
	p.View = (p.View + 1) % Extracted
	if onlyPictures && p.View == Equations { // which has the same picture as Tree
		p.View = Minimal
	}
}

// Follow implements [Pane].
func (p *Thread) Follow() {
	p.scroll = canvas.Scroller{}
	p.picture.drawing.pinned = false
}

// Press implements [Pane].
func (p *Thread) Press(_ session.View, g Gesture) Request {
	if p.Pictured {
		p.picture.drawing.scroll(g)
	} else {
		p.scroll.Scroll(g.rows())
	}
	return nil
}

// Move implements [Movable].
func (p *Thread) Move(by image.Point) bool { return p.Pictured && p.picture.drawing.move(by) }

// Hints implements [Pane].
func (p *Thread) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		keys.HintFor("next view", keys.View),
		keys.HintFor("working", keys.Working),
		hintMove("scroll"),
		keys.HintFor("zoom", keys.Zoom),
	}
}

// Box implements [Pane].
func (p *Thread) Box(v session.View, r Room) canvas.Box {
	if p.View == Minimal || p.View == Extracted && !r.Hidden {
		return p.wholeBox(v, r)
	}
	return p.uncoveredBox(v, r)
}

// wholeBox shows all of the thread, whatever the runs have found of it.
func (p *Thread) wholeBox(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: titleFor("Minimal thread", v), Ink: programInk(v)}
	if p.View == Extracted {
		b.Title = titleFor("Thread", v)
	}
	switch {
	case r.Hidden:
		b.Rows = hiddenRows("it")
		return b
	case v.Facts == nil:
		b.Rows = []canvas.Line{r.Theme.Working("minimising")}
		return b
	}

	states := v.Facts.Minimal.Len()
	if p.Pictured && p.View == Extracted {
		states = v.Facts.States
	}
	b.Detail = canvas.Text(canvas.Plain, words.Count(states, "state"))
	if p.Pictured {
		return p.picture.fill(b, v, r, p.View)
	}
	return p.asText(v, r).minimalBox(b, v.Facts.Minimal, r.Height)
}

// uncoveredBox shows as much of the thread as the runs have found.
func (p *Thread) uncoveredBox(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Thread so far", Ink: programInk(v)}
	if v.Run.Thread().Complete() || !v.IsAlone() {
		b.Title = titleFor("Thread", v)
	}
	b.Detail, b.Footer = uncoveredCounts(v, r)

	switch {
	case p.Pictured:
		return p.picture.fill(b, v, r, Tree)
	case p.View == Equations:
		return p.asText(v, r).equationsBox(b, r.Width, r.Height)
	}
	return p.asText(v, r).treeBox(b, r.Width, r.Height)
}

// uncoveredCounts says how many of the thread's branches are open, and how many of its states are uncovered.
// The branches come first, since a thread may have all its states and yet not be complete.
func uncoveredCounts(v session.View, r Room) (detail, footer canvas.Line) {
	u := v.Run.Thread()
	states := words.Count(u.States(), "state")
	if u.Complete() {
		return canvas.Text(canvas.Yes, "complete").Add(canvas.Plain, ", "+states), nil
	}

	const wordyWidth, focusMark = 33, 2 // the width in which the title has room for the word "branches"
	open := fmt.Sprint(u.OpenBranches(), " branches open")
	switch {
	case r.Width < wordyWidth, r.Focused && r.Width < wordyWidth+focusMark:
		open = fmt.Sprint(u.OpenBranches(), " open")
	case u.OpenBranches() == 1:
		open = "1 branch open"
	}
	if v.Facts != nil && !r.Hidden {
		states = fmt.Sprintf("%d of %s", u.States(), words.Count(v.Facts.States, "state"))
	}
	return canvas.Text(canvas.Padded, open), canvas.Text(canvas.Dim, states)
}

// A threadText is what one frame of a [Thread] is drawn from, when that is text.
type threadText struct {
	view      session.View
	uncovered *debugger.Uncovered
	now       step.Moment
	here      debugger.BranchID // the state that is due, or the branch that is being followed
	atAction  bool              // whether it is a state, and not a jump or an end
	hidden    bool              // whether to keep quiet about where an open branch starts
	theme     *canvas.Theme
	scroll    *canvas.Scroller
}

func (p *Thread) asText(v session.View, r Room) threadText {
	now := v.Run.Now()
	return threadText{
		view:      v,
		uncovered: v.Run.Thread(),
		now:       now,
		here:      v.Run.Thread().At(now),
		atAction:  v.Run.Instruction().IsAction(),
		hidden:    r.Hidden,
		theme:     r.Theme,
		scroll:    &p.scroll,
	}
}

// instructionOf returns the instruction that a branch leads to.
func (d threadText) instructionOf(id debugger.BranchID) model.Instruction {
	return d.view.Run.Program().At(int(d.uncovered.Branch(id).Index))
}

// isTaken reports whether the present run has taken a branch.
func (d threadText) isTaken(id debugger.BranchID) bool { return d.uncovered.Taken(id, d.now) }

// stateAction names a state's action, in the ink of its place in the run.
func (d threadText) stateAction(id debugger.BranchID) canvas.Line {
	ink := canvas.Plain
	switch {
	case id == d.here && d.atAction:
		ink = canvas.Current
	case d.isTaken(d.uncovered.Child(id, true)), d.isTaken(d.uncovered.Child(id, false)):
		ink = canvas.Accent
	}
	return canvas.Text(ink, quotedName(d.instructionOf(id).Action()))
}
