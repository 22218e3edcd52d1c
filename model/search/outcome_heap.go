package search

import (
	"bytes"
	"container/heap"
)

// An outcomeHeap is a heapsort of the outcomes that goes only as far as it is asked.
type outcomeHeap struct {
	classes *classes
	ranks   []uint32 // by output: its place in the order of their texts

	// all[:heaped] is a heap, with the least outcome on top. The rest have
	// been taken from it, and are in order from the back: the least of all is the last.
	all    []packedOutcome
	heaped int
}

func newOutcomeHeap(all []packedOutcome, c *classes, ranks []uint32) *outcomeHeap {
	h := &outcomeHeap{classes: c, ranks: ranks, all: all, heaped: len(all)}
	heap.Init(h)
	return h
}

// at returns the nth outcome in order, from 0. It first sorts as far as that outcome, if need be.
func (h *outcomeHeap) at(n int) packedOutcome {
	index := len(h.all) - 1 - n
	for h.heaped > index {
		heap.Pop(h)
	}
	return h.all[index]
}

// Len counts only those that are still in the heap.
func (h *outcomeHeap) Len() int { return h.heaped }

// Less orders outcomes by their classes' keys, and then by their output. No two are equal.
func (h *outcomeHeap) Less(i, j int) bool {
	a, b := h.all[i], h.all[j]
	if a.class == b.class {
		return h.ranks[a.output] < h.ranks[b.output]
	}
	keys := &h.classes.keys
	return bytes.Compare(keys.Key(int(a.class)), keys.Key(int(b.class))) < 0
}

func (h *outcomeHeap) Swap(i, j int) { h.all[i], h.all[j] = h.all[j], h.all[i] }

// Push is there only for [heap.Interface].
func (h *outcomeHeap) Push(any) { panic("search: an outcome was added to a finished heap") }

// Pop leaves the outcome where it is, just past the heap's end. To return it would allocate.
func (h *outcomeHeap) Pop() any {
	h.heaped--
	return nil
}
