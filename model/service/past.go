package service

import (
	"slices"
	"sort"
	"unsafe"
)

// A past keeps each cell's changes. What a cell held at any step is then a
// search away, and no moment is ever copied.
type past struct {
	heads   paged[int32] // by cell: 0 if it never changed; its latest link, from 1; or minus its log, from 1
	links   paged[link]  // in the order of their steps
	logs    []log
	buffers []*buffer // that packed strings refer to
	spilled []Value   // strings that could not be packed, in the order of their steps
	step    uint32    // being performed
	last    int64     // the latest step that changed anything, or -1
	size    int64     // in bytes, of the logs and the spilled strings
	text    int64     // bytes written to buffers
}

// A link is a change to a cell that has had few. Most cells of a large molecule never need more.
type link struct {
	change
	earlier int32 // the cell's link before this, from 1; or 0
}

// mostLinks is how many changes a cell has before it gets a log.
const mostLinks = 6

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
	packing, bits := uint32(packedNumber), uint64(old.n)
	if old.kind == String {
		packing, bits = p.pack(old)
	} else if old.kind != Number {
		packing, bits = packedKind, uint64(old.kind)<<32|bits
	}
	latest, head := change{packing<<stepBits | p.step, uint32(bits >> 32), uint32(bits)}, p.heads.reach(c)
	if p.last = int64(p.step); *head >= 0 {
		var room [mostLinks]change
		few := p.linked(*head, &room)
		if len(few) < mostLinks {
			*head = p.links.add(link{latest, *head}) + 1
			p.size += int64(unsafe.Sizeof(link{}))
			return
		}
		p.logs = append(p.logs, log{recent: slices.Clone(few)})
		*head, p.size = -int32(len(p.logs)), p.size+logBytes
	}
	p.logs[-*head-1].add(latest)
	p.size += int64(unsafe.Sizeof(change{}))
}

const logBytes = int64(unsafe.Sizeof(log{}) + mostLinks*unsafe.Sizeof(change{}))

// linked returns the changes up to a link, in order.
func (p *past) linked(latest int32, room *[mostLinks]change) []change {
	n := mostLinks
	for ; latest > 0; latest = p.links.at(latest - 1).earlier {
		n--
		room[n] = p.links.at(latest - 1).change
	}
	return room[n:]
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

// around returns a cell's last change before a step and its first one from there on, as far as it has them.
func (p *past) around(c cell, step int64) (before, after change, hasBefore, hasAfter bool) {
	if p == nil || c >= p.heads.len {
		return before, after, false, false
	}
	at := *p.heads.at(c)
	if at < 0 {
		l := &p.logs[-at-1]
		n := l.before(step)
		if hasBefore = n > 0; hasBefore {
			before = l.at(n - 1)
		}
		if hasAfter = n < l.len(); hasAfter {
			after = l.at(n)
		}
	}
	for ; at > 0 && !hasBefore; at = p.links.at(at - 1).earlier {
		if l := p.links.at(at - 1); l.step() < step {
			before, hasBefore = l.change, true
		} else {
			after, hasAfter = l.change, true
		}
	}
	return before, after, hasBefore, hasAfter
}

// Rewind makes the state what it was before a step, and forgets all since.
func (s *State) Rewind(step int64) {
	p := s.past
	if s.mark.isSet = false; p == nil || p.last < step {
		return
	}
	spilled, logged := len(p.spilled), 0
	undo := func(c change) {
		if c.stamp>>stepBits == spilledString {
			spilled = min(spilled, int(c.low))
		}
	}
	for c := range p.heads.len {
		if _, first, _, changed := p.around(c, step); changed {
			s.hold(c, p.before(first))
		}
		head := p.heads.at(c)
		for ; *head > 0 && p.links.at(*head-1).step() >= step; *head = p.links.at(*head - 1).earlier {
			undo(p.links.at(*head - 1).change)
		}
	}
	for i := range p.logs {
		l := &p.logs[i]
		n := l.before(step)
		for k := n; k < l.len() && spilled > 0; k++ {
			undo(l.at(k))
		}
		l.truncate(n)
		logged += n
	}
	p.links.len = int32(sort.Search(int(p.links.len), func(i int) bool { return p.links.at(int32(i)).step() >= step }))
	if p.links.len == 0 {
		s.Record()
		return
	}
	clear(p.spilled[spilled:])
	p.spilled, p.last = p.spilled[:spilled], step-1
	p.size = int64(logged)*int64(unsafe.Sizeof(change{})) + int64(p.links.len)*int64(unsafe.Sizeof(link{})) +
		int64(len(p.logs))*logBytes + int64(spilled)*int64(unsafe.Sizeof(Value{}))
}
