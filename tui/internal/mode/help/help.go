// Package help is the screen that explains the marks on the screen, the keys and the language.
//
// entries.go has its words, and card.go the part that the editor shows beside a text.
package help

import (
	"image"
	"maps"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// twoColumnWidth is the least width at which the keys get a column of their own.
const twoColumnWidth = 130

// A screen is the help, as one long page.
type screen struct {
	back   mode.Mode
	scroll canvas.Scroller

	// On a wide screen the keys stand beside the rest. Otherwise those that matter follow the first section.
	here, usefulKeys, rest, otherKeys []section
}

// A section is entries under a title.
type section struct {
	title   string
	entries []entry
}

// Show puts the help in front, until the user goes back. It opens with what is on the screen now, which has a size.
// If nothing there needs explaining, it opens with the language.
func Show(stage *mode.Stage, size image.Point) mode.Request {
	var topics []mode.Topic
	var groups []keys.Group
	if front, ok := stage.Front.(mode.Explained); ok {
		topics, groups = front.Explain(size)
	}

	if stage.InLesson {
		groups = slices.Insert(groups, 0, keys.Lessons)
	}

	s := &screen{back: stage.Front, rest: []section{{languageTitle, language}}}
	inSight, others := splitMarks(topics, stage.Theme.Symbols)
	if len(inSight) > 0 {
		s.here = []section{{"On this screen", inSight}}
	}
	s.rest = append(s.rest, section{"On other screens", append(others, mouse)})

	for _, group := range groups {
		s.usefulKeys = append(s.usefulKeys, keySection(group, &stage.Theme))
	}
	for _, group := range keys.Groups {
		if !slices.ContainsFunc(groups, func(g keys.Group) bool { return g.Title == group.Title }) {
			s.otherKeys = append(s.otherKeys, keySection(group, &stage.Theme))
		}
	}
	return mode.Switch{To: s}
}

// splitMarks returns the marks of some topics, and all the others.
func splitMarks(topics []mode.Topic, symbols notation.Symbols) (theirs, others []entry) {
	all := marks(symbols)
	for _, topic := range slices.Sorted(maps.Keys(all)) {
		if slices.Contains(topics, topic) {
			theirs = append(theirs, all[topic]...)
		} else {
			others = append(others, all[topic]...)
		}
	}
	return theirs, others
}

func keySection(group keys.Group, theme *canvas.Theme) section {
	s := section{title: group.Title}
	for _, b := range group.Keys {
		s.entries = append(s.entries, entry{theme.Spell(b.Help().Key), b.Help().Desc})
	}
	return s
}

// CoversCaption implements [mode.Covering].
func (s *screen) CoversCaption() {}

func (s *screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Leave, keys.Help, keys.Card, keys.Enter) {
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
	return drawSections(slices.Concat(s.here, s.usefulKeys, s.rest, s.otherKeys), width)
}

func (s *screen) twoColumns(width int) []canvas.Line {
	const gap = 2
	column := (width - gap) / 2
	left := drawSections(slices.Concat(s.here, s.rest), column)
	right := drawSections(slices.Concat(s.usefulKeys, s.otherKeys), column)

	rows := make([]canvas.Line, max(len(left), len(right)))
	copy(rows, left)
	for i := range rows {
		rows[i] = rows[i].Fit(column + gap)
	}
	return canvas.Beside(rows, right)
}

// drawSections lays each section out under its title, with a blank line after it.
func drawSections(sections []section, width int) []canvas.Line {
	var rows []canvas.Line
	for _, s := range sections {
		rows = append(rows, canvas.Text(canvas.Strong, s.title))
		rows = append(rows, table(s.entries, width)...)
		rows = append(rows, nil)
	}
	return rows
}

// table puts the terms in one column, and wraps their meanings in another.
func table(entries []entry, width int) []canvas.Line {
	const (
		gap          = 2
		widestTerm   = 17 // a wider one pushes only its own meaning aside
		leastMeaning = 10
	)
	termWidth := 0
	for _, e := range entries {
		if w := canvas.Width(e.term); w <= widestTerm {
			termWidth = max(termWidth, w+gap)
		}
	}

	var rows []canvas.Line
	for _, e := range entries {
		term := canvas.Text(canvas.Accent, e.term)
		column := max(termWidth, term.Width()+gap)
		for _, row := range canvas.Wrap(canvas.Plain, e.meaning, max(width-column, leastMeaning)) {
			rows = append(rows, term.Fit(column).Join(row))
			term = nil // it stands on the first row only
		}
	}
	return rows
}
