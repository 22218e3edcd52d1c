package picker

import (
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
)

// A List is some things to choose among, which have no preview.
type List struct {
	Slogan string // for the first line
	Title  string
	Rows   []Row
	Chosen int
	Leave  mode.Request // what esc does, or nil
}

// A Row is one thing of a [List].
type Row struct {
	Group       string // a title that stands above the first row that has it; "" for the first rows
	Name        string
	Description string
	Open        mode.Then
}

// ShowList puts a list in front.
func ShowList(stage *mode.Stage, l List) mode.Request {
	const longestName, margins = 44, 4
	s := newScreen(stage, l.Title)
	s.slogan = l.Slogan
	s.isPlain = true
	s.leave = l.Leave
	s.nameWidth = 0
	for _, row := range l.Rows {
		name := canvas.Clip(row.Name, longestName)
		s.nameWidth = max(s.nameWidth, canvas.Width(name)+margins)
		s.items = append(s.items, item{group: row.Group, name: name, description: row.Description, open: row.Open})
	}
	s.refilter()
	s.choose(l.Chosen)
	return mode.Switch{To: s}
}
