package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/typing"
)

// A textView is the text as one frame shows it. Its lines count from 0.
type textView struct {
	lines        []string
	cursorLine   int
	cursorOffset int // within that line
	diagnostics  []notation.Diagnostic
	width        int // of the box, frame included
}

// drawText draws the box with the text. A message about the text takes its last rows.
func (s *screen) drawText(width, height int) []canvas.Line {
	content := s.buffer.Content()
	text := textView{
		lines:        strings.Split(content, "\n"),
		cursorLine:   strings.Count(content[:s.buffer.Cursor()], "\n"),
		cursorOffset: len(s.lineBeforeCursor()),
		diagnostics:  s.diagnostics(),
		width:        width,
	}
	inside := max(height-canvas.BoxEnds, 0)
	message := text.message(inside / 2)
	shown := max(inside-len(message), 1)

	// Scroll only as far as the cursor needs.
	s.top = max(s.top, text.cursorLine-shown+1)
	s.top = min(s.top, text.cursorLine, max(len(text.lines)-shown, 0))
	scroll := canvas.Scroller{Top: s.top, Pinned: true}
	box := scroll.Show(canvas.Box{Title: "Edit"}, canvas.Numbered(len(text.lines), text.row), 0, shown)

	blank := make([]canvas.Line, shown-len(box.Rows))
	box.Rows = slices.Concat(box.Rows, blank, message)
	return box.Draw(width, height, true)
}

// diagnostics returns the document's error, or else its warnings. A blank text has neither, and a
// specification has a judge of its own.
func (s *screen) diagnostics() []notation.Diagnostic {
	switch {
	case strings.TrimSpace(s.doc.Content()) == "" || s.isSpecification:
		return nil
	case s.stage.Problem != nil && s.stage.Faulty == s.doc:
		return []notation.Diagnostic{*s.stage.Problem}
	case s.stage.Session != nil:
		return s.stage.Session.WarningsIn(s.documentNumber())
	}
	return nil
}

// diagnosticOn returns the first diagnostic about line n.
func (t *textView) diagnosticOn(n int) (notation.Diagnostic, bool) {
	for _, d := range t.diagnostics {
		if d.Line == n+1 {
			return d, true
		}
	}
	return notation.Diagnostic{}, false
}

// message spells out the diagnostic on the cursor's line, or else the first of all.
func (t *textView) message(mostRows int) []canvas.Line {
	if len(t.diagnostics) == 0 {
		return nil
	}
	d, ok := t.diagnosticOn(t.cursorLine)
	if !ok {
		d = t.diagnostics[0]
	}
	ink, _ := markFor(d)
	rows := canvas.Wrap(ink, mode.Describe(d), t.width-canvas.BoxSides)
	return rows[:min(len(rows), mostRows)]
}

// markFor returns the ink and the gutter mark of a warning or an error.
func markFor(d notation.Diagnostic) (ink canvas.Ink, mark string) {
	if d.Warning {
		return canvas.Padded, "!"
	}
	return canvas.Alarm, "✗"
}

// row draws line n after its number.
func (t *textView) row(n int) canvas.Line {
	line := t.lines[n]
	ink, mark := canvas.Dim, " "
	faulty := canvas.None
	if d, ok := t.diagnosticOn(n); ok {
		ink, mark = markFor(d)
		faulty = offsetOf(line, d.Column-1)
	}
	digits := len(strconv.Itoa(len(t.lines)))
	gutter := canvas.Text(ink, fmt.Sprintf("%*d%s ", digits, n+1, mark))

	cursor := canvas.None
	if n == t.cursorLine {
		cursor = t.cursorOffset
	}
	comment := notation.CommentIn(typing.InReach(line, cursor, t.width))
	inkAt := func(offset int) canvas.Ink {
		switch {
		case offset == faulty:
			return canvas.Faulty
		case offset >= comment:
			return canvas.Dim
		}
		return canvas.Plain
	}
	room := t.width - canvas.BoxSides - gutter.Width()
	return gutter.Join(typing.CursorLine(line, cursor, room, inkAt))
}

// offsetOf returns the byte offset of a line's nth rune, counting from 0, or the line's length if it has too few.
func offsetOf(line string, n int) int {
	passed := 0
	for offset := range line {
		if passed >= n {
			return offset
		}
		passed++
	}
	return len(line)
}
