package thread

import "slices"

// classes is a union-find forest: a state's parent, or minus a root's size.
type classes []ID

func newClasses(n int) classes { return slices.Repeat(classes{-1}, n) }

func (c classes) root(id ID) ID {
	for c[id] >= 0 {
		if above := c[c[id]]; above >= 0 {
			c[id] = above
		}
		id = c[id]
	}
	return id
}

// join merges two classes, and reports whether they were apart.
func (c classes) join(a, b ID) bool {
	a, b = c.root(a), c.root(b)
	if a == b {
		return false
	}
	if c[a] > c[b] {
		a, b = b, a
	}
	c[a] += c[b]
	c[b] = a
	return true
}
