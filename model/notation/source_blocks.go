package notation

import (
	"slices"
	"sort"

	"krdbg/model/projection"
)

// A Block is a loop, or a conditional with its else part. It covers the K_r instructions from index Start up to End.
type Block struct {
	Start, End int
	IsLoop     bool
	body       int // the index of the first instruction after its head
}

// Holds reports whether an index lies in the block.
func (b Block) Holds(index int) bool { return b.Start <= index && index < b.End }

// Blocks are the blocks of a source, in the order in which they start. The zero value has none.
type Blocks struct {
	all     []Block
	loopAt  []int32 // by K_r index: the number in all, from 1, of the loop that starts there, or 0
	hasLoop bool
}

// Blocks finds the source's loops and conditionals.
func (s *Source) Blocks() (blocks Blocks) {
	if s.Higher == nil || !s.Higher.Notation().Has(projection.If) {
		return blocks
	}
	blocks.loopAt = make([]int32, s.Program.Len()+1)
	var open []int // indices in all, the innermost last
	end := 0
	for origin := range s.Higher.Len() {
		// This source instruction is projected to the indices from start up to end.
		start := end
		for s.Origin(end) == origin {
			end++
		}

		switch op := s.Higher.At(origin).Op; op {
		case projection.If, projection.While, projection.Loop:
			open = append(open, len(blocks.all))
			blocks.add(Block{Start: start, IsLoop: opensLoop(op), body: end})
		case projection.EndIf, projection.EndLoop:
			innermost := open[len(open)-1]
			open = open[:len(open)-1]
			blocks.all[innermost].End = end
		default:
		}
	}
	return blocks
}

func (b *Blocks) add(block Block) {
	b.all = append(b.all, block)
	if block.IsLoop {
		b.loopAt[block.Start] = int32(len(b.all))
		b.hasLoop = true
	}
}

// HasLoop reports whether there is a loop among them.
func (b Blocks) HasLoop() bool { return b.hasLoop }

// LoopAt returns the loop whose head starts at an index, or the zero Block. It may panic if the index is above the
// program's length.
func (b Blocks) LoopAt(index int) Block {
	if b.loopAt == nil || b.loopAt[index] == 0 {
		return Block{}
	}
	return b.all[b.loopAt[index]-1]
}

// Around returns the blocks that an index is inside, the innermost first. A loop's head counts as inside the loop. A
// conditional's head counts as inside it only if no other block is round it.
func (b Blocks) Around(index int) (around []Block) {
	started := sort.Search(len(b.all), func(i int) bool { return b.all[i].Start > index })
	for _, block := range slices.Backward(b.all[:started]) {
		if block.Holds(index) {
			around = append(around, block)
		}
	}
	if len(around) > 1 && around[0].headsConditionalAt(index) {
		return around[1:]
	}
	return around
}

// headsConditionalAt reports whether an index in the block is part of a conditional's head.
func (b Block) headsConditionalAt(index int) bool { return !b.IsLoop && index < b.body }

// LoopAround returns the innermost loop that an index is inside, and whether there is one.
func (b Blocks) LoopAround(index int) (Block, bool) {
	for _, block := range b.Around(index) {
		if block.IsLoop {
			return block, true
		}
	}
	return Block{}, false
}

// Outermost returns the blocks that are inside no other.
func (b Blocks) Outermost() (outermost []Block) {
	end := 0 // of the last one found
	for _, block := range b.all {
		if block.Start >= end {
			outermost = append(outermost, block)
			end = block.End
		}
	}
	return outermost
}
