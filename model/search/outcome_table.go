package search

import (
	"context"
	"iter"

	"krdbg/model/service"
)

// An outcomeKey is what tells outcomes apart: the numbers of a class and of an output.
type outcomeKey struct{ class, output uint32 }

// A packedOutcome is an outcome as three numbers. To spell it out is to make an [Outcome] of it.
type packedOutcome struct {
	node uint32 // at which all programs have ended that way
	outcomeKey
}

const packedOutcomeBytes = 3 * numberBytes

// An outcomeTable has all outcomes of a search. There may be millions,
// of which few are shown, so they are put in order only as far as needed.
type outcomeTable struct {
	classes    *classes
	outputs    *outputs
	withOutput *outputGraph // nil unless output tells outcomes apart
	graph      *graph       // that the outcomes' nodes belong to: withOutput's, or else that of the configurations
	order      *outcomeHeap
}

// tabulateOutcomes builds the table of outcomes. If there is no room for all final configurations, it leaves some
// out and marks the result as incomplete. If it has to leave the output out, it says why in r.NoOutput.
func (r *Result) tabulateOutcomes(ctx context.Context) (*outcomeTable, error) {
	s := r.space
	classes, err := s.classify(ctx)
	if err != nil {
		return nil, err
	}
	if classes.ofFinal.len < s.finals.len {
		r.giveUp(s.tooLarge())
	}

	t := &outcomeTable{classes: classes, outputs: newOutputs(s.opening), graph: &s.graph}
	if s.anyPrints() {
		t.withOutput, r.NoOutput, err = s.newOutputGraph(ctx, t.outputs, s.spare()-classes.bytes())
		if err != nil {
			return nil, err
		}
		if t.withOutput != nil {
			t.graph = &t.withOutput.graph
		} else {
			t.outputs = newOutputs("") // not even the opening is shown
		}
	}

	all, err := t.collect(ctx, s)
	if err != nil {
		return nil, err
	}
	t.order = newOutcomeHeap(all, classes, t.outputs.ranks())
	return t, nil
}

func (t *outcomeTable) len() int { return len(t.order.all) }

// at returns an outcome by its place in the order.
func (t *outcomeTable) at(n int) packedOutcome { return t.order.at(n) }

func (t *outcomeTable) bytes() int {
	size := t.classes.bytes() + t.outputs.bytes()
	if t.withOutput != nil {
		size += t.withOutput.bytes()
	}
	return size
}

// finals yields, in order, every node of the graph at which all programs have ended, if it has a class.
func (t *outcomeTable) finals(s *space) iter.Seq[packedOutcome] {
	count := t.classes.ofFinal.len
	if t.withOutput != nil {
		count = t.withOutput.finals.len
	}
	return func(yield func(packedOutcome) bool) {
		for i := range count {
			final, ok := t.final(s, i)
			if ok && !yield(final) {
				return
			}
		}
	}
}

// final returns one of the graph's final nodes by its place among them.
// It reports false if there was no room to give it a class.
func (t *outcomeTable) final(s *space, i int) (packedOutcome, bool) {
	classOf := &t.classes.ofFinal
	if t.withOutput == nil {
		return packedOutcome{s.finals.at(i), outcomeKey{class: classOf.at(i)}}, true
	}
	node := t.withOutput.finals.at(i)
	configuration, output := t.withOutput.split(int(node))
	place := s.finals.countBelow(configuration)
	if place >= classOf.len {
		return packedOutcome{}, false
	}
	return packedOutcome{node, outcomeKey{class: classOf.at(place), output: uint32(output)}}, true
}

// collect returns each outcome once, with the node that has the best path to it. The nodes come breadth first,
// so an outcome's first has the fewest turns. A later one is better only in the same level, with fewer switches.
func (t *outcomeTable) collect(ctx context.Context, s *space) ([]packedOutcome, error) {
	all := make([]packedOutcome, 0, t.classes.keys.Len())
	indices := map[outcomeKey]int{}
	deepest := t.graph.level(t.graph.len() - 1)
	for final := range t.finals(s) {
		// Without output, outcomes are classes, which are numbered in this same order. That spares the map.
		i := int(final.class)
		if t.withOutput != nil {
			if _, ok := indices[final.outcomeKey]; !ok {
				indices[final.outcomeKey] = len(all)
			}
			i = indices[final.outcomeKey]
		}
		if i == len(all) {
			all = append(all, final)
			continue
		}

		if err := t.graph.countSwitches(ctx, deepest); err != nil {
			return nil, err
		}
		if t.graph.hasBetterPath(int(final.node), int(all[i].node)) {
			all[i] = final
		}
	}
	return all, nil
}

// configuration returns the configuration that a node of the graph stands for.
func (t *outcomeTable) configuration(node uint32) int {
	if t.withOutput == nil {
		return int(node)
	}
	configuration, _ := t.withOutput.split(int(node))
	return configuration
}

// nodeOf returns the node of the table's graph for a configuration, together with what the view has printed.
// It reports false if the graph has no such node.
func (t *outcomeTable) nodeOf(configuration int, v service.View) (node int, ok bool) {
	if t.withOutput == nil {
		return configuration, true
	}
	output, ok := t.outputs.find(string(v.Output()))
	if !ok {
		return 0, false
	}
	return t.withOutput.pairs.find(configuration, output)
}
