package search

import (
	"context"

	"krdbg/model/internal/table"
)

// A printed is the graph of the configurations from which all can end, each with the output that has led to it.
type printed struct {
	graph
	keys   table.Table // pairs of those two
	finals list
}

// Why outcomes may leave the output out.
const (
	unboundedOutput = "a run can print without bound and still end"
	TooManyOutputs  = "there are too many different ones" // so higher limits may help
)

// prints returns the line that a program's turn prints, if it prints one.
func (s *space) prints(node, program int) ([]byte, bool) {
	call := s.system[program].Call(int(s.placeIn(node, program)))
	if call == nil {
		return nil, false
	}
	return call.Printed()
}

func (s *space) anyPrints() bool {
	for _, c := range s.system {
		for i := range c.Program.Len() {
			if call := c.Call(i); call != nil {
				if _, ok := call.Printed(); ok {
					return true
				}
			}
		}
	}
	return false
}

func (p *printed) bytes() int {
	return p.keys.Bytes() + p.graph.bytes() + p.finals.bytes() + keptBytes*p.len()
}

// printed works the graph out in so many bytes, and numbers its outputs. If it cannot, it says why.
func (s *space) printed(ctx context.Context, texts *outputs, room int) (p *printed, why string, err error) {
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
	room -= 4 * len(canEnd)
	p = &printed{}
	p.asks = func(id, program int) bool {
		node, _ := pairAt(&p.keys, id)
		return s.asks(node, program)
	}
	p.begin()
	p.number(0, 0)
	for p.expanded < p.len() {
		const mostFinals = 200_000
		if err := poll(ctx, p.expanded); err != nil {
			return nil, "", err
		}
		isLarge := p.bytes()+scratchBytes*p.len()+texts.bytes() > room
		if isLarge || p.len() > max(s.options.MaxStates, batchSize) || p.finals.len > mostFinals {
			return nil, TooManyOutputs, nil
		}
		s.expandPrinted(p, texts, canEnd)
	}
	return p, "", nil
}

func (p *printed) number(node, output int) int {
	key := pairOf(node, output)[:]
	id, _ := p.keys.Add(key, table.Hash(key))
	p.nodes = p.keys.Len()
	return id
}

func (s *space) expandPrinted(p *printed, texts *outputs, canEnd []uint32) {
	node, output := pairAt(&p.keys, p.expanded)
	if s.isFinal(s.keys.Key(node)) {
		p.finals.add(uint32(p.expanded))
	}
	p.open()
	for i, end := s.span(node); i < end; i++ {
		e := s.edge(i)
		if canEnd[e.to()] == 0 {
			continue
		}
		next := output
		if line, ok := s.prints(node, e.program()); ok {
			next = texts.extend(output, line)
		}
		p.link(edgeBy(e.program(), e.reply()), p.number(e.to(), next))
	}
	p.close()
	p.expanded++
}

// printsWithoutBound looks for a turn that prints, on a cycle from which all can end.
func (s *space) printsWithoutBound(ctx context.Context, canEnd []uint32) (unbounded bool, err error) {
	mayEnd := func(node int) bool { return canEnd[node] == 1 }
	printing := func(from int, e edge) bool {
		_, prints := s.prints(from, e.program())
		return prints
	}
	err = s.components(ctx, mayEnd, anyEdge, func(c component) bool {
		unbounded = s.movingIn(c, printing) != 0
		return !unbounded
	})
	return unbounded, err
}
