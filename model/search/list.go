package search

import "sort"

// A list grows without being copied.
type list struct {
	pages []*[pageSize]uint32
	len   int
}

const pageSize = 1 << 12

func (l *list) at(i int) uint32 { return l.pages[uint(i)/pageSize][uint(i)%pageSize] }

func (l *list) add(n uint32) {
	i := uint(l.len)
	if i%pageSize == 0 {
		l.pages = append(l.pages, new([pageSize]uint32))
	}
	l.pages[i/pageSize][i%pageSize] = n
	l.len++
}

func (l *list) bytes() int { return 4 * l.len }

// below counts the numbers that are less than n, in a list that is in order.
func (l *list) below(n int) int {
	return sort.Search(l.len, func(i int) bool { return int(l.at(i)) >= n })
}
