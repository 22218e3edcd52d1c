package service

import "slices"

const (
	pageBits = 14
	pageMask = 1<<pageBits - 1
)

// A paged is a list that grows without being copied, so that its peak is its size.
type paged[T any] struct {
	pages [][]T
	len   int32
}

func (p *paged[T]) at(i int32) *T { return &p.pages[i>>pageBits][i&pageMask] }

// add appends an item, and returns its index.
func (p *paged[T]) add(item T) int32 {
	page := int(p.len >> pageBits)
	if page == len(p.pages) { // the first page starts small, since most lists stay so
		p.pages = append(p.pages, make([]T, 0, min(page, 1)<<pageBits))
	}
	p.pages[page] = append(p.pages[page][:p.len&pageMask], item)
	p.len++
	return p.len - 1
}

// reach adds zeros until there is an item at an index, and returns that.
func (p *paged[T]) reach(i int32) *T {
	for zero := *new(T); p.len <= i; {
		p.add(zero)
	}
	return p.at(i)
}

func (p *paged[T]) clone() paged[T] {
	c := paged[T]{slices.Clone(p.pages), p.len}
	for i, page := range c.pages {
		c.pages[i] = slices.Clone(page)
	}
	return c
}

// set makes p a copy of another list, in the room that it has.
func (p *paged[T]) set(from *paged[T]) {
	for i, page := range from.pages {
		if i == len(p.pages) {
			p.pages = append(p.pages, nil)
		}
		p.pages[i] = append(p.pages[i][:0], page...)
	}
	p.len = from.len
}
