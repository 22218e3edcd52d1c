package search

import (
	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A batch is full when it has this many configurations, turns or bytes of keys.
const (
	batchSize  = 8192
	batchTurns = 4 * batchSize
	batchBytes = 512 << 10
)

// A batch is some configurations in a row, and the turns that leave them.
// Expanding it may stop before its last configuration. The next batch then starts there.
type batch struct {
	first  int      // the number of its first configuration
	from   [][]byte // by configuration: its key
	counts []uint8  // by expanded configuration: how many turns it has
	turns  []pendingTurn
	keys   []byte // the keys of the configurations that the turns lead to, end to end

	// These are about the first configuration that was not expanded.
	limit        reason // the limit that one of its turns has met, if any
	metViolation bool   // whether it violates a property that is watched

	_ cachePadding // each core has a batch of its own
}

// A cachePadding keeps what stands before it and what stands after it out of one cache line.
type cachePadding [128]byte

// A pendingTurn has been taken, but what it leads to has no number yet.
type pendingTurn struct {
	hash   uint64 // of the key that it leads to
	keyEnd uint32 // where that key ends in the batch; it is empty if the turn changes nothing
	label  edge   // with no target
}

// end returns the number of the first configuration that the batch has not expanded.
func (b *batch) end() int { return b.first + len(b.counts) }

// fillBatch empties a batch, and gives it the keys of up to batchSize configurations from first on.
// Those keys stay valid while the table grows.
func (s *space) fillBatch(b *batch, first int) {
	*b = batch{
		first:  first,
		from:   b.from[:0],
		counts: b.counts[:0],
		turns:  b.turns[:0],
		keys:   b.keys[:0],
	}
	end := min(first+batchSize, s.len())
	for node := first; node < end; node++ {
		b.from = append(b.from, s.keys.Key(node))
	}
}

// expand takes every turn of a batch's configurations, until the batch is full or it meets a violation or a limit.
// It may run on another core, so it must not touch the graph or the table.
func (s *space) expand(b *batch) {
	bytesRead := 0
	for _, key := range b.from {
		if s.violatesAny(key) {
			b.metViolation = true
			return
		}

		before := len(b.turns)
		b.limit = s.takeTurns(b, key)
		if b.limit.halts() {
			return
		}
		b.counts = append(b.counts, uint8(len(b.turns)-before))

		bytesRead += len(key)
		if bytesRead >= batchBytes || len(b.keys) >= batchBytes || len(b.turns) >= batchTurns {
			return
		}
	}
}

// takeTurns adds the turns of one configuration to a batch: one for each program that has not ended,
// or two if it stands at a test that no service answers. If it meets a limit, it stops and returns the reason.
func (s *space) takeTurns(b *batch, key []byte) reason {
	s.visitKey(key)
	for p, code := range s.system {
		at := s.place(key, p)
		if at.Ended() {
			continue
		}
		if limit := s.takeTurn(b, key, p, true); limit != service.NoLimit {
			return reason{ValueLimit, code.Call(int(at)).Passing(limit)}
		}
		if code.Asks(int(at)) {
			s.takeTurn(b, key, p, false) // no service answers it, so it meets no limit
		}
		// One turn can make a key far longer than any before it, for which no room was kept.
		if len(b.keys) > batchBytes+s.margin() {
			return s.tooLarge()
		}
	}
	return reason{}
}

// takeTurn adds one turn to a batch, or returns the limit that the turn meets.
// The key must be the one that is being visited. Unless a limit is met, the state is put back afterwards.
func (s *space) takeTurn(b *batch, key []byte, program int, reply bool) service.Limit {
	code := s.system[program]
	at := s.place(key, program)
	next, result := code.Step(int(at), reply, 0)
	if result.Limit != service.NoLimit {
		return result.Limit
	}

	to := parallel.PlaceOf(code, next)
	t := pendingTurn{label: labelOf(program, reply)}
	if to != at || !s.keyer.IsUntouched() {
		start := len(b.keys)
		b.keys = append(b.keys, key[:s.stateOffset]...)
		b.keys = s.keyer.Leave(b.keys)
		newKey := b.keys[start:]
		s.setPlace(newKey, program, to)
		t.hash = table.Hash(newKey)
	}
	t.keyEnd = uint32(len(b.keys))
	b.turns = append(b.turns, t)
	return service.NoLimit
}
