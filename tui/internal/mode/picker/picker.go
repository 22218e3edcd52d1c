// Package picker is the screen that offers something to open: the samples, the files of a folder, or lessons.
//
// This file has the list and its keys. samples.go, browse.go and list.go each make one kind of list,
// preview.go reads the chosen item, and view.go draws.
package picker

import (
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
)

// An item is something to pick.
type item struct {
	group       string
	name        string
	description string
	read        func() string // returns its text for the preview, on any goroutine; nil if it has none
	open        mode.Then
}

// A screen is a list with a filter and a preview.
type screen struct {
	stage     *mode.Stage
	title     string
	slogan    string // for the first line
	isPlain   bool   // whether it is only a list, with no preview
	items     []item
	nameWidth int          // of the column for their names
	folder    string       // the one that is listed, or "" for the samples
	leave     mode.Request // nil if there is nowhere to go back to

	filter    document.Buffer
	filtering bool
	shown     []item // those that pass the filter
	chosen    int    // an index in shown
	scroll    canvas.Scroller

	preview      preview
	needsPreview bool // whether the chosen item's preview is still to be started
	previewing   bool // whether one is being made
	thread       pane.Thread
}

func newScreen(stage *mode.Stage, title string) *screen {
	return &screen{
		stage:     stage,
		title:     title,
		nameWidth: 20,
		slogan:    "step through single-pass instruction sequences",
		thread:    pane.Thread{View: pane.Extracted, Pictured: true},
	}
}

func (s *screen) isBrowsing() bool { return s.folder != "" }

func (s *screen) TakesText() bool { return true }

// CoversCaption implements [mode.Covering].
func (s *screen) CoversCaption() {}

// choose chooses item i of those shown, or the nearest one if i is out of range.
func (s *screen) choose(i int) {
	s.chosen = max(min(i, len(s.shown)-1), 0)
	s.preview = preview{}
	s.needsPreview = true
}

// refilter applies the filter, and chooses the first match. An item with exactly that name comes first, then those with
// the filter in their name, and then those with it in their description.
func (s *screen) refilter() {
	filter := strings.ToLower(s.filter.Content())
	var exact, byName, byDescription []item
	for _, it := range s.items {
		name := strings.ToLower(it.name)
		switch {
		case name == filter:
			exact = append(exact, it)
		case strings.Contains(name, filter):
			byName = append(byName, it)
		case strings.Contains(strings.ToLower(it.description), filter):
			byDescription = append(byDescription, it)
		}
	}
	if s.isBrowsing() && len(exact) == 0 {
		exact = s.typedPath()
	}
	s.shown = slices.Concat(exact, byName, byDescription)
	s.choose(0)
}

// A rowNumber is the target of a click on one of the items that are shown.
type rowNumber int

func (rowNumber) IsTarget() {}

// Point chooses an item, or opens the one that was chosen already.
func (s *screen) Point(p mode.Pointer, _ image.Point) mode.Request {
	row, clicked := p.Target.(rowNumber)
	switch {
	case !clicked:
		s.choose(s.chosen + p.Wheel)
	case int(row) != s.chosen:
		s.choose(int(row))
	default:
		open := s.shown[s.chosen].open()
		return mode.All{open, s.makePreview()}
	}
	return s.makePreview()
}

func (s *screen) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	r := s.press(msg)
	return mode.All{r, s.makePreview()}
}

const pageRows = 10

// moves has the keys that move the choice, and by how much. None is a letter, since letters go to the filter.
var moves = map[tea.KeyType]int{
	tea.KeyUp:       -1,
	tea.KeyDown:     1,
	tea.KeyShiftTab: -1,
	tea.KeyTab:      1,
	tea.KeyPgUp:     -pageRows,
	tea.KeyPgDown:   pageRows,
}

func (s *screen) press(msg tea.KeyMsg) mode.Request {
	if by, ok := moves[msg.Type]; ok {
		s.choose(s.chosen + by)
		return nil
	}

	takesCommands := !s.filtering && !s.isBrowsing() // a path may start with any character
	switch {
	case key.Matches(msg, keys.Enter):
		if len(s.shown) > 0 {
			return s.shown[s.chosen].open()
		}
	case key.Matches(msg, keys.Leave) && s.filtering:
		s.filtering = false
		s.filter = document.Buffer{}
		s.refilter()
	case key.Matches(msg, keys.Leave):
		return s.leave
	case key.Matches(msg, keys.Quit, keys.Help) && takesCommands:
		return mode.Pass(msg)
	case key.Matches(msg, keys.Filter) && takesCommands:
		s.filtering = true
	default:
		return s.editFilter(msg)
	}
	return nil
}

// editFilter applies a key to the filter. A paste that matches nothing is taken out again, and offered as a program.
func (s *screen) editFilter(msg tea.KeyMsg) mode.Request {
	before := s.filter.Content()
	r := typing.EditLine(&s.filter, msg)
	if s.filter.Content() == before {
		return r
	}

	s.refilter()
	if msg.Paste && len(s.shown) == 0 { // a paste that finds nothing is likelier a program
		s.filter.Undo()
		s.refilter()
		r = prompt.OfferPaste(msg)
	}
	s.filtering = s.filter.Content() != ""
	return r
}

func (s *screen) Hints() []keys.Hint {
	hints := []keys.Hint{{Keys: "↑/↓", Does: "choose"}, keys.HintFor("open", keys.Enter)}
	back := keys.HintFor("back", keys.Leave)
	switch {
	case s.filtering:
		return append(hints, keys.HintFor("clear the filter", keys.Leave))
	case s.isBrowsing():
		return append(hints, keys.Hint{Keys: "a-z", Does: "filter, or type a path"}, back)
	case s.leave != nil:
		hints = append(hints, back)
	}
	return append(hints, keys.HintFor("filter", keys.Filter), keys.HintHelp, keys.HintQuit)
}
