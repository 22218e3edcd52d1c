package pane

import (
	"image"
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/picture"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A threadPicture draws a thread round its present state. It lays out states
// that are not uncovered yet as well, so that those which are stay where they are.
type threadPicture struct {
	drawing drawing
	subject pictureSubject
}

// A pictureSubject is what a picture was laid out for.
type pictureSubject struct {
	facts *session.Facts
	view  ThreadView
	size  image.Point
}

// fill gives a box the picture for a view, which is Tree, Minimal or Extracted.
func (p *threadPicture) fill(b canvas.Box, v session.View, r Room, view ThreadView) canvas.Box {
	if v.Facts == nil {
		b.Rows = []canvas.Line{r.Theme.Working("working it out")}
		return b
	}
	if view == Tree && v.Run.Thread().States() == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Padded, "?").Add(canvas.Dim, " no action yet").Centre(r.Width)}
		return b
	}
	t := graphFor(v, view)
	now := v.Run.Now()
	actions := v.LastActions(1)
	hasActed := len(actions) > 0
	present := t.stateAt(now.Index)
	last := present
	if hasActed {
		last = t.stateAt(actions[0].Index)
	}

	subject := pictureSubject{facts: v.Facts, view: view, size: r.size()}
	if subject != p.subject || !showsMove(p.drawing.picture.Graph, last, present) {
		p.subject = subject
		p.layOut(t, r, last, present)
	}
	g := p.drawing.picture.Graph

	var looks graphLooks
	if view == Tree {
		looks = uncoveredLooks(g, v.Run.Thread(), now)
	} else {
		looks = plainLooks(g)
	}

	// An end is drawn more than once, so the present state is found by the edge that led to it.
	here, from := g.Find(present), g.Find(last)
	if hasActed {
		edge := edgeOn(g[from], actions[0].Reply)
		here = int(g[from].Edges[edge].To)
		if looks[from].edges[edge] != picture.Open {
			looks[from].edges[edge] = picture.Bright
		}
	}

	// During jumps, the tree does not give away where they lead.
	hasArrived := v.Run.Instruction().IsAction() || now.Ending != model.NoEnding
	switch {
	case hasArrived || view != Tree:
		looks[here].node = picture.Bright
	case hasActed && looks[here].node == picture.Hidden:
		here = from
	}
	return p.drawing.fill(b, r, here, looks.of)
}

// layOut lays the thread out from its start if the last move then shows, and otherwise from where that move began.
func (p *threadPicture) layOut(t threadGraph, r Room, last, present picture.Key) {
	const (
		cellsPerState = 80 // about what one takes, with its edges
		leastStates   = 8
	)
	top := t.stateAt(0)
	most := mostDrawn
	if !showsMove(t.around(top, most, anyLabelWidth), last, present) {
		top = last
		most = clampBetween(r.Width*r.Height/cellsPerState, leastStates, mostDrawn)
	}
	graph := func(labelWidth int) picture.Graph { return t.around(top, most, labelWidth) }
	p.drawing.layOut(graph, r, picture.Options{OpenEdges: p.subject.view == Tree})
}

// showsMove reports whether a graph has the last state, the present one, and all that can follow that.
func showsMove(g picture.Graph, last, present picture.Key) bool {
	node := g.Find(present)
	if node < 0 || g.Find(last) < 0 {
		return false
	}
	leavesPicture := func(e picture.Edge) bool { return g[e.To].Shape == picture.Beyond }
	return !slices.ContainsFunc(g[node].Edges, leavesPicture)
}

// edgeOn returns the index of the edge that a reply takes. A test has its edge for true first, and any other action has
// one edge for both replies.
func edgeOn(n picture.Node, reply bool) int {
	if reply {
		return 0
	}
	return len(n.Edges) - 1
}

// stateLooks says how to draw a state and its edges. The zero value hides them.
type stateLooks struct {
	node  picture.Look
	edges [2]picture.Look
}

// graphLooks has the looks for each node of a graph.
type graphLooks []stateLooks

// of is a [looker].
func (l graphLooks) of(node, edge int) picture.Look {
	if edge == nodeItself {
		return l[node].node
	}
	return l[node].edges[edge]
}

// raise gives a node a look, unless it has a brighter one.
func (l graphLooks) raise(node int, look picture.Look) {
	l[node].node = max(l[node].node, look)
}

// plainLooks shows all, and picks nothing out.
func plainLooks(g picture.Graph) graphLooks {
	plain := stateLooks{node: picture.Plain, edges: [2]picture.Look{picture.Plain, picture.Plain}}
	return slices.Repeat(graphLooks{plain}, len(g))
}

// uncoveredLooks hides what no run has found, and picks out the path of the present run.
func uncoveredLooks(g picture.Graph, u *debugger.Uncovered, now step.Moment) graphLooks {
	looks := make(graphLooks, len(g))
	for n, node := range g {
		if node.IsEnd {
			continue
		}
		state := u.StateAt(int(node.Key))
		if state == debugger.NoBranch {
			continue
		}

		looks.raise(n, picture.Plain)
		for k, e := range node.Edges {
			look := branchLook(u, u.Child(state, k == 0), now)
			looks[n].edges[k] = look
			// An edge that has been followed shows where it leads. One by which the run left picks the state out.
			if to := int(e.To); look != picture.Open && to != n {
				looks.raise(to, picture.Plain)
				looks.raise(n, look)
			}
		}
	}
	return looks
}

func branchLook(u *debugger.Uncovered, id debugger.BranchID, now step.Moment) picture.Look {
	switch {
	case u.Branch(id).Landing == debugger.Open:
		return picture.Open
	case u.Taken(id, now):
		return picture.Taken
	}
	return picture.Plain
}
