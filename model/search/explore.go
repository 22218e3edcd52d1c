package search

import (
	"context"
	"runtime"

	"github.com/sourcegraph/conc"

	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A batch is some configurations in a row, and what follows each. It may end before its last one.
type batch struct {
	first  int
	from   [][]byte
	counts []uint8 // by configuration, as far as they were expanded: how many turns it has
	turns  []turn
	keys   []byte // that those lead to, side by side

	// These are about the first configuration that was not expanded.
	limit reason // that it has met
	alarm bool   // whether it violates what is watched

	_ [128]byte // keeps the two batches out of one cache line
}

func (b *batch) end() int { return b.first + len(b.counts) }

type turn struct {
	hash uint64
	end  uint32 // of its key, which is empty if the turn changes nothing
	by   edge   // with no target yet
}

const (
	batchSize  = 8192
	batchTurns = 4 * batchSize
	batchBytes = 512 << 10
	worthACore = 256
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

// take starts a batch at a configuration. The keys stay good while the table grows.
func (s *space) take(b *batch, first int) {
	*b = batch{first: first, from: b.from[:0], counts: b.counts[:0], turns: b.turns[:0], keys: b.keys[:0]}
	for node := first; node < min(first+batchSize, s.len()); node++ {
		b.from = append(b.from, s.keys.Key(node))
	}
}

// expand takes every turn of a batch's configurations, until the batch is full.
func (s *space) expand(b *batch) {
	looked := 0
	for _, key := range b.from {
		if s.violatesAny(key) {
			b.alarm = true
			return
		}
		before := len(b.turns)
		b.limit = s.takeTurns(b, key)
		if b.limit.halt != NoHalt {
			return
		}
		b.counts = append(b.counts, uint8(len(b.turns)-before))
		looked += len(key)
		if max(looked, len(b.keys)) >= batchBytes || len(b.turns) >= batchTurns {
			return
		}
	}
}

// takeTurns adds those of one configuration to a batch.
func (s *space) takeTurns(b *batch, key []byte) reason {
	s.visitKey(key)
	for p, c := range s.system {
		at := s.place(key, p)
		if at.Ended() {
			continue
		}
		if limit := s.takeTurn(b, key, p, true); limit != service.NoLimit {
			return reason{ValueLimit, c.Call(int(at)).Passing(limit)}
		}
		if c.Asks(int(at)) {
			s.takeTurn(b, key, p, false) // no service answers it, so it meets no limit
		}
		// One turn can make a key far longer than any before it, for which no room was kept.
		if len(b.keys) > batchBytes+s.options.MaxBytes/32 {
			return s.tooLarge()
		}
	}
	return reason{}
}

func (s *space) takeTurn(b *batch, key []byte, program int, reply bool) service.Limit {
	c := s.system[program]
	at := s.place(key, program)
	next, result := c.Step(int(at), reply, 0)
	if result.Limit != service.NoLimit {
		return result.Limit
	}
	to := parallel.PlaceOf(c, next)
	t := turn{by: edgeBy(program, reply)}
	if to != at || !s.keyer.IsUntouched() {
		start := len(b.keys)
		b.keys = append(b.keys, key[:len(s.system)*s.width]...)
		b.keys = s.keyer.Leave(b.keys)
		s.setPlace(b.keys[start:], program, to)
		t.hash = table.Hash(b.keys[start:])
	}
	t.end = uint32(len(b.keys))
	b.turns = append(b.turns, t)
	return service.NoLimit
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
