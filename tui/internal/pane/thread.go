package pane

import (
	"cmp"
	"fmt"
	"image"

	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A ThreadView is a way to show the thread.
type ThreadView uint8

// The views.
const (
	Tree ThreadView = iota
	Equations
	Minimal
	Whole // with a state for each action instruction; as text it is the minimal one
)

// A Thread shows the thread uncovered so far, or the whole minimal one.
type Thread struct {
	View     ThreadView
	Pictured bool
	Title    string // in place of the usual one
	Hidden   *bool  // or nil: whether it would give the answer away just now
	picture  threadPicture
	scroll   canvas.Scroller
}

// NextView goes on to the next way to show the thread. The first two have the same picture.
func (p *Thread) NextView(onlyPictures bool) {
	if p.View, p.scroll = (p.View+1)%Whole, (canvas.Scroller{}); onlyPictures && p.View == Equations {
		p.View = Minimal
	}
}

// Follow implements [Pane].
func (p *Thread) Follow() { p.scroll, p.picture.drawing.pinned = canvas.Scroller{}, false }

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
	return []keys.Hint{keys.HintFor("next view", keys.View), keys.HintFor("picture or text", keys.Picture), hintMove("scroll"), keys.HintFor("zoom", keys.Zoom)}
}

// A threadText is one drawing of a Thread, as text.
type threadText struct {
	run    session.Run
	facts  *session.Facts
	theme  *canvas.Theme
	scroll *canvas.Scroller
}

// Box implements [Pane].
func (p *Thread) Box(v session.View, r Room) canvas.Box {
	d, width, height := threadText{v.Run, v.Facts, r.Theme, &p.scroll}, r.Width, r.Height
	if p.View >= Minimal {
		b := canvas.Box{Title: cmp.Or(p.Title, "Minimal thread")}
		switch {
		case p.Hidden != nil && *p.Hidden:
			b.Rows = hiddenRows("it")
			return b
		case v.Facts == nil:
			b.Rows = []canvas.Line{r.Theme.Working("minimising")}
			return b
		case p.Pictured && p.View == Whole:
			b.Detail = canvas.Text(canvas.Plain, canvas.Count(v.Facts.States, "state"))
		default:
			b.Detail = canvas.Text(canvas.Plain, canvas.Count(v.Facts.Minimal.Len(), "state"))
		}
		if p.Pictured {
			return p.picture.fill(b, v, r, p.View)
		}
		return d.minimalBox(b, height)
	}
	u := d.run.Thread()
	b := canvas.Box{Title: "Thread so far", Detail: canvas.Text(canvas.Plain, canvas.Count(u.States(), "state"))}
	switch {
	case u.Complete():
		b.Title, b.Detail = "Thread", canvas.Text(canvas.Yes, "complete").Add(canvas.Plain, ", "+canvas.Count(u.States(), "state"))
	case d.facts != nil:
		b.Detail = canvas.Text(canvas.Plain, fmt.Sprintf("%d of %s", u.States(), canvas.Count(d.facts.States, "state")))
	}
	if room := width - canvas.TitleMargins; len(b.Title)+b.Detail.Width() > room {
		b.Title = "Thread"
	}
	if b.Title = cmp.Or(p.Title, b.Title); p.Pictured {
		return p.picture.fill(b, v, r, Tree)
	} else if p.View == Equations {
		return d.equationsBox(b, width, height)
	}
	return d.treeBox(b, width, height)
}

// stateAction names a state's action, in the ink of its place in the run.
func (d threadText) stateAction(id debugger.BranchID) canvas.Line {
	u, look := d.run.Thread(), canvas.Plain
	switch {
	case id == u.At(d.run.Now()) && d.run.Instruction().IsAction():
		look = canvas.Current
	case u.Taken(u.Child(id, true), d.run.Now()) || u.Taken(u.Child(id, false), d.run.Now()):
		look = canvas.Accent
	}
	return canvas.Text(look, specName(d.run.Program().At(int(u.Branch(id).Index)).Action()))
}
