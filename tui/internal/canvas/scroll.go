package canvas

// A Scroller shows part of a list that may be too long to go through. It
// follows an anchor until the user scrolls.
type Scroller struct {
	Top     int
	Pinned  bool
	pending int // rows to scroll at the next drawing
}

// Scroll moves by some rows, and stops following the anchor.
func (s *Scroller) Scroll(rows int) { s.pending += rows }

// Window returns the items to show in a height.
func (s *Scroller) Window(l List, anchor, height int) []int {
	if !s.Pinned {
		s.Top = l.move(anchor, -(height-1)/2)
	}
	settle := func(top int) int { return l.move(l.move(top, max(height-1, 0)), -max(height-1, 0)) }
	if s.Top = settle(s.Top); s.pending != 0 {
		s.Top, s.Pinned, s.pending = settle(l.move(s.Top, s.pending)), true, 0
	}
	var items []int
	for i := s.Top; i != None && len(items) < height; i = l.Next(i) {
		items = append(items, i)
	}
	return items
}

// Show fills a box with the part of a list that fits.
func (s *Scroller) Show(b Box, l List, anchor, height int) Box {
	return b.Fill(l, s.Window(l, anchor, height))
}

// ShowRows is Show for rows that are all at hand.
func (s *Scroller) ShowRows(b Box, rows []Line, anchor, height int) Box {
	if len(rows) == 0 {
		return b
	}
	s.Top = min(s.Top, len(rows)-1)
	return s.Show(b, Numbered(len(rows), func(i int) Line { return rows[i] }), min(anchor, len(rows)-1), height)
}

// ShowSteadily is Show for a numbered list, which stays where it is while its anchor is well in view.
func (s *Scroller) ShowSteadily(b Box, l List, anchor, height int) Box {
	pinned, margin := s.Pinned || s.pending != 0, min(height/5, 2)
	if !pinned && (anchor < s.Top+margin || anchor >= s.Top+height-margin) {
		s.Top = l.move(anchor, -(height-1)/2)
	}
	if l.Prev(s.Top+1) == None { // the list has shrunk
		s.Top = anchor
	}
	s.Pinned = true
	b = s.Show(b, l, anchor, height)
	s.Pinned = pinned
	return b
}
