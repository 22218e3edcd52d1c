package search

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// An Outcome is one way for all programs to end.
type Outcome struct {
	Kind   thread.Kind
	Values string // the same for two outcomes, even of two systems, exactly if their results are
	Output string
	Path

	class  *class
	output int
}

// A final is a configuration in which all programs have ended.
type final struct {
	node  int
	class *class
}

// A class is the final configurations that only output can tell apart.
type class struct {
	kind   thread.Kind
	values string
	order  []int64 // to sort by
}

func (r *Result) finals(o Options) (finals []final) {
	s, results, classes := r.space, o.Results, map[string]*class{}
	for i := 0; len(o.Results) == 0 && i < s.state.Now().Roots(); i++ {
		p, _ := s.state.Now().Root(i)
		results = append(results, p)
	}
	for node := range s.len() {
		if from, to := s.span(node); from < to {
			continue
		}
		places := s.places(node)
		if slices.ContainsFunc(places, func(p parallel.Place) bool { return !p.Ended() }) { // it was not expanded
			continue
		}
		v, kind := s.visit(node), parallel.Ending(places)
		key := string(v.AppendValues([]byte{byte(kind)}, results))
		if classes[key] == nil {
			classes[key] = &class{kind: kind, values: key[1:]}
			for _, p := range results {
				if x := v.Value(p); x.Kind() != service.String {
					classes[key].order = append(classes[key].order, x.Int())
				}
			}
		}
		finals = append(finals, final{node, classes[key]})
	}
	return finals
}

// findOutcomes works on the configurations, or where output tells outcomes apart on those together with the output so far.
func (r *Result) findOutcomes(ctx context.Context, o Options, finals []final) {
	g, ends := &r.space.graph, make([]printedFinal, len(finals))
	for i, f := range finals {
		ends[i] = printedFinal{final: f}
	}
	p, why := r.space.printed(ctx, o, finals)
	if r.NoOutput = why; p != nil {
		g, ends = &p.graph, p.finals
	}
	type identity struct {
		class  *class
		output int
	}
	var targets []int
	numbers := map[identity]int{}
	for _, f := range ends {
		if i, ok := numbers[identity{f.class, f.output}]; !ok {
			numbers[identity{f.class, f.output}], targets = len(targets), append(targets, f.node)
			r.Outcomes = append(r.Outcomes, Outcome{Kind: f.class.kind, Values: f.class.values, Output: p.text(f.output), class: f.class, output: f.output})
		} else if g.better(f.node, targets[i]) {
			targets[i] = f.node
		}
	}
	for i, path := range g.paths(targets) {
		r.Outcomes[i].Path = path
	}
	slices.SortStableFunc(r.Outcomes, func(a, b Outcome) int {
		return cmp.Or(-cmp.Compare(min(a.Kind, thread.S), min(b.Kind, thread.S)), slices.Compare(a.class.order, b.class.order), cmp.Compare(a.Values, b.Values), cmp.Compare(a.Output, b.Output))
	})
	if !o.Standings {
		return
	}
	own := map[int]uint32{}
	for i, outcome := range r.Outcomes[:min(len(r.Outcomes), MostAhead)] {
		numbers[identity{outcome.class, outcome.output}] = -1 - i
	}
	for _, f := range ends {
		if i := numbers[identity{f.class, f.output}]; i < 0 {
			own[f.node] = 1 << (-1 - i)
		}
	}
	r.ahead = &ahead{p, make([]uint32, g.len())}
	g.gather(r.ahead.outcomes, uint32(uint64(1)<<min(len(r.Outcomes), MostAhead)-1), func(node int) uint32 { return own[node] })
}

// MostAhead is for how many of the first outcomes a [Standing] is known.
const MostAhead = 32

type ahead struct {
	printed  *printed // or nil
	outcomes []uint32 // by node of that, or by configuration
}

// A Standing is what lies ahead of a configuration.
type Standing struct {
	Stuck Programs
	Ahead uint32 // a bit for each outcome that can still be reached
}

// Standing looks a configuration up, after a search with Options.Standings. The keyer is for the view's
// state, which started as the search's did and has the same programs bound to it; or nil without services.
func (r *Result) Standing(places []parallel.Place, keyer *service.Keyer, v service.View) (Standing, bool) {
	s := r.space
	if keyer == nil {
		keyer, v = s.keyer, s.state.Now()
	}
	node, ok := s.keys.Find(s.keyOf(places, keyer, v))
	if !ok {
		return Standing{}, false
	}
	standing := Standing{Stuck: Programs(s.everyone() &^ r.stuck[node])}
	if p := r.ahead.printed; p != nil {
		output := 0
		for line := range bytes.Lines(bytes.TrimPrefix(v.Output(), []byte(p.opening))) {
			if output = p.numbers[printedLine{output, string(line[:len(line)-1])}]; output == 0 {
				return standing, true
			}
		}
		if node, ok = p.keys.Find(pairKey(nil, node, output)); !ok {
			return standing, true
		}
	}
	standing.Ahead = r.ahead.outcomes[node]
	return standing, true
}

func pairKey(key []byte, node, output int) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(key, uint32(node)), uint32(output))
}
