package search

import "context"

// Why outcomes may leave the output out.
const (
	unboundedOutput = "a run can print without bound and still end"
	TooManyOutputs  = "there are too many different ones" // so higher limits may help
)

// An outputGraph has a node for each configuration from which all programs can end, with each output that leads to it.
//
// No program can read what was printed, so output is no part of a configuration. It only tells outcomes apart.
// So this graph is made from that of the configurations, with no turn taken again.
type outputGraph struct {
	graph
	pairs  pairTable // by node: its configuration and its output
	finals pagedList // the nodes at which all programs have ended, in order
}

// split returns the configuration and the output that a node stands for.
func (g *outputGraph) split(node int) (configuration, output int) { return g.pairs.at(node) }

// findOrAdd returns the node for a configuration and an output, and adds it if it is new.
func (g *outputGraph) findOrAdd(configuration, output int) int {
	node, _ := g.pairs.add(configuration, output)
	g.nodes = g.pairs.len()
	return node
}

func (g *outputGraph) bytes() int {
	return g.pairs.bytes() + g.graph.bytes() + g.finals.bytes() + keptBytes*g.len()
}

// newOutputGraph builds the output graph in at most room bytes, and adds its outputs to texts.
// If the outputs are unbounded or too many, it returns nil and the reason for Result.NoOutput.
func (s *space) newOutputGraph(ctx context.Context, texts *outputs, room int) (_ *outputGraph, whyNot string, _ error) {
	if room < scratchBytes*s.len() {
		return nil, TooManyOutputs, nil
	}
	canEnd, err := s.canEnd(ctx)
	if err != nil {
		return nil, "", err
	}
	unbounded, err := s.printsWithoutBound(ctx, canEnd)
	if err != nil {
		return nil, "", err
	}
	if unbounded {
		return nil, unboundedOutput, nil
	}
	room -= numberBytes * len(canEnd)

	g := &outputGraph{}
	g.asks = func(node, program int) bool {
		configuration, _ := g.split(node)
		return s.asksIn(configuration, program)
	}
	g.addRoot()
	g.findOrAdd(0, 0)
	for g.expanded < g.len() {
		if err := poll(ctx, g.expanded); err != nil {
			return nil, "", err
		}
		if s.hasTooManyOutputs(g, room-texts.bytes()) {
			return nil, TooManyOutputs, nil
		}
		s.expandWithOutput(g, texts, canEnd)
	}
	return g, "", nil
}

// hasTooManyOutputs reports whether a graph takes more than room bytes, or has outgrown any of its other limits.
func (s *space) hasTooManyOutputs(g *outputGraph, room int) bool {
	const mostFinals = 200_000
	nodeLimit := max(s.options.MaxStates, batchSize)
	return g.bytes()+scratchBytes*g.len() > room || g.len() > nodeLimit || g.finals.len > mostFinals
}

// expandWithOutput gives the next node of a graph its edges.
func (s *space) expandWithOutput(g *outputGraph, texts *outputs, canEnd nodeFlags) {
	configuration, output := g.split(g.expanded)
	if s.isFinal(s.keys.Key(configuration)) {
		g.finals.add(uint32(g.expanded))
	}

	g.openNode()
	for e := range s.edgesOf(configuration) {
		if !canEnd.has(e.to()) {
			continue
		}
		outputAfter := output
		if line, ok := s.printedBy(configuration, e.program()); ok {
			outputAfter = texts.extend(output, line)
		}
		g.link(e.label(), g.findOrAdd(e.to(), outputAfter))
	}
	g.closeNode()
	g.expanded++
}

// printsWithoutBound reports whether a turn that prints lies on a cycle from which all programs can end.
//
// If there is one, each time round gives another outcome. If there is none, a run that ends takes each
// turn that prints at most once. Then there are only so many outputs, and the output graph is finite.
func (s *space) printsWithoutBound(ctx context.Context, canEnd nodeFlags) (bool, error) {
	prints := func(from int, e edge) bool {
		_, ok := s.printedBy(from, e.program())
		return ok
	}
	unbounded := false
	err := s.components(ctx, canEnd.has, anyEdge, func(c component) bool {
		unbounded = s.movingIn(c, prints) != 0
		return !unbounded
	})
	return unbounded, err
}

// printedBy returns the line that a program's turn in a configuration prints, if it prints one.
func (s *space) printedBy(node, program int) ([]byte, bool) {
	at := s.placeIn(node, program)
	call := s.system[program].Call(int(at))
	if call == nil {
		return nil, false
	}
	return call.Printed()
}

// anyPrints reports whether any program has an instruction that prints.
func (s *space) anyPrints() bool {
	for _, code := range s.system {
		for i := range code.Program.Len() {
			call := code.Call(i)
			if call == nil {
				continue
			}
			if _, ok := call.Printed(); ok {
				return true
			}
		}
	}
	return false
}
