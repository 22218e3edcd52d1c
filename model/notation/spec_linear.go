package notation

import (
	"slices"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/thread"
)

// This file turns the equations that have been read into the states of a thread.

func (p *specParser) checkDefined() {
	for _, v := range p.variables {
		if !v.isDefined() {
			p.fail(v.offset, cite(v.name)+" is not defined",
				"Add an equation for it. If it is an action, say what follows, as in a o S.")
		}
	}
}

// resolveAliases points each alias straight at a variable that is not an alias, and refuses a cycle of aliases. A path
// is shortened as soon as it has been followed, so in all this takes linear time.
func (p *specParser) resolveAliases() {
	onPath := make([]bool, len(p.variables))
	var path []int32
	for _, i := range p.defined {
		path = path[:0]
		for p.variables[i].isAlias() {
			if onPath[i] {
				p.refuseCycle(path[slices.Index(path, i):])
				return
			}
			onPath[i] = true
			path = append(path, i)
			i = p.variables[i].body.index
		}
		for _, alias := range path {
			onPath[alias] = false
			p.variables[alias].body.index = i
		}
	}
}

func (p *specParser) refuseCycle(cycle []int32) {
	const (
		mostShown   = 5
		longestName = 20
	)
	var names []string
	for _, i := range cycle[:min(len(cycle), mostShown)] {
		names = append(names, words.Shorten(p.variables[i].name, longestName))
	}
	if len(cycle) > mostShown {
		names = append(names, "...")
	}
	names = append(names, names[0])

	cause := "the cycle " + strings.Join(names, " = ") + " is unguarded: it has no action"
	p.fail(p.variables[cycle[0]].offset, cause, "Put an action on it, as in P = a o Q, or write D.")
}

// resolved returns the index of the variable that variable i is an alias of, or i if it is not an alias.
func (p *specParser) resolved(i int32) int32 {
	if v := p.variables[i]; v.isAlias() {
		return v.body.index
	}
	return i
}

// linear returns a state for each equation that is no alias, the root first, and then for each nested term.
func (p *specParser) linear() []thread.State {
	n := numbering{
		spec:       p,
		ofVariable: make([]thread.ID, len(p.variables)),
		ofEnd:      map[term]thread.ID{},
	}
	root := p.resolved(p.defined[0])
	n.ofVariable[root] = n.add(p.variables[root].body)
	for _, i := range p.defined {
		if i != root && !p.variables[i].isAlias() {
			n.ofVariable[i] = n.add(p.variables[i].body)
		}
	}

	// Making a state numbers the terms nested in it, which so join the end of the queue.
	states := make([]thread.State, 0, len(n.terms))
	for id := 0; id < len(n.terms); id++ {
		states = append(states, n.state(n.terms[id]))
	}
	return states
}

// A numbering gives the terms of a specification the IDs of their states.
type numbering struct {
	spec       *specParser
	terms      []term             // by ID
	ofVariable []thread.ID        // by variable; unset for an alias
	ofEnd      map[term]thread.ID // the first state of each end, which nested ends share
}

// add gives a term the next ID.
func (n *numbering) add(t term) thread.ID {
	id := thread.ID(len(n.terms))
	n.terms = append(n.terms, t)
	if _, known := n.ofEnd[t]; !known && t.kind == endTerm {
		n.ofEnd[t] = id
	}
	return id
}

// idOf returns the ID of a nested term, and gives it a new one if it needs that.
func (n *numbering) idOf(t term) thread.ID {
	if t.kind == variableTerm {
		return n.ofVariable[n.spec.resolved(t.index)]
	}
	if id, known := n.ofEnd[t]; known {
		return id
	}
	return n.add(t)
}

// state returns the state for an end or a composition.
func (n *numbering) state(t term) thread.State {
	if t.kind == endTerm {
		return thread.State{Kind: thread.Kind(t.index)}
	}
	c := n.spec.compositions[t.index]
	onTrue := n.idOf(c.onTrue)
	onFalse := onTrue
	if c.onFalse != c.onTrue {
		onFalse = n.idOf(c.onFalse)
	}
	return thread.State{Kind: thread.Postconditional, Action: c.action, True: onTrue, False: onFalse}
}
