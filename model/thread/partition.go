package thread

// A partition divides states into blocks. Splitting takes time in proportion
// to the states named, not to the size of their blocks.
type partition struct {
	order   []ID    // the states, block by block
	places  []place // by state
	blocks  []block
	pending []blockID // blocks that have yet to be used to split the others
	touched []blockID // blocks with marked states
}

// A blockID is an index into the blocks of a partition.
type blockID int32

// A place says where a state is.
type place struct {
	block blockID
	index int32 // in order
}

// A block is order[start:end], of which the part before mid is marked.
type block struct{ start, mid, end int32 }

// newBlock returns a block with no state marked.
func newBlock(start, end int32) block { return block{start: start, mid: start, end: end} }

func (b block) size() int32 { return b.end - b.start }

// newPartition puts the states together that have the same fingerprint. All its blocks are pending.
func newPartition(prints []fingerprint) *partition {
	p := &partition{
		order:  make([]ID, len(prints)),
		places: make([]place, len(prints)),
		blocks: make([]block, 0, len(prints)),
	}

	// Give each state a block and an index in it, as if every block started at 0.
	blockWith := map[fingerprint]blockID{}
	for id, f := range prints {
		b, ok := blockWith[f]
		if !ok {
			b = blockID(len(p.blocks))
			blockWith[f] = b
			p.blocks = append(p.blocks, block{})
			p.pending = append(p.pending, b)
		}
		p.places[id] = place{block: b, index: p.blocks[b].end}
		p.blocks[b].end++
	}

	// Lay the blocks end to end, and move their states with them.
	start := int32(0)
	for b := range p.blocks {
		end := start + p.blocks[b].size()
		p.blocks[b] = newBlock(start, end)
		start = end
	}
	for id := range p.places {
		at := &p.places[id]
		at.index += p.blocks[at.block].start
		p.order[at.index] = ID(id)
	}
	return p
}

func (p *partition) blockOf(id ID) blockID { return p.places[id].block }

func (p *partition) members(b blockID) []ID { return p.order[p.blocks[b].start:p.blocks[b].end] }

// isAlone reports whether a state has a block to itself.
func (p *partition) isAlone(id ID) bool { return p.blocks[p.blockOf(id)].size() == 1 }

func (p *partition) popPending() blockID {
	last := len(p.pending) - 1
	b := p.pending[last]
	p.pending = p.pending[:last]
	return b
}

// split separates the given states, which are distinct, from the rest of their blocks.
//
// The smaller half of a block becomes a new, pending block, and the larger half keeps the old one's ID.
// If the old block was pending, both halves thus are. If others have been split by it already, the
// smaller half does for both: what leads into the whole but not into one half leads into the other.
// So a state's block is at most half as large each time that it becomes pending: hence the log n in the cost.
func (p *partition) split(ids []ID) {
	for _, id := range ids {
		p.mark(id)
	}
	for _, b := range p.touched {
		whole := p.blocks[b]
		smaller, larger := newBlock(whole.start, whole.mid), newBlock(whole.mid, whole.end)
		if smaller.size() > larger.size() {
			smaller, larger = larger, smaller
		}
		p.blocks[b] = larger
		if smaller.size() > 0 {
			p.addPending(smaller)
		}
	}
	p.touched = p.touched[:0]
}

// addPending makes a stretch of the order a block of its own.
func (p *partition) addPending(stretch block) {
	b := blockID(len(p.blocks))
	p.blocks = append(p.blocks, stretch)
	p.pending = append(p.pending, b)
	for _, id := range p.members(b) {
		p.places[id].block = b
	}
}

// mark moves a state into the marked part of its block, by a swap with the first state after that part.
func (p *partition) mark(id ID) {
	at := &p.places[id]
	b := &p.blocks[at.block]
	if b.size() == 1 {
		return
	}
	if b.mid == b.start {
		p.touched = append(p.touched, at.block)
	}

	other := p.order[b.mid]
	p.order[at.index] = other
	p.places[other].index = at.index
	p.order[b.mid] = id
	at.index = b.mid
	b.mid++
}
