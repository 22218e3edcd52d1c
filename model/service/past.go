package service

import (
	"slices"
	"unsafe"
)

// A past keeps each cell's changes. What a cell held at any step is then a
// search away, and no moment is ever copied.
//
// Most cells of a large molecule change only a few times. So a cell's first changes are links
// in a chain, in one list for all cells. Only a cell that has more gets a log of its own.
type past struct {
	heads    paged[head] // by cell
	links    paged[link] // in the order of their steps
	logs     []changeLog
	buffers  []*buffer // that packed strings refer to
	spilled  []Value   // strings that could not be packed, in the order of their steps
	step     uint32    // the step that is being performed
	lastStep int64     // no later step has changed anything
	size     int64     // in bytes, of the links, the logs and the spilled strings
	textSize int64     // bytes written to buffers
}

// A head says where a cell's changes are. If it is positive, it is the number of the latest link, from 1.
// If it is negative, it is minus the number of the log, from 1. It is 0 if there are none.
type head = int32

// A link is a change to a cell that has had few.
type link struct {
	change
	earlier head // the cell's link before this, or 0
}

// mostLinks is how many changes a cell has before it gets a log.
const mostLinks = 6

// What the parts of a past count towards MaxHistory.
const (
	changeBytes  = int64(unsafe.Sizeof(change{}))
	linkBytes    = int64(unsafe.Sizeof(link{}))
	logBytes     = int64(unsafe.Sizeof(changeLog{})) + mostLinks*changeBytes
	spilledBytes = int64(unsafe.Sizeof(Value{}))
)

// Record makes the state keep its past from now on, and drops any past that it had.
// Steps must stay below 2^30, or they overflow the bits that a change has for them.
func (s *State) Record() { s.past = &past{lastStep: -1} }

func (p *past) isFull() bool { return p.size+p.textSize > MaxHistory }

func (p *past) link(h head) *link     { return p.links.at(h - 1) }
func (p *past) log(h head) *changeLog { return &p.logs[-h-1] }

// record adds a change to the past: at the present step, cell c loses the value old.
func (p *past) record(c cell, old Value) {
	var latest change
	if old.kind == String {
		latest = p.stringChange(old)
	} else {
		latest = p.valueChange(old)
	}
	p.lastStep = int64(p.step)

	h := p.heads.ensure(c)
	if *h >= 0 {
		var space [mostLinks]change
		chain := p.chain(*h, &space)
		if len(chain) < mostLinks {
			*h = p.links.add(link{change: latest, earlier: *h}) + 1
			p.size += linkBytes
			return
		}
		*h = p.newLog(chain)
	}
	p.log(*h).add(latest)
	p.size += changeBytes
}

// chain returns a cell's changes up to its latest link, oldest first. The result is a slice of space.
func (p *past) chain(latest head, space *[mostLinks]change) []change {
	n := mostLinks
	for h := latest; h > 0; h = p.link(h).earlier {
		n--
		space[n] = p.link(h).change
	}
	return space[n:]
}

// newLog starts a log with a copy of a cell's chain, whose links stay in the list unused.
func (p *past) newLog(chain []change) head {
	p.logs = append(p.logs, changeLog{recent: slices.Clone(chain)})
	p.size += logBytes
	return -head(len(p.logs))
}

func (p *past) headOf(c cell) head {
	if c >= p.heads.len {
		return 0
	}
	return *p.heads.at(c)
}

// firstChangeFrom returns a cell's first change at a step or after it, if it has one.
func (p *past) firstChangeFrom(c cell, step int64) (change, bool) {
	h := p.headOf(c)
	if h < 0 {
		log := p.log(h)
		n := log.countBefore(step)
		if n == log.len() {
			return change{}, false
		}
		return log.at(n), true
	}

	var earliest *link
	for h > 0 {
		l := p.link(h)
		if l.step() < step {
			break
		}
		earliest = l
		h = l.earlier
	}
	if earliest == nil {
		return change{}, false
	}
	return earliest.change, true
}

// lastChangeBefore returns a cell's last change before a step, if it has one.
func (p *past) lastChangeBefore(c cell, step int64) (change, bool) {
	h := p.headOf(c)
	if h < 0 {
		log := p.log(h)
		n := log.countBefore(step)
		if n == 0 {
			return change{}, false
		}
		return log.at(n - 1), true
	}

	for ; h > 0; h = p.link(h).earlier {
		if l := p.link(h); l.step() < step {
			return l.change, true
		}
	}
	return change{}, false
}
