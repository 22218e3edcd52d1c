package search

import (
	"context"
	"crypto/sha256"

	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// An Outcome is one way for all programs to end.
type Outcome struct {
	Kind   thread.Kind
	Values string // encodes the results, for comparison with another outcome, even one of another system
	Output string
	Path
}

// An Outline is enough of an outcome to compare it, and takes no time to spell out.
type Outline struct {
	Kind   thread.Kind
	Values string
	Output [sha256.Size]byte // a digest, which is all zeros if nothing is printed
}

// findOutcomes counts all outcomes, and spells out those that are to be listed.
func (r *Result) findOutcomes(ctx context.Context) error {
	if r.space.finals.len == 0 {
		return nil
	}
	var err error
	r.outcomes, err = r.tabulateOutcomes(ctx)
	if err != nil {
		return err
	}
	listed, err := r.chooseListed(ctx)
	if err != nil {
		return err
	}
	r.Outcomes, err = r.spell(ctx, listed)
	if err != nil {
		return err
	}
	r.OutcomeCount = r.outcomes.len()

	if !r.space.options.Standings {
		return nil
	}
	return r.gatherAhead(ctx)
}

// chooseListed returns as many of the first outcomes as are asked for and as there is room to spell out,
// but at least one. Each has a schedule, so n outcomes may take n times n bytes.
func (r *Result) chooseListed(ctx context.Context) ([]packedOutcome, error) {
	s := r.space
	wanted := r.outcomes.len()
	if s.options.Listed > 0 {
		wanted = min(wanted, s.options.Listed)
	}
	room := s.spare() - r.outcomes.bytes()
	if !r.Complete() { // some are missing anyway, so more are not worth a long wait
		room = min(room, s.margin())
	}

	var listed []packedOutcome
	for n := range wanted {
		if err := poll(ctx, n); err != nil {
			return nil, err
		}
		outcome := r.outcomes.at(n)
		room -= r.outcomes.spelledBytes(outcome)
		if room < 0 && n > 0 {
			break
		}
		listed = append(listed, outcome)
	}
	if s.options.Listed == 0 && len(listed) < wanted {
		r.giveUp(s.tooLongToList())
	}
	return listed, nil
}

// spelledBytes returns the most memory that an outcome takes while it is spelled out.
func (t *outcomeTable) spelledBytes(o packedOutcome) int {
	const fixed = 320                      // the Outcome, and the trail that finds its path
	path := 2 * t.graph.level(int(o.node)) // a turn and a reply for each level
	values := len(t.classes.keys.Key(int(o.class)))
	return fixed + path + values + t.outputs.size(int(o.output))
}

// spell gives some outcomes their values, output and paths.
func (r *Result) spell(ctx context.Context, listed []packedOutcome) ([]Outcome, error) {
	nodes := make([]int, len(listed))
	for i, o := range listed {
		nodes[i] = int(o.node)
	}
	paths, err := r.outcomes.graph.paths(ctx, nodes)
	if err != nil {
		return nil, err
	}

	outcomes := make([]Outcome, len(listed))
	for i, o := range listed {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		kind, values := r.kindAndValues(o)
		output := r.outcomes.outputs.text(int(o.output))
		outcomes[i] = Outcome{Kind: kind, Values: values, Output: output, Path: paths[i]}
	}
	return outcomes, nil
}

func (r *Result) kindAndValues(o packedOutcome) (thread.Kind, string) {
	node := r.outcomes.configuration(o.node)
	values := r.space.visit(node).AppendValues(nil, r.outcomes.classes.results)
	return parallel.Ending(r.space.places(node)), string(values)
}

// Outline returns the outline of outcome n, whether or not it is listed.
func (r *Result) Outline(n int) Outline {
	o := r.outcomes.at(n)
	kind, values := r.kindAndValues(o)
	return Outline{Kind: kind, Values: values, Output: r.outcomes.outputs.digest(int(o.output))}
}

// Outcome spells out any outcome by its number. For one that is not listed, that takes a pass over the graph.
func (r *Result) Outcome(n int) Outcome {
	if n < len(r.Outcomes) {
		return r.Outcomes[n]
	}
	outcomes, _ := r.spell(context.Background(), []packedOutcome{r.outcomes.at(n)}) // only a context can make it fail
	return outcomes[0]
}

// Differing returns the machines and foci that are not the same in all outcomes.
// It returns nil if the search had Options.Results.
func (r *Result) Differing() []service.Place {
	if r.OutcomeCount == 0 {
		return nil
	}
	c := r.outcomes.classes
	var places []service.Place
	for i, differs := range c.differs {
		if differs {
			places = append(places, c.results[i])
		}
	}
	return places
}
