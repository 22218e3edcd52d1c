package editor

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// editorBytes is the size past which following each keystroke would be slow.
const editorBytes = 1 << 20

// An editor edits the document in place.
type editor struct {
	stage  *mode.Stage
	buffer *document.Buffer
	top    int // the first line in view
	thread pane.Thread
}

// Show opens the editor at the error, or else at an offset. For a large text it offers the user's own.
func Show(stage *mode.Stage, offset int) mode.Request {
	if stage.Problem != nil {
		stage.Doc = stage.Faulty
	}
	b := &stage.Doc.Buffer
	if len(b.Content()) > editorBytes {
		why := "This text is too large to edit here."
		return prompt.Choose(why, prompt.Choice{Key: "E", Does: "use your own editor", Then: func() mode.Request { return mode.EditExternally{} }})
	}
	if stage.Problem != nil {
		offset = stage.Problem.Offset
	}
	b.SetCursor(offset)
	return mode.Switch{To: &editor{stage: stage, buffer: b, thread: pane.Thread{View: pane.Minimal}}}
}

func (e *editor) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	before, page := e.buffer.Version(), max(size.Y/3, 1)
	var r mode.Request
	switch text, whole := typing.Text(msg); {
	case key.Matches(msg, keys.Leave) && e.stage.Session == nil:
		return mode.ShowPicker{}
	case key.Matches(msg, keys.Leave):
		return mode.ShowProgram{}
	case key.Matches(msg, keys.Save):
		return mode.Save{}
	case key.Matches(msg, keys.LineUp):
		e.buffer.MoveLines(-1)
	case key.Matches(msg, keys.LineDown):
		e.buffer.MoveLines(1)
	case key.Matches(msg, keys.PageUp):
		e.buffer.MoveLines(-page)
	case key.Matches(msg, keys.PageDown):
		e.buffer.MoveLines(page)
	case key.Matches(msg, keys.Focus):
		e.buffer.Insert("\t")
	case key.Matches(msg, keys.Enter):
		e.buffer.Insert("\n" + indentation(e.buffer.Content()[:e.buffer.Cursor()]))
	case text != "" || msg.Paste:
		if e.buffer.Insert(text); !whole {
			r = mode.Complain("Control characters were left out: a program cannot hold them.")
		}
	default:
		r = typing.Edit(e.buffer, msg)
	}
	if e.buffer.Version() != before {
		return mode.All{r, mode.Reread{}}
	}
	return r
}

// indentation is that of the last line of a text, with one level more after an opening brace.
func indentation(text string) string {
	line := text[strings.LastIndexByte(text, '\n')+1:]
	indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	switch code := strings.TrimRight(line[:notation.CommentIn(line)], " \t;"); {
	case !strings.HasSuffix(code, "{") && !strings.HasSuffix(code, "{*"):
		return indent
	case strings.Contains(indent, "\t"):
		return indent + "\t"
	}
	return indent + "  "
}

func (e *editor) Hints() []keys.Hint {
	return []keys.Hint{
		keys.HintFor("undo", keys.Undo), keys.HintFor("redo", keys.Redo), keys.HintFor("save", keys.Save),
		keys.HintFor("done", keys.Leave), keys.HintFor("quit", keys.Interrupt),
	}
}

func (e *editor) View(size image.Point) []canvas.Line {
	width, height := size.X, size.Y
	const leastEditor, leastFacts = 5 + canvas.BoxEnds, 5 + canvas.BoxEnds
	state := canvas.Text(canvas.Accent, "editing")
	d := e.stage.Session
	if d == nil {
		rows := []canvas.Line{status.Line(status.DocName(e.stage, width), nil, nil, state, width)}
		card := canvas.Box{Title: "Instructions", Rows: help.Section("", help.Instructions, width-canvas.BoxSides)[1:]}
		below := len(help.Instructions) + canvas.BoxEnds
		if height-1-below < leastEditor {
			below = 0
		}
		return slices.Concat(rows, e.textBox(width, height-1-below), card.Draw(width, below, false))
	}
	if e.stage.Problem != nil {
		state = canvas.Text(canvas.Alarm, "showing the last good program")
	}
	if len(d.Views) > 1 {
		return e.beside(d, state, width, height)
	}
	tall, below := pane.TapeHeight, max((height-1-pane.TapeHeight)*2/5, leastFacts)
	if height-1-tall-below < leastEditor || width < mode.MediumSize.X {
		below = 0
	}
	if height-1-tall < leastEditor {
		tall = 0
	}
	left := mode.LeftColumn(width)
	draw := func(p pane.Pane, width, height int) []canvas.Line {
		return pane.Draw(p, d.View(), pane.Room{Width: width, Height: height, Theme: &e.stage.Theme})
	}
	rows := slices.Concat([]canvas.Line{status.OfRun(d, status.DocName(e.stage, width), state, width)}, draw(&pane.Tape{Title: "Tape"}, width, tall))
	forms := &pane.Forms{Hidden: &e.stage.FormsHidden}
	if e.thread.Pictured = mode.IsLarge(size); e.thread.Pictured {
		left = max(width/2, 84)
		text := slices.Concat(e.textBox(left, height-len(rows)-mode.FormsHeight), draw(forms, left, mode.FormsHeight))
		return append(rows, canvas.Beside(text, draw(&e.thread, width-left, len(text)))...)
	}
	return slices.Concat(rows, e.textBox(width, height-1-tall-below), canvas.Beside(draw(&e.thread, left, below), draw(forms, width-left, below)))
}

// beside shows what follows each keystroke where there are several programs: the verdicts, or the outcomes.
func (e *editor) beside(s *session.Session, state canvas.Line, width, height int) []canvas.Line {
	const least = 5 + canvas.BoxEnds
	rows := []canvas.Line{status.OfRun(s, status.DocName(e.stage, width), state, width)}
	draw := func(p pane.Pane, v session.View, width, height int) []canvas.Line {
		return pane.Draw(p, v, pane.Room{Width: width, Height: height, Theme: &e.stage.Theme})
	}
	switch side := min(max(width*2/5, 30), 48); {
	case width < mode.MediumSize.X || height < 2*least:
		return append(rows, e.textBox(width, height-1)...)
	case s.Timeline.IsSystem():
		return append(rows, canvas.Beside(e.textBox(width-side, height-1), draw(&pane.Outcomes{Hidden: &e.stage.FormsHidden}, s.View(), side, height-1))...)
	}
	tall, other := height-1-mode.Framed(3), s.Views[1-slices.Index(e.stage.Docs, e.stage.Doc)]
	texts := canvas.Beside(e.textBox(width-width*2/5, tall), draw(&pane.Source{Title: other.Name, Waits: true}, other, width*2/5, tall))
	return slices.Concat(rows, texts, draw(pane.Verdicts{}, other, width, mode.Framed(3)))
}

// remarks returns the error, or else the warnings.
func (e *editor) remarks() []notation.Diagnostic {
	switch {
	case strings.TrimSpace(e.stage.Doc.Content()) == "":
	case e.stage.Problem != nil && e.stage.Faulty == e.stage.Doc:
		return []notation.Diagnostic{*e.stage.Problem}
	case e.stage.Session != nil:
		return e.stage.Session.WarningsIn(slices.Index(e.stage.Docs, e.stage.Doc))
	}
	return nil
}

func (e *editor) textBox(width, height int) []canvas.Line {
	b, rows, remarks := canvas.Box{Title: "Edit"}, strings.Split(e.buffer.Content(), "\n"), e.remarks()
	before := e.buffer.Content()[:e.buffer.Cursor()]
	line, column := strings.Count(before, "\n"), len(before)-strings.LastIndexByte(before, '\n')-1
	on := func(line int) int {
		return slices.IndexFunc(remarks, func(d notation.Diagnostic) bool { return d.Line == line+1 })
	}
	room, digits := width-canvas.BoxSides, len(fmt.Sprint(len(rows)))
	var advice []canvas.Line
	if len(remarks) > 0 {
		look, remark := canvas.Alarm, remarks[max(on(line), 0)]
		if remark.Warning {
			look = canvas.Padded
		}
		advice = canvas.Wrap(look, mode.Describe(remark), room)
		advice = advice[:min(len(advice), max((height-canvas.BoxEnds)/2, 0))]
	}
	shown := max(height-canvas.BoxEnds-len(advice), 1)
	// Scroll only as far as the cursor needs.
	e.top = min(max(e.top, line-shown+1), line)
	b = (&canvas.Scroller{Top: e.top, Pinned: true}).Show(b, canvas.Numbered(len(rows), func(n int) canvas.Line {
		gutter, fault, cursor := canvas.Text(canvas.Dim, fmt.Sprintf("%*d  ", digits, n+1)), canvas.None, canvas.None
		if i := on(n); i >= 0 {
			if gutter, fault = canvas.Text(canvas.Alarm, fmt.Sprintf("%*d✗ ", digits, n+1)), offsetOf(rows[n], remarks[i].Column-1); remarks[i].Warning {
				gutter = canvas.Text(canvas.Padded, fmt.Sprintf("%*d! ", digits, n+1))
			}
		}
		if n == line {
			cursor = column
		}
		comment := notation.CommentIn(rows[n][:min(len(rows[n]), max(cursor, 0)+16*width)])
		return gutter.Join(typing.CaretLine(rows[n], cursor, room-gutter.Width(), func(offset int) canvas.Ink {
			switch {
			case offset == fault:
				return canvas.Faulty
			case offset >= comment:
				return canvas.Dim
			}
			return canvas.Plain
		}))
	}), 0, shown)
	b.Rows = slices.Concat(b.Rows, make([]canvas.Line, shown-len(b.Rows)), advice)
	return b.Draw(width, height, true)
}

// offsetOf returns where a row's character starts, counting from 0.
func offsetOf(row string, character int) int {
	for offset := range row {
		if character--; character < 0 {
			return offset
		}
	}
	return len(row)
}

func (e *editor) TakesText() bool { return true }
