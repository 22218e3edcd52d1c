package search

import (
	"context"
	"runtime"

	"github.com/sourcegraph/conc"

	"krdbg/model/internal/table"
	"krdbg/model/parallel"
)

// explore visits the configurations until ctx ends, and returns why it gave up, if it did. What
// it has found by then, it works out until patient ends.
func (s *space) explore(ctx, patient context.Context) reason {
	why := s.addAll(ctx, patient)
	for node := s.expanded; node < s.len() && poll(patient, node) == nil; node++ {
		if s.isFinal(s.keys.Key(node)) {
			s.finals.add(uint32(node))
		}
		if err := s.notice(patient, node); err != nil {
			break
		}
	}
	return why
}

// addAll works in batches. While one is added to the table, another core works out the next.
// The configurations are still added in one order, so nothing depends on the number of cores.
func (s *space) addAll(ctx, patient context.Context) reason {
	s.addStart()
	present, coming := &batch{}, &batch{}
	var aside conc.WaitGroup
	defer aside.Wait()
	for isComing := false; s.expanded < s.len(); {
		if isComing {
			aside.Wait()
			present, coming = coming, present
		} else {
			s.take(present, s.expanded)
			s.expand(present)
		}
		goesOn := present.limit.halt == NoHalt && !present.alarm
		isComing = goesOn && s.len()-present.end() >= worthACore && !s.options.OneCore
		if isComing {
			s.take(coming, present.end())
			aside.Go(func() { s.expand(coming) })
		}
		if why := s.add(present); why.halt != NoHalt {
			return why
		}
		if present.alarm {
			if err := s.notice(patient, s.expanded); err != nil {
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
	}
	return reason{}
}

func (s *space) addStart() {
	places := make([]parallel.Place, len(s.system))
	for i, c := range s.system {
		places[i] = parallel.PlaceOf(c, 0)
	}
	key := s.keyOf(places, s.keyer, s.state.Now())
	s.keys.Add(key, table.Hash(key))
	s.begin()
}

// add puts a batch's turns in the graph, and what they lead to in the table.
func (s *space) add(b *batch) reason {
	next, start := 0, uint32(0)
	for _, count := range b.counts {
		s.open()
		for range count {
			s.fetchAhead(b.turns, next)
			t := b.turns[next]
			to, ok := s.number(b.keys[start:t.end], t.hash)
			if !ok {
				s.close()
				return s.tooMany()
			}
			s.link(t.by, to)
			next++
			start = t.end
		}
		s.close()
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

// number finds or adds the configuration that a turn leads to. It reports false if that would be one too many.
func (s *space) number(key []byte, hash uint64) (node int, ok bool) {
	if len(key) == 0 {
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

// fetchAhead now and then reads where the next few turns lead in the table, so that the processor waits for all at once.
func (s *space) fetchAhead(turns []turn, next int) {
	const few = 32
	if next%few != 0 {
		return
	}
	touched := uint32(0)
	for _, t := range turns[next:min(next+few, len(turns))] {
		touched += s.keys.Touch(t.hash)
	}
	runtime.KeepAlive(touched) // or the reads would be left out
}
