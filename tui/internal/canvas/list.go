package canvas

// None stands for no item, as before a list's first and after its last. It also serves for no column, offset or node.
const None = -1

// A List is items that each lead to the previous and the next, so that a part of a huge list can be shown without going
// through the rest.
type List struct {
	Prev, Next func(item int) int // None at the ends
	Row        func(item int) Line
}

// Numbered is the list of items 0 to n-1.
func Numbered(n int, row func(int) Line) List {
	orNone := func(i int) int {
		if i < 0 || i >= n {
			return None
		}
		return i
	}
	return List{
		Prev: func(i int) int { return orNone(i - 1) },
		Next: func(i int) int { return orNone(i + 1) },
		Row:  row,
	}
}

// move goes n items on, or back if n is negative, as far as the list does.
func (l List) move(item, n int) int {
	neighbour := l.Next
	if n < 0 {
		neighbour = l.Prev
		n = -n
	}
	for range n {
		further := neighbour(item)
		if further == None {
			break
		}
		item = further
	}
	return item
}

// centredOn returns the top of the window that has an item in its middle.
func (l List) centredOn(item, height int) int {
	return l.move(item, -(height-1)/2)
}

// settle returns the top of a window, moved up if the list would otherwise end before the window does.
func (l List) settle(top, height int) int {
	below := max(height-1, 0)
	bottom := l.move(top, below)
	return l.move(bottom, -below)
}

// Fill returns the box with a row added for each of some items of a list, and marked as by [Box.MarkMore].
func (b Box) Fill(l List, items []int) Box {
	for _, item := range items {
		b.Rows = append(b.Rows, l.Row(item))
	}
	return b.MarkMore(l, items)
}

// MarkMore returns the box with Above and Below set to whether a list goes on beyond the items that show.
func (b Box) MarkMore(l List, items []int) Box {
	if len(items) > 0 {
		b.Above = l.Prev(items[0]) != None
		b.Below = l.Next(items[len(items)-1]) != None
	}
	return b
}
