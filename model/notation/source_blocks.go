package notation

import (
	"slices"

	"krdbg/model/projection"
)

// A Block is a loop, or a conditional with its else part, as the indices between which it lies on the tape.
type Block struct {
	Start, End int
	IsLoop     bool
	body       int // where what follows its head starts
}

// Holds reports whether an index lies in the block.
func (b Block) Holds(index int) bool { return b.Start <= index && index < b.End }

// Blocks are those of a source, by where they start. The zero value is none.
type Blocks struct {
	all     []Block
	loopAt  []int32 // by index: the loop that starts there, from 1
	hasLoop bool
}

// Blocks finds the source's loops and conditionals.
func (s *Source) Blocks() (blocks Blocks) {
	if s.Higher == nil || !s.Higher.Notation().Has(projection.If) {
		return blocks
	}
	blocks.loopAt = make([]int32, s.Program.Len()+1)
	var open []int
	for origin, index := 0, 0; origin < s.Higher.Len(); origin++ {
		start := index
		for s.Origin(index) == origin {
			index++
		}
		switch op := s.Higher.At(origin).Op; op {
		case projection.If, projection.While, projection.Loop:
			open, blocks.all = append(open, len(blocks.all)), append(blocks.all, Block{Start: start, IsLoop: op != projection.If, body: index})
			if op != projection.If {
				blocks.loopAt[start], blocks.hasLoop = int32(len(blocks.all)), true
			}
		case projection.EndIf, projection.EndLoop:
			blocks.all[open[len(open)-1]].End, open = index, open[:len(open)-1]
		default:
		}
	}
	return blocks
}

// HasLoop reports whether there is a loop among them.
func (b Blocks) HasLoop() bool { return b.hasLoop }

// LoopAt returns the loop whose head starts at an index, or the zero Block.
func (b Blocks) LoopAt(index int) Block {
	if b.loopAt == nil || b.loopAt[index] == 0 {
		return Block{}
	}
	return b.all[b.loopAt[index]-1]
}

// Around returns the blocks that an index is inside, the innermost first. A loop's head
// counts as inside it, and a conditional's only if it is in nothing else.
func (b Blocks) Around(index int) (around []Block) {
	n, _ := slices.BinarySearchFunc(b.all, index+1, func(block Block, index int) int { return block.Start - index })
	for _, block := range slices.Backward(b.all[:n]) {
		if block.Holds(index) {
			around = append(around, block)
		}
	}
	if len(around) > 1 && !around[0].IsLoop && index < around[0].body {
		return around[1:]
	}
	return around
}

// LoopAround returns the innermost loop that an index is inside.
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
	for _, block := range b.all {
		if len(outermost) == 0 || block.Start >= outermost[len(outermost)-1].End {
			outermost = append(outermost, block)
		}
	}
	return outermost
}
