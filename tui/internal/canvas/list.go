package canvas

// None is what lies before a list's first item and after its last.
const None = -1

// A List is items that are reached from one another.
type List struct {
	Prev, Next func(int) int
	Row        func(int) Line
}

// Numbered is the list of items 0 to n-1.
func Numbered(n int, row func(int) Line) List {
	within := func(i int) int {
		if i < 0 || i >= n {
			return None
		}
		return i
	}
	return List{func(i int) int { return within(i - 1) }, func(i int) int { return within(i + 1) }, row}
}

// move goes n items on, or back, as far as the list does.
func (l List) move(i, n int) int {
	step := l.Next
	if n < 0 {
		step, n = l.Prev, -n
	}
	for ; n > 0; n-- {
		further := step(i)
		if further == None {
			break
		}
		i = further
	}
	return i
}

// Fill gives a box the rows of some items of a list.
func (b Box) Fill(l List, items []int) Box {
	for _, i := range items {
		b.Rows = append(b.Rows, l.Row(i))
	}
	if len(items) > 0 {
		b.Above, b.Below = l.Prev(items[0]) != None, l.Next(items[len(items)-1]) != None
	}
	return b
}
