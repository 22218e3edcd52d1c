// Package editor is the screen that edits a document in place, among panes that follow each keystroke.
//
// This file has its keys, view.go its layouts, and text.go the box with the text.
package editor

import (
	"image"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/moment"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
)

// mostBytes is the size past which following each keystroke would be slow.
const mostBytes = 1 << 20

// A screen edits one document's buffer.
type screen struct {
	stage           *mode.Stage
	doc             *document.Document
	isSpecification bool         // whether that holds equations, and is none of the stage's documents
	only            moment.Panes // the panes that may stand beside it, or nil for any
	buffer          *document.Buffer
	top             int  // the first line in view
	hasCard         bool // whether the user has asked for the card of the language
	thread          pane.Thread
	other           pane.Source // the program that the text is compared with
}

// Show opens the editor at the error if there is one, and otherwise at an offset in the stage's document.
// For a large text it offers the user's own editor instead. If some panes are named, no others follow the text.
func Show(stage *mode.Stage, offset int, only moment.Panes) mode.Request {
	if stage.Problem != nil {
		stage.Doc = stage.Faulty
		offset = stage.Problem.Offset
	}
	buffer := &stage.Doc.Buffer
	if len(buffer.Content()) > mostBytes {
		own := prompt.Choice{Key: "E", Does: "use your own editor", Then: mode.Just(mode.EditExternally{})}
		return prompt.Choose("This text is too large to edit here.", own)
	}
	buffer.SetCursor(offset)
	return mode.Switch{To: &screen{
		stage:  stage,
		doc:    stage.Doc,
		only:   only,
		buffer: buffer,
		thread: pane.Thread{View: pane.Minimal},
		other:  pane.Source{OtherIsChosen: true, SkipsComment: true},
	}}
}

// ForSpecification returns the editor for the equations of a thread, beside the stage's program if it has one.
func ForSpecification(stage *mode.Stage, doc *document.Document) mode.Mode {
	return &screen{
		stage:           stage,
		doc:             doc,
		isSpecification: true,
		buffer:          &doc.Buffer,
		other:           pane.Source{SkipsComment: true},
	}
}

func (s *screen) TakesText() bool { return true }

func (s *screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	switch {
	case key.Matches(msg, keys.Leave) && s.stage.Doc == nil:
		return mode.Say("There is no program here to debug. PgDn goes on, and ctrl+c quits.")
	case key.Matches(msg, keys.Leave) && s.stage.Session == nil:
		return mode.ShowPicker{}
	case key.Matches(msg, keys.Leave):
		return mode.ShowProgram{}
	case key.Matches(msg, keys.Save):
		return mode.Save{Doc: s.doc}
	case key.Matches(msg, keys.Card) && (s.isSpecification || !s.hasCard && !fitsCard(size)):
		return help.Show(s.stage, size)
	case key.Matches(msg, keys.Card):
		s.hasCard = !s.hasCard
		return nil
	}

	before := s.buffer.Version()
	r := s.edit(msg, size)
	if s.buffer.Version() != before && !s.isSpecification {
		return mode.All{r, mode.Reread{}}
	}
	return r
}

// edit handles a key that moves the cursor or changes the text.
func (s *screen) edit(msg tea.KeyMsg, size image.Point) mode.Request {
	page := max(size.Y/3, 1)
	text, whole := typing.Text(msg)
	switch {
	case key.Matches(msg, keys.LineUp):
		s.buffer.MoveLines(-1)
	case key.Matches(msg, keys.LineDown):
		s.buffer.MoveLines(1)
	case key.Matches(msg, keys.MoveLineUp):
		s.buffer.SwapLine(document.Upwards)
	case key.Matches(msg, keys.MoveLineDown):
		s.buffer.SwapLine(document.Downwards)
	case key.Matches(msg, keys.PageUp):
		s.buffer.MoveLines(-page)
	case key.Matches(msg, keys.PageDown):
		s.buffer.MoveLines(page)
	case key.Matches(msg, keys.Focus):
		s.buffer.Insert("\t")
	case key.Matches(msg, keys.Enter):
		s.buffer.Insert("\n" + indentationAfter(s.lineBeforeCursor()))
	case text != "" || msg.Paste:
		s.buffer.Insert(text)
		if !whole {
			return mode.Complain("Control characters were left out: a program cannot hold them.")
		}
	default:
		return typing.Edit(s.buffer, msg)
	}
	return nil
}

// lineBeforeCursor returns the cursor's line, as far as the cursor.
func (s *screen) lineBeforeCursor() string {
	before := s.buffer.Content()[:s.buffer.Cursor()]
	return before[strings.LastIndexByte(before, '\n')+1:]
}

// indentationAfter returns the indentation for the next line: that of this line, with one level more if it opens a
// block or a loop.
func indentationAfter(line string) string {
	indent := strings.TrimSuffix(line, strings.TrimLeft(line, " \t"))
	code := strings.TrimRight(line[:notation.CommentIn(line)], " \t;")
	opens := strings.HasSuffix(code, "{") || strings.HasSuffix(code, "{*")
	switch {
	case !opens:
		return indent
	case strings.Contains(indent, "\t"):
		return indent + "\t"
	}
	return indent + "  "
}

func (s *screen) Hints() []keys.Hint {
	return []keys.Hint{
		keys.HintFor("language", keys.Card),
		keys.HintFor("save", keys.Save),
		{Keys: "alt+↑/↓", Does: "move line"},
		keys.HintFor("undo", keys.Undo),
		keys.HintFor("redo", keys.Redo),
		keys.HintFor("done", keys.Leave),
		keys.HintFor("quit", keys.Interrupt),
	}
}
