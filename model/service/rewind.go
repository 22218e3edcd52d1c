package service

import "sort"

// Rewind makes the state what it was before a step, and forgets the past from that step on.
// It also clears the mark, which is all that it does to a state that keeps no past.
func (s *State) Rewind(step int64) {
	s.mark.isSet = false
	p := s.past
	if p == nil || p.lastStep < step {
		return
	}

	r := rewinding{past: p, step: step, keptSpilled: len(p.spilled)}
	for c := range p.heads.len {
		if next, ok := p.firstChangeFrom(c, step); ok {
			s.setUntracked(c, p.oldValue(next))
			r.shortenChain(c)
		}
	}
	r.shortenLogs()
	r.shortenLinks()

	// Every cell's first change is a link. So with no links there is no past, and its buffers can go, too.
	if p.links.len == 0 {
		s.Record()
		return
	}
	r.finish()
}

// A rewinding takes the changes from a step on out of a past.
type rewinding struct {
	past        *past
	step        int64
	keptSpilled int // spilled strings that stay
	keptLogged  int // changes that stay in the logs
}

// forget lowers keptSpilled if a change that is being dropped has a spilled string.
// Strings are spilled in the order of their steps, so all that were spilled after that string are dropped too.
func (r *rewinding) forget(c change) {
	if c.packing() == spilledString {
		r.keptSpilled = min(r.keptSpilled, int(c.bits()))
	}
}

// shortenChain moves a cell's head back past the dropped links. It does nothing to a cell with a log.
func (r *rewinding) shortenChain(c cell) {
	h := r.past.heads.at(c)
	for *h > 0 {
		latest := r.past.link(*h)
		if latest.step() < r.step {
			return
		}
		r.forget(latest.change)
		*h = latest.earlier
	}
}

func (r *rewinding) shortenLogs() {
	for i := range r.past.logs {
		log := &r.past.logs[i]
		kept := log.countBefore(r.step)

		// The dropped changes matter only for their spilled strings, and mostly there are none.
		for k := kept; k < log.len() && r.keptSpilled > 0; k++ {
			r.forget(log.at(k))
		}
		log.truncate(kept)
		r.keptLogged += kept
	}
}

func (r *rewinding) shortenLinks() {
	links := &r.past.links
	kept := sort.Search(int(links.len), func(i int) bool { return links.at(int32(i)).step() >= r.step })
	links.len = int32(kept)
}

// finish drops the spilled strings that are not kept, and updates the past's lastStep and size.
func (r *rewinding) finish() {
	p := r.past
	clear(p.spilled[r.keptSpilled:])
	p.spilled = p.spilled[:r.keptSpilled]
	p.lastStep = r.step - 1

	p.size = int64(p.links.len) * linkBytes
	p.size += int64(len(p.logs)) * logBytes
	p.size += int64(r.keptLogged) * changeBytes
	p.size += int64(r.keptSpilled) * spilledBytes
}
