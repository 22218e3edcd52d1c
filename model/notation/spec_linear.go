package notation

import (
	"slices"
	"strings"

	"krdbg/model/thread"
)

// resolve refuses undefined names and unguarded cycles. It leaves a name that
// stands for another one pointing straight at a name that has a real equation.
func (p *specParser) resolve() {
	for _, n := range p.names {
		if n.body.kind == noTerm {
			p.fail(n.offset, cite(n.text)+" is not defined", "Add an equation for it. If it is an action, say what follows, as in a o S.")
		}
	}
	onPath := make([]bool, len(p.names))
	var path []int32
	for _, i := range p.defined {
		for path = path[:0]; p.names[i].body.kind == nameTerm; i = p.names[i].body.index {
			if onPath[i] {
				p.unguarded(path[slices.Index(path, i):])
				return
			}
			onPath[i] = true
			path = append(path, i)
		}
		for _, alias := range path {
			onPath[alias] = false
			p.names[alias].body.index = i
		}
	}
}

func (p *specParser) unguarded(cycle []int32) {
	const shown = 5
	var names []string
	for _, i := range cycle[:min(len(cycle), shown)] {
		names = append(names, shorten(p.names[i].text, 20))
	}
	if len(cycle) > shown {
		names = append(names, "...")
	}
	p.fail(p.names[cycle[0]].offset, "the cycle "+strings.Join(append(names, names[0]), " = ")+" is unguarded: it has no action",
		"Put an action on it, as in P = a o Q, or write D.")
}

// linear returns an equation for each real equation and each nested term.
func (p *specParser) linear() []thread.State {
	var queue []term
	ids := map[term]thread.ID{} // of the first of each end
	add := func(t term) thread.ID {
		id := thread.ID(len(queue))
		queue = append(queue, t)
		if _, ok := ids[t]; !ok && t.kind == endTerm {
			ids[t] = id
		}
		return id
	}
	actual := func(i int32) int32 {
		if body := p.names[i].body; body.kind == nameTerm {
			return body.index
		}
		return i
	}

	named := make([]thread.ID, len(p.names))
	root := actual(p.defined[0])
	add(p.names[root].body)
	for _, i := range p.defined {
		if i != root && actual(i) == i {
			named[i] = add(p.names[i].body)
		}
	}
	state := func(t term) thread.ID {
		if t.kind == nameTerm {
			return named[actual(t.index)]
		}
		if id, ok := ids[t]; ok {
			return id
		}
		return add(t)
	}

	states := make([]thread.State, 0, len(queue))
	for len(states) < len(queue) {
		var s thread.State
		if t := queue[len(states)]; t.kind == endTerm {
			s.Kind = thread.Kind(t.index)
		} else {
			c := p.compositions[t.index]
			s = thread.State{Kind: thread.Postconditional, Action: c.action, True: state(c.onTrue)}
			if s.False = s.True; c.onFalse != c.onTrue {
				s.False = state(c.onFalse)
			}
		}
		states = append(states, s)
	}
	return states
}
