package byhand

import (
	"image"
	"slices"

	"krdbg/internal/worksheet"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// heights has the height of each box, frame included.
type heights struct{ chain, match, places int }

// heights returns those of the boxes. They stay the same until the goal is reached, when the lines get the room.
func (s *screen) heights(size image.Point) heights {
	const resultRows = 2
	h := heightsFor(size)
	if s.places != nil || !s.sheet.IsDerived() {
		return h
	}
	result := min(mode.Framed(resultRows), h.match+h.places)
	return heights{chain: h.chain + h.match + h.places - result, places: result}
}

// heightsFor shares out the rows between the status line and the row of rules.
func heightsFor(size image.Point) heights {
	const leastList, mostPlaces = 2, 10
	free := max(size.Y-2, 0)

	var h heights
	lists := 2 * mode.Framed(leastList)
	switch {
	case free >= mode.Framed(matchRows)+lists+2:
		h.match = mode.Framed(matchRows)
	case free >= mode.Framed(matchRows-1)+lists: // without the gap between its sides
		h.match = mode.Framed(matchRows - 1)
	}
	free -= h.match
	h.places = min(free*3/7, mode.Framed(mostPlaces))
	h.places = max(h.places, min(mode.Framed(leastList), free/2))
	h.chain = free - h.places
	return h
}

// View implements [mode.Mode].
func (s *screen) View(size image.Point) []canvas.Line {
	width := size.X
	if mode.IsLarge(size) && size.X >= mode.MediumWidth+pane.AxiomsWidth {
		width -= pane.AxiomsWidth
	}

	h := s.heights(size)
	boxes := slices.Concat(s.drawChain(width, h), s.drawChoice(width, h))
	if width < size.X {
		axioms := pane.AxiomsBox(s.chosenRule()).Draw(pane.AxiomsWidth, len(boxes), false)
		boxes = canvas.Beside(boxes, axioms)
	}
	return slices.Concat([]canvas.Line{s.status().Draw(size.X)}, boxes, []canvas.Line{s.ruleTabs(size.X)})
}

// drawChain draws the lines so far, with the goal below them until it is reached.
func (s *screen) drawChain(width int, h heights) []canvas.Line {
	room := width - canvas.BoxSides
	rows := h.chain - canvas.BoxEnds
	hasGoal := !s.sheet.IsDerived() && rows > 1
	if hasGoal {
		rows--
	}

	count := len(s.sheet.Derivation().Steps) + 1
	lines := canvas.Numbered(count, func(n int) canvas.Line { return s.chainRow(n, room) })
	box := s.scroll.Show(canvas.Box{Title: "Derivation"}, lines, s.sheet.Done(), rows)
	if hasGoal {
		box.Rows = append(box.Rows, s.goalRow(room))
	}
	return box.Draw(width, h.chain, false)
}

// chainRow writes line n, and marks it if it is the present one, is undone, or was written by a hint.
func (s *screen) chainRow(n, width int) canvas.Line {
	const undone = "  undone"
	row := s.chain.Row(n, width-len(undone))
	if n > s.sheet.Done() {
		for i := range row {
			row[i].Ink = canvas.Faded
		}
		return row.Add(canvas.Dim, undone)
	}

	if s.sheet.Origin(n) == worksheet.ByHint {
		row = row.Add(canvas.Dim, ", hint")
	}
	if n == s.sheet.Done() {
		row = row.Join(pane.HereMark())
	}
	return row
}

// drawChoice draws what stands below the chain: the chosen rule and its places, or else the rules or the result.
func (s *screen) drawChoice(width int, h heights) []canvas.Line {
	room := width - canvas.BoxSides
	switch {
	case s.places != nil:
		match := s.places.matchBox(room, h.match-canvas.BoxEnds)
		places := s.places.box(room, h.places-canvas.BoxEnds)
		return slices.Concat(match.Draw(width, h.match, false), places.Draw(width, h.places, false))
	case s.sheet.IsDerived():
		return s.resultBox(room).Draw(width, h.match+h.places, false)
	}
	return menuBox().Draw(width, h.match+h.places, false)
}
