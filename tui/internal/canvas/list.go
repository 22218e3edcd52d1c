package canvas

// None is what lies before a list's first item and after its last.
const None = -1

// A List is items that are reached from one another, so that a part of a huge one can be shown at once.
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

// settle moves the top of a window up, if the list would end before the window does.
func (l List) settle(top, height int) int {
	below := max(height-1, 0)
	bottom := l.move(top, below)
	return l.move(bottom, -below)
}

// Fill gives a box the rows of some items of a list.
func (b Box) Fill(l List, items []int) Box {
	for _, item := range items {
		b.Rows = append(b.Rows, l.Row(item))
	}
	return b.MarkMore(l, items)
}

// MarkMore notes in a box whether a list goes on above and below the items that it shows.
func (b Box) MarkMore(l List, items []int) Box {
	if len(items) > 0 {
		b.Above = l.Prev(items[0]) != None
		b.Below = l.Next(items[len(items)-1]) != None
	}
	return b
}
