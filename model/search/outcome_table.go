package search

import (
	"bytes"
	"context"
	"iter"
	"slices"
)

// An ending is an outcome that is not spelled out.
type ending struct{ node, class, output uint32 }

const endingBytes = 12

// Endings are all outcomes of a search. There may be millions, of which few are shown, so they are put in order only as far as needed.
type endings struct {
	classes *classes
	outputs *outputs
	ranks   []uint32 // of the outputs
	printed *printed // nil unless output tells outcomes apart
	graph   *graph   // that the nodes are of: that one, or else the configurations

	// The first so many are a heap. The rest have been taken from it, and are in order from the back.
	all    []ending
	heaped int
}

// findEndings leaves out the final configurations for which there is no room, and may leave out the output.
func (r *Result) findEndings(ctx context.Context) (*endings, error) {
	s := r.space
	classes, err := s.classify(ctx)
	if err != nil {
		return nil, err
	}
	if classes.of.len < s.finals.len {
		r.giveUp(s.tooLarge())
	}
	e := &endings{classes: classes, outputs: &outputs{opening: s.opening, numbers: map[string]int{}}, graph: &s.graph}
	if s.anyPrints() {
		room := s.spare() - classes.bytes()
		if room < scratchBytes*s.len() {
			r.NoOutput = TooManyOutputs
		} else if e.printed, r.NoOutput, err = s.printed(ctx, e.outputs, room); err != nil {
			return nil, err
		}
	}
	if e.printed != nil {
		e.graph = &e.printed.graph
	} else if r.NoOutput != "" {
		e.outputs = &outputs{}
	}
	e.ranks = e.outputs.ranks()
	if err := e.collect(ctx, s); err != nil {
		return nil, err
	}
	e.heaped = len(e.all)
	for i := e.heaped/2 - 1; i >= 0; i-- {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		e.sink(i)
	}
	return e, nil
}

func (e *endings) bytes() int {
	size := e.classes.bytes() + e.outputs.bytes()
	if e.printed != nil {
		size += e.printed.bytes()
	}
	return size
}

// finals yields every node of the graph at which all have ended, in order.
func (e *endings) finals(s *space) iter.Seq[ending] {
	return func(yield func(ending) bool) {
		if e.printed == nil {
			for i := range e.classes.of.len {
				if !yield(ending{node: s.finals.at(i), class: e.classes.of.at(i)}) {
					return
				}
			}
			return
		}
		for i := range e.printed.finals.len {
			id := e.printed.finals.at(i)
			node, output := pairAt(&e.printed.keys, int(id))
			final := s.finals.below(node)
			if final < e.classes.of.len && !yield(ending{id, e.classes.of.at(final), uint32(output)}) {
				return
			}
		}
	}
}

// collect keeps the node with the best path for each class and output.
func (e *endings) collect(ctx context.Context, s *space) error {
	e.all = make([]ending, 0, e.classes.keys.Len())
	numbers := map[ending]int{} // of those with no node
	for f := range e.finals(s) {
		// Without output, outcomes are classes, which are numbered in this same order.
		n := int(f.class)
		if e.printed != nil {
			outcome := ending{class: f.class, output: f.output}
			if _, ok := numbers[outcome]; !ok {
				numbers[outcome] = len(e.all)
			}
			n = numbers[outcome]
		}
		if n == len(e.all) {
			e.all = append(e.all, f)
			continue
		}
		if err := e.graph.countSwitches(ctx, e.graph.level(e.graph.len()-1)); err != nil {
			return err
		}
		if e.graph.better(int(f.node), int(e.all[n].node)) {
			e.all[n] = f
		}
	}
	return nil
}

func (e *endings) precedes(a, b ending) bool {
	if a.class == b.class {
		return e.ranks[a.output] < e.ranks[b.output]
	}
	return bytes.Compare(e.classes.keys.Key(int(a.class)), e.classes.keys.Key(int(b.class))) < 0
}

// sink moves an entry of the heap down to where it belongs.
func (e *endings) sink(i int) {
	for {
		child := 2*i + 1
		if child+1 < e.heaped && e.precedes(e.all[child+1], e.all[child]) {
			child++
		}
		if child >= e.heaped || !e.precedes(e.all[child], e.all[i]) {
			return
		}
		e.all[i], e.all[child] = e.all[child], e.all[i]
		i = child
	}
}

// at returns one by its place in the order.
func (e *endings) at(i int) ending {
	index := len(e.all) - 1 - i
	for e.heaped > index {
		e.heaped--
		e.all[0], e.all[e.heaped] = e.all[e.heaped], e.all[0]
		e.sink(0)
	}
	return e.all[index]
}

// configuration returns the one that a node of the graph stands for.
func (e *endings) configuration(node uint32) int {
	if e.printed == nil {
		return int(node)
	}
	configuration, _ := pairAt(&e.printed.keys, int(node))
	return configuration
}

// among returns the place among some endings of the one with the same outcome as another, or -1.
func among(some []ending, other ending) int {
	return slices.IndexFunc(some, func(e ending) bool { return e.class == other.class && e.output == other.output })
}
