package service

import (
	"sort"
	"unsafe"
)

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
