package service

import (
	"sort"
	"unsafe"
)

// A past keeps each cell's changes. What a cell held at any step is then a
// search away, and no moment is ever copied.
type past struct {
	changes [][]change // by cell
	strings []Value    // that changes refer to, in the order of their steps
	step    uint32     // being performed
	last    int64      // the latest step that changed anything, or -1
	size    int64      // in bytes
}

// A change is a step, and what a cell held before it, in twelve bytes.
type change struct {
	stamp     uint32 // the step, and in the top bit whether the value is a Number
	high, low uint32 // a Number, or else the kind and what goes with it
}

const numberBit = 1 << 31

func (c change) step() int64 { return int64(c.stamp &^ numberBit) }

// Record makes the state keep its past from now on. Steps must stay below 2^31.
func (s *State) Record() { s.past = &past{last: -1} }

func (p *past) record(c cell, old Value) {
	for int(c) >= len(p.changes) {
		p.changes = append(p.changes, nil)
	}
	entry := change{p.step, uint32(old.kind), uint32(old.n)}
	switch old.kind {
	case Number:
		entry.stamp, entry.high = p.step|numberBit, uint32(old.n>>32)
	case String:
		entry.low, p.strings = uint32(len(p.strings)), append(p.strings, old)
		p.size += int64(unsafe.Sizeof(old))
	default:
	}
	p.changes[c], p.last = append(p.changes[c], entry), int64(p.step)
	p.size += int64(unsafe.Sizeof(entry))
}

func (p *past) before(c change) Value {
	switch {
	case c.stamp&numberBit != 0:
		return number(int64(c.high)<<32 | int64(c.low))
	case Kind(c.high) == String:
		return p.strings[c.low]
	}
	return Value{kind: Kind(c.high), n: int64(c.low)}
}

// around returns a cell's changes before a step, and those from it on.
func (p *past) around(c cell, step int64) (earlier, later []change) {
	if p == nil || int(c) >= len(p.changes) {
		return nil, nil
	}
	all := p.changes[c]
	if len(all) == 0 || all[len(all)-1].step() < step {
		return all, nil
	}
	i := sort.Search(len(all), func(i int) bool { return all[i].step() >= step })
	return all[:i], all[i:]
}

// Rewind makes the state what it was before a step, and forgets all since.
func (s *State) Rewind(step int64) {
	p := s.past
	if s.marking = false; p == nil || p.last < step {
		return
	}
	strings, kept := len(p.strings), int64(0)
	for c := range p.changes {
		earlier, later := p.around(cell(c), step)
		if len(later) > 0 {
			s.slots[c].Value = p.before(later[0])
		}
		for _, undone := range later {
			if undone.stamp&numberBit == 0 && Kind(undone.high) == String {
				strings = min(strings, int(undone.low))
				break
			}
		}
		p.changes[c], kept = earlier, kept+int64(len(earlier))
	}
	clear(p.strings[strings:])
	p.strings, p.last = p.strings[:strings], step-1
	p.size = kept*int64(unsafe.Sizeof(change{})) + int64(strings)*int64(unsafe.Sizeof(Value{}))
}
