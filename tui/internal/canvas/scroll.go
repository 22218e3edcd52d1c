package canvas

// A Scroller shows part of a list that may be too long to go through. It
// follows an item, its anchor, until the user scrolls.
type Scroller struct {
	Top     int  // the first item that shows
	Pinned  bool // whether the user has scrolled
	pending int  // rows to scroll at the next drawing, when the list is at hand
}

// Scroll moves by some rows, and stops following the anchor.
func (s *Scroller) Scroll(rows int) { s.pending += rows }

// Window returns the items to show in a height. Unless the user has scrolled, the anchor is in their middle.
func (s *Scroller) Window(l List, anchor, height int) []int {
	if !s.Pinned {
		s.Top = l.centredOn(anchor, height)
	}
	return s.fromTop(l, height)
}

// SteadyWindow is Window, but it does not move while the anchor is well in view. The list must be a [Numbered] one.
func (s *Scroller) SteadyWindow(l List, anchor, height int) []int {
	margin := min(height/5, 2)
	isWellInView := s.Top+margin <= anchor && anchor < s.Top+height-margin
	if s.pending != 0 {
		s.Pinned = true
	}
	if !s.Pinned && !isWellInView {
		s.Top = l.centredOn(anchor, height)
	}
	if l.Prev(s.Top+1) == None { // the list has shrunk, and Top is past its end
		s.Top = anchor
	}
	return s.fromTop(l, height)
}

// fromTop does the scrolling that is pending, and returns the items that then show.
func (s *Scroller) fromTop(l List, height int) []int {
	s.Top = l.settle(s.Top, height)
	if s.pending != 0 {
		s.Top = l.settle(l.move(s.Top, s.pending), height)
		s.Pinned = true
		s.pending = 0
	}

	var items []int
	for item := s.Top; item != None && len(items) < height; item = l.Next(item) {
		items = append(items, item)
	}
	return items
}

// Show fills a box with the part of a list that fits.
func (s *Scroller) Show(b Box, l List, anchor, height int) Box {
	return b.Fill(l, s.Window(l, anchor, height))
}

// ShowSteadily is Show with a [Scroller.SteadyWindow].
func (s *Scroller) ShowSteadily(b Box, l List, anchor, height int) Box {
	return b.Fill(l, s.SteadyWindow(l, anchor, height))
}

// ShowRows is Show for rows that are all at hand.
func (s *Scroller) ShowRows(b Box, rows []Line, anchor, height int) Box {
	if len(rows) == 0 {
		return b
	}
	last := len(rows) - 1
	s.Top = min(s.Top, last)
	list := Numbered(len(rows), func(i int) Line { return rows[i] })
	return s.Show(b, list, min(anchor, last), height)
}
