// Package help is the screen that explains the instructions, the keys and the marks on the screen.
package help

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// twoColumnWidth is the least width at which the keys get a column of their own.
const twoColumnWidth = 130

// A screen is the help, as one long page.
type screen struct {
	theme  *canvas.Theme
	back   mode.Mode
	scroll canvas.Scroller
}

// Show puts the help in front, until the user goes back.
func Show(stage *mode.Stage) mode.Request {
	return mode.Switch{To: &screen{theme: &stage.Theme, back: stage.Front}}
}

func (s *screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Leave, keys.Help, keys.Enter) {
		return mode.Switch{To: s.back}
	}
	return mode.ScrollPage(&s.scroll, msg, size)
}

func (s *screen) Hints() []keys.Hint {
	return []keys.Hint{
		{Keys: "↑/↓", Does: "scroll"},
		{Keys: "space", Does: "next page"},
		keys.HintFor("back", keys.Leave),
		keys.HintQuit,
	}
}

func (s *screen) View(size image.Point) []canvas.Line {
	var rows []canvas.Line
	if size.X >= twoColumnWidth {
		rows = s.twoColumns(size.X - canvas.BoxSides)
	} else {
		rows = s.oneColumn(size.X - canvas.BoxSides)
	}
	rows = rows[:len(rows)-1] // the last section needs no blank line after it

	box := s.scroll.ShowRows(canvas.Box{Title: "Help"}, rows, 0, size.Y-canvas.BoxEnds)
	return box.Draw(size.X, size.Y, false)
}

func (s *screen) oneColumn(width int) []canvas.Line {
	return slices.Concat(instructionSection(width), s.keySections(width), s.legendSection(width))
}

func (s *screen) twoColumns(width int) []canvas.Line {
	const gap = 2
	column := (width - gap) / 2
	left := slices.Concat(instructionSection(column), s.legendSection(column))
	right := s.keySections(column)

	rows := make([]canvas.Line, max(len(left), len(right)))
	copy(rows, left)
	for i := range rows {
		rows[i] = rows[i].Fit(column + gap)
	}
	return canvas.Beside(rows, right)
}

func instructionSection(width int) []canvas.Line {
	return section("Instructions", instructions, width)
}

func (s *screen) legendSection(width int) []canvas.Line {
	return section("The screen", legend(s.theme.Symbols), width)
}

// keySections returns a section for each group in the key table.
func (s *screen) keySections(width int) []canvas.Line {
	var rows []canvas.Line
	for _, group := range keys.Groups {
		entries := make([]entry, len(group.Keys))
		for i, b := range group.Keys {
			entries[i] = entry{s.theme.KeyName(b.Help().Key), b.Help().Desc}
		}
		rows = append(rows, section(group.Title, entries, width)...)
	}
	return rows
}

// Card returns the help on instructions alone, for another mode to show in a width, and the height that suits it.
func Card(width int) (card canvas.Box, height int) {
	card = canvas.Box{Title: "Instructions", Rows: table(instructions, width-canvas.BoxSides)}
	return card, mode.Framed(len(instructions))
}

// section lays entries out under a title, with a blank line after them.
func section(title string, entries []entry, width int) []canvas.Line {
	rows := []canvas.Line{canvas.Text(canvas.Strong, title)}
	rows = append(rows, table(entries, width)...)
	return append(rows, nil)
}

// table puts the terms in one column, and wraps their meanings in another.
func table(entries []entry, width int) []canvas.Line {
	const gap, leastMeaning = 2, 10
	termWidth := 0
	for _, e := range entries {
		termWidth = max(termWidth, canvas.Text(canvas.Accent, e.term).Width()+gap)
	}
	meaningWidth := max(width-termWidth-1, leastMeaning)

	var rows []canvas.Line
	for _, e := range entries {
		term := canvas.Text(canvas.Accent, e.term)
		for _, row := range canvas.Wrap(canvas.Plain, e.meaning, meaningWidth) {
			rows = append(rows, canvas.Blank(1).Join(term.Fit(termWidth), row))
			term = nil // it stands on the first row only
		}
	}
	return rows
}
