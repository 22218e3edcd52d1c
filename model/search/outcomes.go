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
	Values string // the same for two outcomes, even of two systems, exactly if their results are
	Output string
	Path
}

// An Outline is enough of an outcome to compare it, and takes no time to spell out.
type Outline struct {
	Kind   thread.Kind
	Values string
	Output [sha256.Size]byte // a digest, which is all zeros if nothing is printed
}

func (r *Result) findOutcomes(ctx context.Context) error {
	if r.space.finals.len == 0 {
		return nil
	}
	e, err := r.findEndings(ctx)
	if err != nil {
		return err
	}
	r.endings = e
	listed, err := r.toList(ctx)
	if err != nil {
		return err
	}
	r.Outcomes, err = r.spell(ctx, listed)
	if err != nil {
		return err
	}
	r.OutcomeCount = len(e.all)
	if !r.space.options.Standings {
		return nil
	}
	return r.gatherAhead(ctx)
}

// toList returns as many of the first outcomes as are asked for, and as there is room to spell out.
// Spelled out, n outcomes may take n times n bytes.
func (r *Result) toList(ctx context.Context) (listed []ending, err error) {
	s, e := r.space, r.endings
	wanted := len(e.all)
	if s.options.Listed > 0 {
		wanted = min(wanted, s.options.Listed)
	}
	room := s.spare() - e.bytes()
	if !r.Complete() { // some are missing anyway, so more are not worth a long wait
		room = min(room, s.options.MaxBytes/32)
	}
	for i := range wanted {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		room -= e.spelledBytes(e.at(i))
		if room < 0 && i > 0 {
			break
		}
		listed = append(listed, e.at(i))
	}
	if s.options.Listed == 0 && len(listed) < wanted {
		r.giveUp(reason{ListLimit, "a list of all outcomes takes more than " + s.memoryLimit()})
	}
	return listed, nil
}

// spelledBytes returns the most memory that an outcome takes while it is spelled out.
func (e *endings) spelledBytes(end ending) int {
	const fixed = 320 // the Outcome, and the trail that finds its path
	turns := e.graph.level(int(end.node))
	return fixed + 2*turns + len(e.classes.keys.Key(int(end.class))) + e.outputs.size(int(end.output))
}

func (r *Result) spell(ctx context.Context, listed []ending) ([]Outcome, error) {
	nodes := make([]int, len(listed))
	for i, end := range listed {
		nodes[i] = int(end.node)
	}
	paths, err := r.endings.graph.paths(ctx, nodes)
	if err != nil {
		return nil, err
	}
	outcomes := make([]Outcome, len(listed))
	for i, end := range listed {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		kind, values := r.valuesOf(end)
		outcomes[i] = Outcome{kind, values, r.endings.outputs.text(int(end.output)), paths[i]}
	}
	return outcomes, nil
}

func (r *Result) valuesOf(end ending) (thread.Kind, string) {
	node := r.endings.configuration(end.node)
	values := r.space.visit(node).AppendValues(nil, r.endings.classes.results)
	return parallel.Ending(r.space.places(node)), string(values)
}

// Outline returns that of any outcome by its number, whether or not it is listed.
func (r *Result) Outline(n int) Outline {
	end := r.endings.at(n)
	kind, values := r.valuesOf(end)
	return Outline{kind, values, r.endings.outputs.digest(int(end.output))}
}

// Outcome spells out any outcome by its number. For one that is not listed, that takes a pass over the graph.
func (r *Result) Outcome(n int) Outcome {
	if n < len(r.Outcomes) {
		return r.Outcomes[n]
	}
	outcomes, _ := r.spell(context.Background(), []ending{r.endings.at(n)}) // only a context can make it fail
	return outcomes[0]
}

// Differing returns the machines and foci that are not the same in all outcomes. It is for a search with no Options.Results.
func (r *Result) Differing() (places []service.Place) {
	if r.OutcomeCount == 0 {
		return nil
	}
	c := r.endings.classes
	for i, differs := range c.differs {
		if differs {
			places = append(places, c.results[i])
		}
	}
	return places
}
