package search

import (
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
