package mode

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textarea"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/pane"
)

// Past these sizes the text area would grow slow, and further on cut the text.
const (
	editorLines      = 2000
	editorLineLength = 4000
	editorBytes      = 200_000
)

// tabStandIn is a noncharacter that holds a tab's place, which the text area would turn into spaces.
const tabStandIn = "\ufdd0"

// An Editor edits the document in place. The text area does the editing; the
// drawing is ours, since the area cannot mark a place.
type Editor struct {
	stage  *Stage
	area   textarea.Model
	scroll canvas.Scroller
}

func fitsEditor(content string) bool {
	if len(content) > editorBytes || strings.Count(content, "\n") >= editorLines {
		return false
	}
	for row := range strings.Lines(content) {
		if utf8.RuneCountInString(row) > editorLineLength {
			return false
		}
	}
	return true
}

// Edit opens the editor, or the user's own for a text that this one would not keep whole.
func Edit(stage *Stage) Request {
	e := &Editor{stage: stage, area: textarea.New()}
	e.area.MaxHeight, e.area.MaxWidth = 0, 0
	e.area.SetWidth(4 * editorLineLength) // so that it never wraps
	e.area.KeyMap.Paste.SetEnabled(false)
	e.area.KeyMap.WordBackward.SetKeys("alt+left", "ctrl+left")
	e.area.KeyMap.WordForward.SetKeys("alt+right", "ctrl+right")
	e.area.Focus()
	if e.SetText(stage.Doc.Content()) {
		return Switch{e}
	}
	why := "This text is too large to edit here."
	if fitsEditor(stage.Doc.Content()) {
		why = "This text has characters that would be lost here."
	}
	return Choose(why, Choice{"E", "use your own editor", func() Request { return EditExternally }})
}

// SetText reports whether the area now holds exactly this text. The cursor goes to the error, or after the last word.
func (e *Editor) SetText(content string) bool {
	if !fitsEditor(content) {
		return false
	}
	e.area.SetValue(strings.ReplaceAll(content, "\t", tabStandIn))
	row, column := strings.Count(strings.TrimRight(content, "\n"), "\n"), editorLineLength
	if p := e.stage.Problem; p != nil && content == e.stage.Doc.Content() {
		row, column = p.Line-1, p.Column-1
	}
	for n := e.area.Line() - row; n > 0; n-- {
		e.area.CursorUp()
	}
	e.area.SetCursor(column)
	return e.content() == content
}

func (e *Editor) content() string { return strings.ReplaceAll(e.area.Value(), tabStandIn, "\t") }

// Press implements [Mode].
func (e *Editor) Press(msg tea.KeyMsg) Request {
	var remark Request
	switch {
	case key.Matches(msg, keys.Leave):
		if e.stage.Session == nil {
			return Pick
		}
		return Return
	case key.Matches(msg, keys.Save):
		return Save
	case msg.Type == tea.KeyTab:
		remark = e.insert("\t")
	case msg.Type == tea.KeyEnter:
		remark = e.insert("\n")
	case msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace:
		remark = e.insert(string(msg.Runes))
	case msg.Type == tea.KeyDelete && e.column() == len([]rune(e.rows()[e.area.Line()]))-1:
		// The area would join the next line on as well.
		e.area.CursorEnd()
		e.area, _ = e.area.Update(tea.KeyMsg{Type: tea.KeyBackspace})
	default:
		e.area, _ = e.area.Update(msg)
	}
	if content := e.content(); content != e.stage.Doc.Content() {
		e.stage.Doc.Replace(content)
		return All{remark, Reread}
	}
	return remark
}

var typed = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", tabStandIn)

// insert takes all of some text or none of it.
func (e *Editor) insert(s string) (remark Request) {
	s = typed.Replace(s)
	if !fitsEditor(e.area.Value()+"\n"+s) || e.column()+utf8.RuneCountInString(s) > editorLineLength && !strings.Contains(s, "\n") {
		return Complain("That would be too much text to edit here. Press esc, then E for your own editor.")
	}
	if strings.ContainsFunc(s, func(r rune) bool { return r != '\n' && unicode.IsControl(r) || r == utf8.RuneError }) {
		remark = Complain("Control characters were left out: a program cannot hold them.")
	}
	e.area.InsertString(s)
	return remark
}

func (e *Editor) rows() []string { return strings.Split(e.content(), "\n") }

func (e *Editor) column() int {
	info := e.area.LineInfo()
	return info.StartColumn + info.ColumnOffset
}

// Hints implements [Mode].
func (e *Editor) Hints() []keys.Hint {
	return []keys.Hint{keys.HintFor("save", keys.Save), keys.HintFor("done", keys.Leave), keys.HintFor("quit", keys.Interrupt)}
}

// View implements [Mode].
func (e *Editor) View(width, height int) []canvas.Line {
	const leastEditor, leastFacts = 5 + canvas.BoxEnds, 5 + canvas.BoxEnds
	state := canvas.Text(canvas.Accent, "editing")
	d := e.stage.Session
	if d == nil {
		rows := []canvas.Line{statusLine(e.stage.docName(width), nil, nil, state, width)}
		help := canvas.Box{Title: "Instructions", Rows: section("", instructionHelp, width-canvas.BoxSides)[1:]}
		below := len(instructionHelp) + canvas.BoxEnds
		if height-1-below < leastEditor {
			below = 0
		}
		return slices.Concat(rows, e.textBox(width, height-1-below), help.Draw(width, below, false))
	}
	if e.stage.Problem != nil {
		state = canvas.Text(canvas.Alarm, "showing the last good program")
	}
	tall, below := pane.TapeHeight, max((height-1-pane.TapeHeight)*2/5, leastFacts)
	if height-1-tall-below < leastEditor || width < mediumSize.X {
		below = 0
	}
	if height-1-tall < leastEditor {
		tall = 0
	}
	left := leftColumn(width)
	draw := func(p pane.Pane, width, height int) []canvas.Line {
		return pane.Draw(p, d.View, pane.Room{Width: width, Height: height, Theme: &e.stage.Theme})
	}
	return slices.Concat([]canvas.Line{runStatus(d.View, e.stage.docName(width), state, width)}, draw(&pane.Tape{Title: "Tape"}, width, tall), e.textBox(width, height-1-tall-below),
		canvas.Beside(draw(&pane.Thread{View: pane.Minimal}, left, below), draw(&pane.Forms{Hidden: &e.stage.FormsHidden}, width-left, below)))
}

// remark returns the error, or else the first warning, or nil.
func (e *Editor) remark() *notation.Diagnostic {
	switch {
	case strings.TrimSpace(e.stage.Doc.Content()) == "":
		return nil
	case e.stage.Problem != nil:
		return e.stage.Problem
	case e.stage.Session != nil && len(e.stage.Session.View.Source.Warnings) > 0:
		return &e.stage.Session.View.Source.Warnings[0]
	}
	return nil
}

func (e *Editor) textBox(width, height int) []canvas.Line {
	b, rows, remark := canvas.Box{Title: "Edit"}, e.rows(), e.remark()
	room, digits := width-canvas.BoxSides, len(fmt.Sprint(len(rows)))
	var advice []canvas.Line
	if remark != nil {
		look := canvas.Alarm
		if remark.Warning {
			look = canvas.Padded
		}
		advice = canvas.Wrap(look, Describe(*remark), room)
		advice = advice[:min(len(advice), max((height-canvas.BoxEnds)/2, 0))]
	}
	shown := max(height-canvas.BoxEnds-len(advice), 1)
	// Scroll only as far as the cursor needs.
	e.scroll = canvas.Scroller{Top: min(max(e.scroll.Top, e.area.Line()-shown+1), e.area.Line()), Pinned: true}
	b = e.scroll.Show(b, canvas.Numbered(len(rows), func(n int) canvas.Line {
		gutter, fault, cursor := canvas.Text(canvas.Dim, fmt.Sprintf("%*d  ", digits, n+1)), canvas.None, canvas.None
		if remark != nil && remark.Line == n+1 {
			gutter, fault = canvas.Text(canvas.Alarm, fmt.Sprintf("%*d✗ ", digits, n+1)), remark.Column-1
		}
		if n == e.area.Line() {
			cursor = e.column()
		}
		comment := utf8.RuneCountInString(rows[n][:notation.CommentIn(rows[n])])
		return gutter.Join(caretLine([]rune(rows[n]), cursor, room-gutter.Width(), func(column int) canvas.Ink {
			switch {
			case column == fault:
				return canvas.Faulty
			case column >= comment:
				return canvas.Dim
			}
			return canvas.Plain
		}))
	}), 0, shown)
	b.Rows = slices.Concat(b.Rows, make([]canvas.Line, shown-len(b.Rows)), advice)
	return b.Draw(width, height, true)
}
