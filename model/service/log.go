package service

import "sort"

// A log is one cell's changes, in the order of their steps. A long one is kept
// in pages, so that it grows without being copied.
type log struct {
	pages  *[]*page // nil while it is short
	recent []change // after the pages; not empty unless the whole log is
	found  int      // by the last search, since the next is mostly for the same change or the one after
}

const pageSize = 2048

type page = [pageSize]change

func (l *log) paged() int {
	if l.pages == nil {
		return 0
	}
	return len(*l.pages) * pageSize
}

func (l *log) len() int { return l.paged() + len(l.recent) }

func (l *log) at(i int) change {
	if i < l.paged() {
		return (*l.pages)[i/pageSize][i%pageSize]
	}
	return l.recent[i-l.paged()]
}

func (l *log) add(c change) {
	if len(l.recent) == pageSize {
		if l.pages == nil {
			l.pages = new([]*page)
		}
		*l.pages, l.recent = append(*l.pages, (*page)(l.recent)), make([]change, 0, pageSize)
	}
	l.recent = append(l.recent, c)
}

// before returns the number of changes before a step.
func (l *log) before(step int64) int {
	if n := len(l.recent); n == 0 || l.recent[n-1].step() < step {
		return l.len()
	}
	for n := l.found; n <= l.found+1 && n < l.len(); n++ {
		if l.at(n).step() < step {
			continue
		} else if n > l.found || n == 0 || l.at(n-1).step() < step {
			l.found = n
			return n
		}
		break
	}
	l.found = sort.Search(l.len(), func(i int) bool { return l.at(i).step() >= step })
	return l.found
}

func (l *log) truncate(n int) {
	if last := max(n-1, 0) / pageSize; last*pageSize < l.paged() {
		l.recent = (*l.pages)[last][:]
		clear((*l.pages)[last:])
		*l.pages = (*l.pages)[:last]
	}
	l.recent = l.recent[:n-l.paged()]
}
