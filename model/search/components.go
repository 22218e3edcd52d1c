package search

import (
	"context"
	"math"
)

// A component is a strongly connected one. It holds until the next is found.
type component struct {
	members []uint32
	low     []uint32
}

func (c component) has(node int) bool { return c.low[node] == reporting }

// What tarjan.low holds for a node that has left the stack. Both are above every position, so an edge to such a node changes nothing.
const (
	reporting = math.MaxUint32 - 1
	finished  = math.MaxUint32
)

// A tarjan is Tarjan's algorithm with no recursion, on the nodes and edges that are kept.
// It reports each component after all that it leads to, for as long as report says to go on.
type tarjan struct {
	*graph
	keep   func(node int) bool
	follow edgeTest
	report func(component) bool

	low    []uint32 // by node: 0 until it is met; then the lowest position on the stack that it is known to reach, from 1
	stack  []uint32
	frames []frame
	rounds int
	done   bool
}

// A frame is a node whose edges are being followed.
type frame struct{ node, next, position uint32 }

func (g *graph) newTarjan(keep func(node int) bool, follow edgeTest, report func(component) bool) *tarjan {
	t := &tarjan{graph: g, keep: keep, follow: follow, report: report, low: make([]uint32, g.len())}
	// Growing by copies would take more memory than the search has kept for these.
	t.stack = make([]uint32, 0, g.len())
	t.frames = make([]frame, 0, g.len())
	return t
}

// components reports those of the whole graph.
func (g *graph) components(ctx context.Context, keep func(node int) bool, follow edgeTest, report func(component) bool) error {
	t := g.newTarjan(keep, follow, report)
	for root := 0; root < g.len() && !t.done; root++ {
		if t.low[root] != 0 || !keep(root) {
			continue
		}
		if err := t.searchFrom(ctx, root); err != nil {
			return err
		}
	}
	return nil
}

// trap returns the nodes of a component that can be reached from a node, and that no edge leaves.
func (g *graph) trap(ctx context.Context, from int) (members []uint32, err error) {
	anyNode := func(int) bool { return true }
	keepFirst := func(c component) bool {
		members = c.members
		return false
	}
	err = g.newTarjan(anyNode, anyEdge, keepFirst).searchFrom(ctx, from)
	return members, err
}

func (t *tarjan) searchFrom(ctx context.Context, root int) error {
	t.enter(root)
	for len(t.frames) > 0 && !t.done {
		t.rounds++
		if err := poll(ctx, t.rounds); err != nil {
			return err
		}
		f := &t.frames[len(t.frames)-1]
		node := int(f.node)
		_, end := t.span(node)
		if int(f.next) == end {
			t.leave()
			continue
		}
		e := t.edge(int(f.next))
		f.next++
		switch {
		case !t.follow(node, e):
		case t.low[e.to()] != 0:
			t.low[node] = min(t.low[node], t.low[e.to()])
		case t.keep(e.to()):
			t.enter(e.to())
		}
	}
	return nil
}

func (t *tarjan) enter(node int) {
	first, _ := t.span(node)
	t.stack = append(t.stack, uint32(node))
	position := uint32(len(t.stack))
	t.low[node] = position
	t.frames = append(t.frames, frame{uint32(node), uint32(first), position})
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
	for _, m := range members {
		t.low[m] = reporting
	}
	t.done = !t.report(component{members, t.low})
	for _, m := range members {
		t.low[m] = finished
	}
	t.stack = t.stack[:f.position-1]
}
