package pane

import (
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A threadPicture draws a thread round its present state. It lays out states
// that are not uncovered yet as well, so that those which are stay where they are.
type threadPicture struct {
	drawing drawing
	of      graphOf
}

// graphOf is what a picture was laid out for.
type graphOf struct {
	facts *session.Facts
	view  ThreadView
	room  Room
}

// window keeps the picture while the states from the last to the present one are well inside it.
func (p *threadPicture) window(t threadGraph, of graphOf, last, present picture.Key) picture.Graph {
	holds := func(g picture.Graph) bool {
		n := g.Find(present)
		return n >= 0 && g.Find(last) >= 0 && !slices.ContainsFunc(g[n].Edges, func(e picture.Edge) bool { return g[e.To].Shape == picture.Beyond })
	}
	if p.of != of || !holds(p.drawing.picture.Graph) {
		top, most := t.at(0), mostDrawn
		graph := func(labels int) picture.Graph {
			return picture.Around([]picture.Key{top}, most, t.describe(labels))
		}
		if p.of = of; !holds(graph(1)) {
			top, most = last, min(max(of.room.Width*of.room.Height/80, 8), mostDrawn)
		}
		p.drawing.lay(graph, of.room, picture.Options{OpenEdges: of.view == Tree})
	}
	return p.drawing.picture.Graph
}

func (p *threadPicture) fill(b canvas.Box, v session.View, r Room, view ThreadView) canvas.Box {
	if v.Facts == nil {
		b.Rows = []canvas.Line{r.Theme.Working("working it out")}
		return b
	}
	now, t := v.Run.Now(), byInstruction(v.Run.Program(), v.Facts.Chains)
	if view == Minimal {
		t = byMinimal(v.Facts.Minimal)
	}
	present, events := t.at(now.Index), v.LastActions(1)
	last := present
	if len(events) > 0 {
		last = t.at(events[0].Index)
	}
	g := p.window(t, graphOf{v.Facts, view, Room{Width: r.Width, Height: r.Height}}, last, present)
	// An end is drawn more than once, so the present state is found by the edge that led to it.
	here, from, by := g.Find(present), g.Find(last), canvas.None
	if len(events) > 0 {
		if by = 0; !events[0].Reply {
			by = len(g[from].Edges) - 1
		}
		here = int(g[from].Edges[by].To)
	}
	looks := plainLooks(g)
	if view == Tree {
		looks = uncoveredLooks(g, v.Run.Thread(), now)
	}
	if by >= 0 && looks[from][by+1] != picture.Open {
		looks[from][by+1] = picture.Bright
	}
	if arrived := v.Run.Instruction().IsAction() || now.Ending != model.NoEnding; arrived || view != Tree {
		looks[here][0] = picture.Bright
	} else if looks[here][0] == picture.Hidden && len(events) > 0 {
		here = from
	}
	return p.drawing.fill(b, r, here, func(node, edge int) picture.Look { return looks[node][edge+1] })
}

// plainLooks returns, for each node, its own look and then those of its edges.
func plainLooks(g picture.Graph) [][3]picture.Look {
	return slices.Repeat([][3]picture.Look{{picture.Plain, picture.Plain, picture.Plain}}, len(g))
}

// uncoveredLooks hides what no run has found, and picks out the way of the present one.
func uncoveredLooks(g picture.Graph, u *debugger.Uncovered, now debugger.Moment) [][3]picture.Look {
	looks := make([][3]picture.Look, len(g))
	for n, node := range g {
		if node.IsEnd || u.StateAt(int(node.Key)) == debugger.NoBranch {
			continue
		}
		looks[n][0] = max(looks[n][0], picture.Plain)
		for k, e := range node.Edges {
			look, branch := picture.Plain, u.Child(u.StateAt(int(node.Key)), k == 0)
			if u.Branch(branch).Landing == debugger.Open {
				looks[n][k+1] = picture.Open
				continue
			}
			if u.Taken(branch, now) {
				look = picture.Taken
			}
			looks[n][0], looks[n][k+1], looks[e.To][0] = max(looks[n][0], look), look, max(looks[e.To][0], picture.Plain)
		}
	}
	return looks
}
