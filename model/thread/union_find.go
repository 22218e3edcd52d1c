package thread

import "slices"

// classes divides states into classes that can be joined. It is a union-find forest, with a tree for each
// class. For each state it has the state's parent or, for the top of a tree, minus the size of the class.
type classes []ID

// newClasses returns n classes of one state each.
func newClasses(n int) classes { return slices.Repeat(classes{-1}, n) }

// find returns the top of a state's tree. It halves the path there, so that trees stay flat.
func (c classes) find(id ID) ID {
	for c[id] >= 0 {
		parent := c[id]
		if grandparent := c[parent]; grandparent >= 0 {
			c[id] = grandparent
		}
		id = c[id]
	}
	return id
}

// join merges the classes of two states, and reports whether they were apart.
func (c classes) join(a, b ID) bool {
	larger, smaller := c.find(a), c.find(b)
	if larger == smaller {
		return false
	}
	if -c[larger] < -c[smaller] {
		larger, smaller = smaller, larger
	}
	c[larger] += c[smaller]
	c[smaller] = larger
	return true
}
