package pane

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"krdbg/debugger"
	"krdbg/internal/words"
	"krdbg/model/parallel"
	"krdbg/model/picture"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Configurations draws the configurations that a system's runs have visited.
// Two orders of turns that lead to the same one close a diamond.
type Configurations struct {
	drawing drawing
	top     int // the configuration from which it was last drawn
}

// Follow implements [Pane].
func (p *Configurations) Follow() { p.drawing.pinned = false }

// Press implements [Pane].
func (p *Configurations) Press(_ session.View, g Gesture) Request {
	p.drawing.scroll(g)
	return nil
}

// Move implements [Movable].
func (p *Configurations) Move(by image.Point) bool { return p.drawing.move(by) }

// Hints implements [Pane].
func (p *Configurations) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		keys.HintFor("untaken turn", keys.Explore),
		hintMove("scroll"),
		keys.HintFor("zoom", keys.Zoom),
	}
}

// Box implements [Pane].
func (p *Configurations) Box(v session.View, r Room) canvas.Box {
	visited := v.Shared.Timeline.Visited()
	all := visited.Configurations()
	count := canvas.Text(canvas.Plain, words.Count(len(all), "configuration"))
	b := canvas.Box{Title: "Thread so far", Detail: count}
	if !visited.IsFull() && !slices.ContainsFunc(all, hasUntaken) {
		b.Title = "Thread"
		b.Detail = canvas.Text(canvas.Yes, "complete").Add(canvas.Plain, ", ").Join(count)
	}

	if visited.Present() == debugger.Untaken {
		const note = "There are too many configurations to draw this one, or they are too large. R forgets them."
		b.Rows = canvas.Wrap(canvas.Dim, note, r.Width)
		return b
	}
	here := p.layOutAround(all, visited.Present(), r)
	return p.drawing.fill(b, r, here, func(node, edge int) picture.Look {
		if node == here && edge == nodeItself {
			return picture.Bright
		}
		return picture.Plain
	})
}

// layOutAround lays out a part of the graph that has the present configuration, and returns that configuration's node.
// A large graph keeps its top while the node is in the picture, and otherwise gets a top a little above the node.
func (p *Configurations) layOutAround(all []debugger.Configuration, present int, r Room) int {
	if len(all) <= mostDrawn || p.top >= len(all) || present == 0 {
		p.top = 0
	}
	graph := func(labelWidth int) picture.Graph { return configurationGraph(all, p.top, labelWidth) }
	key := picture.Key(present)
	p.drawing.layOut(graph, r, picture.Options{})
	if here := p.drawing.picture.Graph.Find(key); here >= 0 {
		return here
	}

	// Try ever nearer tops. The last is the present configuration itself, so it cannot fail.
	for _, top := range []int{0, ancestor(all, present, 3), ancestor(all, present, 1), present} {
		p.top = top
		if graph(anyLabelWidth).Find(key) >= 0 {
			break
		}
	}
	p.drawing.layOut(graph, r, picture.Options{})
	return p.drawing.picture.Graph.Find(key)
}

// configurationGraph returns the configurations that lie nearest below top.
func configurationGraph(all []debugger.Configuration, top, labelWidth int) picture.Graph {
	describe := func(key picture.Key) picture.Node { return configurationNode(all[key], labelWidth) }
	return picture.Around([]picture.Key{picture.Key(top)}, mostDrawn, describe)
}

// ancestor goes back so many turns from configuration n, on the way by which it was found.
func ancestor(all []debugger.Configuration, n, turns int) int {
	for ; turns > 0 && all[n].From != debugger.Untaken; turns-- {
		n = all[n].From
	}
	return n
}

func hasUntaken(c debugger.Configuration) bool {
	return slices.ContainsFunc(c.Turns, func(t debugger.Turn) bool { return t.To == debugger.Untaken })
}

// configurationNode describes a configuration. It has a ? while some turn is not yet taken.
func configurationNode(c debugger.Configuration, labelWidth int) picture.Node {
	n := picture.Node{Label: picture.Clip(c.Label, labelWidth)}
	if len(c.Turns) == 0 {
		end := thread.State{Kind: parallel.Ending(c.Places)}
		n.Shape = picture.Round
		n.Label = strings.TrimSpace(end.String() + " " + n.Label)
	}
	if hasUntaken(c) {
		n.Label += " ?"
	}

	for _, t := range c.Turns {
		if t.To == debugger.Untaken {
			continue
		}
		label := strconv.Itoa(t.Program + 1)
		if t.Asks {
			label += canvas.ReplyLetter(t.Reply)
		}
		n.Edges = addTurn(n.Edges, picture.Edge{Label: label, To: picture.Key(t.To)})
	}
	return n
}

// addTurn adds an edge. Turns that lead to the same configuration share one, as those of waiting programs do.
func addTurn(edges []picture.Edge, turn picture.Edge) []picture.Edge {
	const longestLabel = 6 // in bytes; then the other turns are left out
	i := slices.IndexFunc(edges, func(e picture.Edge) bool { return e.To == turn.To })
	switch {
	case i < 0:
		return append(edges, turn)
	case len(edges[i].Label) < longestLabel:
		edges[i].Label += "," + turn.Label
	case !strings.HasSuffix(edges[i].Label, "…"):
		edges[i].Label += "…"
	}
	return edges
}
