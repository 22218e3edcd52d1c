package pane

import (
	"image"

	"krdbg/model/picture"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Molecule draws the atoms nearest the foci, and picks out what the last step changed.
type Molecule struct{ drawing drawing }

// Follow implements [Pane].
func (p *Molecule) Follow() { p.drawing.pinned = false }

// Press implements [Pane].
func (p *Molecule) Press(_ session.View, g Gesture) Request {
	p.drawing.scroll(g)
	return nil
}

// Move implements [Movable].
func (p *Molecule) Move(by image.Point) bool { return p.drawing.move(by) }

// Hints implements [Pane].
func (p *Molecule) Hints(session.View) []keys.Hint { return []keys.Hint{hintMove("scroll")} }

// Box implements [Pane].
func (p *Molecule) Box(v session.View, r Room) canvas.Box {
	const foci = 1000 // that are looked at
	b, state := canvas.Box{Title: "Molecule"}, v.Run.State()
	p.drawing.lay(func(labels int) picture.Graph { return picture.Molecule(state, foci, mostDrawn, labels) }, r, picture.Options{InRows: true})
	g := p.drawing.picture.Graph
	if len(g) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "no focus holds an atom")}
		return b
	}
	_, changed, didChange := v.LastChange()
	here := canvas.None
	if value := state.Value(changed); didChange && changed.Atom != 0 {
		here = g.Find(picture.Key(changed.Atom))
	} else if didChange && value.Kind() == service.Atom {
		here = g.Find(picture.Key(value.Int()))
	}
	return p.drawing.fill(b, r, here, func(node, edge int) picture.Look {
		if node == here && (edge < 0 || changed.Atom != 0 && g[node].Edges[edge].Label == changed.Name) {
			return picture.Bright
		}
		return picture.Plain
	})
}
