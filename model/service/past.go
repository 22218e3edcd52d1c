package service

import (
	"slices"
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
