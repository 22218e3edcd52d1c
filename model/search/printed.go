package search

import (
	"context"
	"encoding/binary"
	"slices"
	"strings"

	"krdbg/model/internal/table"
)

// A printed is the graph of the configurations from which all can end, each with the output that has led to it.
type printed struct {
	graph
	keys    table.Table
	finals  []printedFinal
	opening string        // what was printed before the programs started
	lines   []printedLine // by output, from 1; 0 is none
	numbers map[printedLine]int
}

type printedLine struct {
	before int
	text   string
}

type printedFinal struct {
	final
	output int
}

// prints returns the line that a turn prints, if it prints one.
func (s *space) prints(node int, e edge) ([]byte, bool) {
	if call := s.system[e.program()].Call(int(s.place(s.keys.Key(node), e.program()))); call != nil {
		return call.Printed()
	}
	return nil, false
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

// printed returns nil if there is no output to tell outcomes apart, or else says why that must be left out.
func (s *space) printed(ctx context.Context, o Options, finals []final) (p *printed, why string) {
	if len(finals) == 0 || s.opening == "" && !s.anyPrints() {
		return nil, ""
	}
	classes, canEnd := map[int]*class{}, make([]uint32, s.len())
	for _, f := range finals {
		classes[f.node] = f.class
	}
	s.gather(canEnd, 1, func(node int) uint32 {
		if from, to := s.span(node); from == to && classes[node] != nil {
			return 1
		}
		return 0
	})
	if s.printsWithoutBound(canEnd) {
		return nil, "a run can print without bound and still end"
	}
	p = &printed{opening: s.opening, lines: []printedLine{{}}, numbers: map[printedLine]int{}}
	pair := func(id int) (node, output int) {
		return int(binary.BigEndian.Uint32(p.keys.Key(id))), int(binary.BigEndian.Uint32(p.keys.Key(id)[4:]))
	}
	p.asks = func(id, program int) bool {
		node, _ := pair(id)
		return s.asks(node, program)
	}
	key := pairKey(nil, 0, 0)
	p.keys.Add(key, table.Hash(key))
	for p.begin(); p.expanded < p.keys.Len(); p.expanded++ {
		const lineBytes, mostOutputs = 100, 200_000
		if size := s.keys.Bytes() + s.bytes(s.len()) + p.keys.Bytes() + p.bytes(p.keys.Len()) + lineBytes*len(p.lines); size > o.MaxBytes ||
			p.keys.Len() > max(o.MaxStates, batchSize) || len(p.finals) > mostOutputs || p.expanded%batchSize == batchSize-1 && ctx.Err() != nil {
			return nil, "there are too many different ones"
		}
		node, output := pair(p.expanded)
		if p.open(p.keys.Len()); classes[node] != nil {
			p.finals = append(p.finals, printedFinal{final{p.expanded, classes[node]}, output})
		}
		for i, end := s.span(node); i < end; i++ {
			if e := s.edge(i); canEnd[e.to()] == 1 {
				next := output
				if text, ok := s.prints(node, e); ok {
					next = p.number(printedLine{output, string(text)})
				}
				key = pairKey(key[:0], e.to(), next)
				id, _ := p.keys.Add(key, table.Hash(key))
				p.link(edgeBy(e.program(), e.reply()), id)
			}
		}
	}
	p.end(p.keys.Len())
	p.countSwitches()
	return p, ""
}

// printsWithoutBound looks for a turn that prints, on a cycle from which all can end.
func (s *space) printsWithoutBound(canEnd []uint32) (unbounded bool) {
	s.components(func(node int) bool { return canEnd[node] == 1 && !unbounded }, anyEdge, func(members []uint32, inside func(int) bool) {
		for _, m := range members {
			for i, end := s.span(int(m)); i < end; i++ {
				if inside(s.edge(i).to()) {
					_, prints := s.prints(int(m), s.edge(i))
					unbounded = unbounded || prints
				}
			}
		}
	})
	return unbounded
}

func (p *printed) number(line printedLine) int {
	if p.numbers[line] == 0 {
		p.numbers[line], p.lines = len(p.lines), append(p.lines, line)
	}
	return p.numbers[line]
}

// text returns an output by its number. For a nil graph there is none.
func (p *printed) text(output int) string {
	if p == nil {
		return ""
	}
	var lines []string
	for ; output > 0; output = p.lines[output].before {
		lines = append(lines, p.lines[output].text+"\n")
	}
	slices.Reverse(lines)
	return p.opening + strings.Join(lines, "")
}
