package search

import (
	"context"
	"math"
)

// A component is a strongly connected one: a largest set of nodes of which each leads to all the others.
// It is valid only while it is being reported.
type component struct {
	members []uint32
	low     []uint32 // as in tarjan
}

func (c component) has(node int) bool { return c.low[node] == reporting }

// components calls report for each component of the subgraph whose nodes pass keep and whose edges pass follow.
// A component is reported after all components that it leads to. The search stops when report returns false.
func (g *graph) components(ctx context.Context, keep nodeTest, follow edgeTest, report func(component) bool) error {
	t := g.newTarjan(keep, follow, report)
	for root := 0; root < g.len() && !t.done; root++ {
		if t.low[root] != unmet || !keep(root) {
			continue
		}
		if err := t.searchFrom(ctx, root); err != nil {
			return err
		}
	}
	return nil
}

// bottomComponent returns the nodes of a component that can be reached from a node, and that no edge leaves.
// The first to be reported is one, since all that it leads to would have come before it.
func (g *graph) bottomComponent(ctx context.Context, from int) ([]uint32, error) {
	var members []uint32
	keepFirst := func(c component) bool {
		members = c.members // the search ends here, so nothing overwrites them
		return false
	}
	err := g.newTarjan(anyNode, anyEdge, keepFirst).searchFrom(ctx, from)
	return members, err
}

// movingIn returns the programs that have a turn that passes follow, and both starts and ends inside a component.
// Such a turn lies on a cycle, since its target leads back to where it started.
func (g *graph) movingIn(c component, follow edgeTest) Programs {
	var programs Programs
	for _, member := range c.members {
		for e := range g.edgesOf(int(member)) {
			if c.has(e.to()) && follow(int(member), e) {
				programs |= only(e.program())
			}
		}
	}
	return programs
}

// A tarjan is Tarjan's algorithm for components, with frames in place of recursion.
//
// It searches depth first. A node goes on the stack when it is met, and stays until its component is reported. So
// every node on the stack leads to one that has a frame, and from there on to the node of the last frame.
//
// When all edges of that node have been followed, there are two cases. If it reaches a lower position, it lies on a
// cycle with an earlier frame, and stays. If not, then nothing from its position up does, since each frame has
// passed its lowest on to the one before. Those nodes all lead to it, it leads to them, and their other edges
// go to components that have been reported. So they are a component.
//
// Tarjan numbers the nodes in the order in which they are met. Positions on the stack have the same order for the
// nodes that are on it, and only those are compared. That saves a number for each node.
type tarjan struct {
	*graph
	keep   nodeTest
	follow edgeTest
	report func(component) bool

	low    []uint32 // by node: the lowest position on the stack that it is known to reach, from 1; or a mark
	stack  []uint32
	frames []tarjanFrame
	rounds int  // for poll
	done   bool // whether report has said to stop
}

// The marks in tarjan.low for a node that is not on the stack. The last two are
// above every position, so an edge to a node that has left the stack lowers nothing.
const (
	unmet     = 0
	reporting = math.MaxUint32 - 1
	reported  = math.MaxUint32
)

// A tarjanFrame is a node whose edges are being followed.
type tarjanFrame struct {
	node     uint32
	nextEdge uint32
	position uint32 // of the node on the stack, from 1
}

func (g *graph) newTarjan(keep nodeTest, follow edgeTest, report func(component) bool) *tarjan {
	return &tarjan{
		graph:  g,
		keep:   keep,
		follow: follow,
		report: report,
		low:    make([]uint32, g.len()),
		// Growing by copies would take more memory than the search has kept for these.
		stack:  make([]uint32, 0, g.len()),
		frames: make([]tarjanFrame, 0, g.len()),
	}
}

// searchFrom reports the components that a node leads to, but for those that have been reported.
func (t *tarjan) searchFrom(ctx context.Context, root int) error {
	t.enter(root)
	for len(t.frames) > 0 && !t.done {
		t.rounds++
		if err := poll(ctx, t.rounds); err != nil {
			return err
		}

		f := &t.frames[len(t.frames)-1]
		node := int(f.node)
		_, end := t.edgeRange(node)
		if int(f.nextEdge) == end {
			t.leave()
			continue
		}

		e := t.edge(int(f.nextEdge))
		f.nextEdge++
		if !t.follow(node, e) {
			continue
		}
		if low := t.low[e.to()]; low != unmet {
			t.low[node] = min(t.low[node], low)
		} else if t.keep(e.to()) {
			t.enter(e.to())
		}
	}
	return nil
}

// enter puts a node on the stack, and gives it a frame.
func (t *tarjan) enter(node int) {
	t.stack = append(t.stack, uint32(node))
	position := uint32(len(t.stack))
	t.low[node] = position

	firstEdge, _ := t.edgeRange(node)
	t.frames = append(t.frames, tarjanFrame{node: uint32(node), nextEdge: uint32(firstEdge), position: position})
}

// leave ends the last frame. If its node reaches nothing below itself on the stack, all from there up is a component.
func (t *tarjan) leave() {
	f := t.frames[len(t.frames)-1]
	t.frames = t.frames[:len(t.frames)-1]
	if t.low[f.node] < f.position {
		parent := t.frames[len(t.frames)-1].node
		t.low[parent] = min(t.low[parent], t.low[f.node])
		return
	}

	members := t.stack[f.position-1:]
	for _, member := range members {
		t.low[member] = reporting
	}
	t.done = !t.report(component{members: members, low: t.low})
	for _, member := range members {
		t.low[member] = reported
	}
	t.stack = t.stack[:f.position-1]
}
