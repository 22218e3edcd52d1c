package service

import "sort"

// A changeLog is one cell's changes, in the order of their steps. A long one is kept
// in pages, so that it grows without being copied.
type changeLog struct {
	pages  *[]*logPage // all full; nil while the log is short, as most are
	recent []change    // after the pages; not empty unless the whole log is
	found  int         // what countBefore last found, which is its first guess next time
}

const logPageSize = 2048

type logPage = [logPageSize]change

// inPages returns the number of changes that are not recent.
func (l *changeLog) inPages() int {
	if l.pages == nil {
		return 0
	}
	return len(*l.pages) * logPageSize
}

func (l *changeLog) len() int { return l.inPages() + len(l.recent) }

func (l *changeLog) at(i int) change {
	if i < l.inPages() {
		return (*l.pages)[i/logPageSize][i%logPageSize]
	}
	return l.recent[i-l.inPages()]
}

func (l *changeLog) add(c change) {
	if len(l.recent) == logPageSize {
		if l.pages == nil {
			l.pages = new([]*logPage)
		}
		*l.pages = append(*l.pages, (*logPage)(l.recent))
		l.recent = make([]change, 0, logPageSize)
	}
	l.recent = append(l.recent, c)
}

// countBefore returns the number of changes before a step. That is also the index of the first change from it on.
// It caches the answer in l.found.
func (l *changeLog) countBefore(step int64) int {
	if len(l.recent) == 0 || l.recent[len(l.recent)-1].step() < step {
		return l.len()
	}

	// Mostly the answer is the same as last time, or one more.
	n := min(l.found, l.len()-1)
	var isRight bool
	if l.at(n).step() < step {
		n++ // there is such a change, since the last one is not before the step
		isRight = l.at(n).step() >= step
	} else {
		isRight = n == 0 || l.at(n-1).step() < step
	}

	if !isRight {
		n = sort.Search(l.len(), func(i int) bool { return l.at(i).step() >= step })
	}
	l.found = n
	return n
}

// truncate keeps the first n changes.
func (l *changeLog) truncate(n int) {
	// The page with the last change that is kept becomes l.recent.
	last := max(n-1, 0) / logPageSize
	if last*logPageSize < l.inPages() {
		pages := *l.pages
		l.recent = pages[last][:]
		clear(pages[last:])
		*l.pages = pages[:last]
	}
	l.recent = l.recent[:n-l.inPages()]
}
