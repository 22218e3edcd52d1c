package service

const (
	pageBits = 14
	pageSize = 1 << pageBits
	pageMask = pageSize - 1
)

// A paged is a list that grows without being copied, so it never needs its memory twice.
// To shorten it, lower len: the pages stay, to be used again.
type paged[T any] struct {
	pages [][]T
	len   int32
}

func (p *paged[T]) at(i int32) *T { return &p.pages[i>>pageBits][i&pageMask] }

// add appends an item, and returns its index.
func (p *paged[T]) add(item T) int32 {
	page := int(p.len >> pageBits)
	if page == len(p.pages) {
		size := pageSize
		if page == 0 {
			size = 0 // the first page grows as it is filled, since most lists stay short
		}
		p.pages = append(p.pages, make([]T, 0, size))
	}
	p.pages[page] = append(p.pages[page][:p.len&pageMask], item)
	p.len++
	return p.len - 1
}

// ensure returns a pointer to the item at index i, after extending the list with zero values if it is too short.
func (p *paged[T]) ensure(i int32) *T {
	var zero T
	for p.len <= i {
		p.add(zero)
	}
	return p.at(i)
}

func (p *paged[T]) clone() paged[T] {
	var clone paged[T]
	clone.copyFrom(p)
	return clone
}

// copyFrom makes p a copy of another list, reusing p's pages.
func (p *paged[T]) copyFrom(other *paged[T]) {
	for i, page := range other.pages {
		if i == len(p.pages) {
			p.pages = append(p.pages, nil)
		}
		p.pages[i] = append(p.pages[i][:0], page...)
	}
	p.len = other.len
}
