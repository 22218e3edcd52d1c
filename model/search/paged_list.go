package search

import "sort"

// A pagedList is a list of numbers that grows without being copied, and so never needs its memory twice.
type pagedList struct {
	pages []*[pageSize]uint32
	len   int
}

const pageSize = 1 << 12

// numberBytes is the size of a uint32, in which nodes, edges and sets of programs are kept.
const numberBytes = 4

func (l *pagedList) at(i int) uint32 { return l.pages[uint(i)/pageSize][uint(i)%pageSize] }

func (l *pagedList) last() uint32 { return l.at(l.len - 1) }

func (l *pagedList) add(n uint32) {
	i := uint(l.len)
	if i%pageSize == 0 {
		l.pages = append(l.pages, new([pageSize]uint32))
	}
	l.pages[i/pageSize][i%pageSize] = n
	l.len++
}

func (l *pagedList) bytes() int { return numberBytes * l.len }

// countBelow counts the numbers that are less than n. It is a binary search, so the list must be sorted.
func (l *pagedList) countBelow(n int) int {
	return sort.Search(l.len, func(i int) bool { return int(l.at(i)) >= n })
}
