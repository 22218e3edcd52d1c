package service

import "unsafe"

// A past keeps each cell's changes. What a cell held at any step is then a
// search away, and no moment is ever copied.
type past struct {
	logs    []log     // by cell
	buffers []*buffer // that packed strings refer to
	spilled []Value   // strings that could not be packed, in the order of their steps
	step    uint32    // being performed
	last    int64     // the latest step that changed anything, or -1
	size    int64     // in bytes, of the logs and the spilled strings
	text    int64     // bytes written to buffers
}

// A change is a step, and what a cell held before it, in twelve bytes.
type change struct {
	stamp     uint32 // the step, under two bits that say how the value is packed
	high, low uint32
}

const (
	stepBits = 30

	packedKind    = 0 // the kind, and a number of 32 bits
	packedNumber  = 1
	packedString  = 2 // a buffer's index, and two offsets in it
	spilledString = 3 // an index

	offsetBits = 26
)

func (c change) step() int64 { return int64(c.stamp & (1<<stepBits - 1)) }

// Record makes the state keep its past from now on. Steps must stay below 2^30.
func (s *State) Record() { s.past = &past{last: -1} }

func (p *past) record(c cell, old Value) {
	for int(c) >= len(p.logs) {
		p.logs = append(p.logs, log{})
	}
	packing, bits := uint32(packedNumber), uint64(old.n)
	if old.kind == String {
		packing, bits = p.pack(old)
	} else if old.kind != Number {
		packing, bits = packedKind, uint64(old.kind)<<32|bits
	}
	p.logs[c].add(change{packing<<stepBits | p.step, uint32(bits >> 32), uint32(bits)})
	p.last = int64(p.step)
	p.size += int64(unsafe.Sizeof(change{}))
}

func (p *past) pack(v Value) (packing uint32, bits uint64) {
	b := v.text
	if b.index >= len(p.buffers) || p.buffers[b.index] != b {
		if len(p.buffers) == 1<<(64-2*offsetBits) {
			p.spilled = append(p.spilled, v)
			p.size += int64(unsafe.Sizeof(v))
			return spilledString, uint64(len(p.spilled) - 1)
		}
		b.index, p.buffers = len(p.buffers), append(p.buffers, b)
	}
	start, end := v.bounds() // a buffer is never much longer than two of the longest strings
	return packedString, uint64(b.index)<<(2*offsetBits) | uint64(start)<<offsetBits | uint64(end)
}

func (p *past) before(c change) Value {
	const mask = 1<<offsetBits - 1
	switch bits := uint64(c.high)<<32 | uint64(c.low); c.stamp >> stepBits {
	case packedNumber:
		return number(int64(bits))
	case packedString:
		return view(p.buffers[bits>>(2*offsetBits)], int(bits>>offsetBits&mask), int(bits&mask))
	case spilledString:
		return p.spilled[bits]
	}
	return Value{kind: Kind(c.high), n: int64(c.low)}
}

// log returns a cell's changes, which are none if no past is kept.
func (p *past) log(c cell) log {
	if p == nil || int(c) >= len(p.logs) {
		return log{}
	}
	return p.logs[c]
}

// Rewind makes the state what it was before a step, and forgets all since.
func (s *State) Rewind(step int64) {
	p := s.past
	if s.marking = false; p == nil || p.last < step {
		return
	}
	spilled, kept := len(p.spilled), 0
	for c := range p.logs {
		l := &p.logs[c]
		n := l.before(step)
		if kept += n; n == l.len() {
			continue
		}
		s.slots[c].Value = p.before(l.at(n))
		for i := n; i < l.len() && spilled > 0; i++ {
			if undone := l.at(i); undone.stamp>>stepBits == spilledString {
				spilled = min(spilled, int(undone.low))
				break
			}
		}
		l.truncate(n)
	}
	if kept == 0 {
		s.Record()
		return
	}
	clear(p.spilled[spilled:])
	p.spilled, p.last = p.spilled[:spilled], step-1
	p.size = int64(kept)*int64(unsafe.Sizeof(change{})) + int64(spilled)*int64(unsafe.Sizeof(Value{}))
}
