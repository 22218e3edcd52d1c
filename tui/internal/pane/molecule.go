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
	const mostFoci = 1000 // that are looked at
	b := canvas.Box{Title: titleFor("Molecule", v)}
	state := v.Run.State()
	graph := func(labelWidth int) picture.Graph { return picture.Molecule(state, mostFoci, mostDrawn, labelWidth) }
	p.drawing.layOut(graph, r, picture.Options{InRows: true})
	g := p.drawing.picture.Graph
	if len(g) == 0 {
		b.Rows = noteRows("no focus holds an atom")
		return b
	}

	here := canvas.None
	_, changed, didChange := v.LastChange()
	if didChange {
		here = nodeOfPlace(g, state, changed)
	}
	return p.drawing.fill(b, r, here, func(node, edge int) picture.Look {
		if node != here {
			return picture.Plain
		}
		if edge == nodeItself || isField(changed) && g[node].Edges[edge].Label == changed.Name {
			return picture.Bright
		}
		return picture.Plain
	})
}

// isField reports whether a place is in an atom, and not a machine or a focus.
func isField(p service.Place) bool { return p.Atom != 0 }

// nodeOfPlace returns the node of the atom that a place belongs to: the atom with that field, or the one that the focus
// holds. It returns None if there is none.
func nodeOfPlace(g picture.Graph, state service.View, p service.Place) int {
	if isField(p) {
		return g.Find(picture.Key(p.Atom))
	}
	if value := state.Value(p); value.Kind() == service.Atom {
		return g.Find(picture.Key(value.Int()))
	}
	return canvas.None
}
