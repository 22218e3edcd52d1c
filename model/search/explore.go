package search

import (
	"context"
	"runtime"

	"github.com/sourcegraph/conc"

	"krdbg/model/internal/table"
	"krdbg/model/parallel"
)

// worthACore is how many configurations must be waiting for it to pay to expand them on another core.
const worthACore = 256

// explore visits the configurations until ctx ends, and returns why it gave up, if it did.
// It then checks the configurations that it has found but not expanded, until graceCtx ends.
func (s *space) explore(ctx, graceCtx context.Context) reason {
	why := s.addAll(ctx, graceCtx)
	s.inspectUnexpanded(graceCtx)
	return why
}

// addAll adds every configuration that can be reached, and returns why it gave up, if it did.
//
// It searches breadth first. The table is its queue: the configurations from s.expanded on have been
// found, and wait for their turns to be taken. When none waits, every configuration that can be reached is there.
//
// It works in batches. While one is added to the table, another core may expand the next. Expanding gives out no
// numbers, and reads only keys, which never change. Adding is done here alone, a configuration at a time and in
// order, and that is also where the limits on states and on the table's memory are met. So the graph is the one that
// a plain queue would give. Only the guard on huge keys in takeTurns looks at a batch as a whole. But where a batch
// ends depends on counts and on Options.OneCore, and never on timing or on how many cores there are.
func (s *space) addAll(ctx, graceCtx context.Context) reason {
	s.addStart()

	var background conc.WaitGroup
	defer background.Wait()
	current, next := &batch{}, &batch{}
	nextIsStarted := false

	for s.expanded < s.len() {
		if nextIsStarted {
			background.Wait()
			current, next = next, current
		} else {
			s.fillBatch(current, s.expanded)
			s.expand(current)
		}

		nextIsStarted = s.canWorkAhead(current)
		if nextIsStarted {
			s.fillBatch(next, current.end())
			background.Go(func() { s.expand(next) })
		}

		if why := s.addBatch(current); why.halts() {
			return why
		}
		if why := s.afterBatch(ctx, graceCtx, current); why.halts() {
			return why
		}
	}
	return reason{}
}

// canWorkAhead reports whether another core should expand the batch after this one. It must not after a
// violation: making the finding changes the watches and the state, which expanding uses.
func (s *space) canWorkAhead(b *batch) bool {
	if s.options.OneCore || b.limit.halts() || b.metViolation {
		return false
	}
	return s.len()-b.end() >= worthACore
}

// afterBatch records any violation that a batch has met, and calls Options.Progress.
// It returns a reason if the search is to end there.
func (s *space) afterBatch(ctx, graceCtx context.Context, b *batch) reason {
	if b.metViolation {
		if err := s.recordViolations(graceCtx, s.expanded); err != nil {
			return stopped
		}
		if s.options.First {
			return foundFirst
		}
	}
	if ctx.Err() != nil && s.expanded < s.len() {
		return stopped
	}
	if s.options.Progress != nil {
		s.options.Progress(s.len())
	}
	return reason{}
}

// inspectUnexpanded records the final configurations and the violations among those that were still waiting when
// the search gave up. They can be reached, so their outcomes and violations are as certain as any.
func (s *space) inspectUnexpanded(ctx context.Context) {
	for node := s.expanded; node < s.len(); node++ {
		if poll(ctx, node) != nil {
			return
		}
		if s.isFinal(s.keys.Key(node)) {
			s.finals.add(uint32(node))
		}
		if s.recordViolations(ctx, node) != nil {
			return
		}
	}
}

// addStart adds configuration 0, in which each program has done only its first jumps.
func (s *space) addStart() {
	places := make([]parallel.Place, len(s.system))
	for p, code := range s.system {
		places[p] = parallel.PlaceOf(code, 0)
	}
	key := s.keyOf(places, s.keyer, s.state.Now())
	s.keys.Add(key, table.Hash(key))
	s.addRoot()
}

// addBatch puts a batch's turns in the graph, and the configurations that they lead to in the table.
// It advances s.expanded, and returns a reason if it or the batch has met a limit.
func (s *space) addBatch(b *batch) reason {
	next := 0             // in b.turns
	keyStart := uint32(0) // in b.keys
	for _, count := range b.counts {
		s.openNode()
		for range count {
			s.prefetch(b.turns, next)
			t := b.turns[next]
			to, ok := s.findOrAdd(b.keys[keyStart:t.keyEnd], t.hash)
			if !ok {
				s.closeNode() // it lacks some edges, so it does not count as expanded
				return s.tooManyStates()
			}
			s.link(t.label, to)
			next++
			keyStart = t.keyEnd
		}
		s.closeNode()

		// A program that has not ended always has a turn.
		if count == 0 {
			s.finals.add(uint32(s.expanded))
		}
		s.expanded++
		if s.expanded < s.len() && s.isFull() {
			return s.tooLarge()
		}
	}
	return b.limit
}

// findOrAdd returns the number of the configuration that a turn leads to, and adds it if it is new.
// It reports false if a new one would exceed Options.MaxStates.
func (s *space) findOrAdd(key []byte, hash uint64) (node int, ok bool) {
	if len(key) == 0 { // the turn changes nothing
		return s.expanded, true
	}
	if s.len() >= s.options.MaxStates {
		return s.keys.Find(key)
	}
	node, added := s.keys.Add(key, hash)
	if added {
		s.nodes++
		s.longestKey = max(s.longestKey, len(key))
	}
	return node, true
}

// prefetch now and then reads where the next few turns lead in the table,
// so that the processor waits for all that memory at once.
func (s *space) prefetch(turns []pendingTurn, next int) {
	const few = 32
	if next%few != 0 {
		return
	}
	touched := uint32(0)
	for _, t := range turns[next:min(next+few, len(turns))] {
		touched += s.keys.Touch(t.hash)
	}
	runtime.KeepAlive(touched) // or the compiler would leave the reads out
}
