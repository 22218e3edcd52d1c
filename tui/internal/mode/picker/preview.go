package picker

import (
	"strings"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A preview is what is shown of the chosen item.
type preview struct {
	rows   []canvas.Line
	sketch *session.Session // for a picture of its thread; nil unless it is a small program
}

// makePreview makes the chosen item's preview in the background, since a file may be slow to read or to parse.
// Only one is made at a time. If the choice has moved on when that is done, it is dropped and the next is started.
func (s *screen) makePreview() mode.Request {
	if !s.needsPreview || s.previewing || len(s.shown) == 0 {
		return nil
	}
	read := s.shown[s.chosen].read
	if read == nil {
		return nil
	}

	s.needsPreview = false
	s.previewing = true
	hidden := s.stage.AnswersHidden
	return mode.Background(func() mode.Then {
		content := read()
		made := preview{rows: previewRows(content, hidden), sketch: session.Sketch(content)}
		return func() mode.Request { return s.takePreview(made) }
	})
}

// takePreview shows a finished preview, unless the choice has moved on. Then it starts the next one.
func (s *screen) takePreview(made preview) mode.Request {
	s.previewing = false
	if !s.needsPreview {
		s.preview = made
	}
	return s.makePreview()
}

// previewRows shows the opening comment as prose, and then the start of the program.
func previewRows(content string, hidden bool) []canvas.Line {
	const mostRows, mostColumns = 100, 300
	var rows []canvas.Line
	text := notation.Text{Content: content}
	comment := text.OpeningComment(session.CommentRows)
	if hidden {
		comment = session.WithoutNotice(comment)
	}
	for _, line := range comment {
		rows = append(rows, canvas.Text(canvas.Plain, canvas.Clip(line, mostColumns)))
	}

	inProgram := false
	for line := range strings.Lines(content) {
		if len(rows) >= mostRows {
			break
		}
		line = canvas.Clip(strings.TrimRight(line, " \t\n"), mostColumns)
		inProgram = inProgram || hasCode(line)
		if inProgram {
			row := pane.SourceText("  " + line)
			row[0].Ink = canvas.Accent
			rows = append(rows, row)
		}
	}
	return rows
}

func hasCode(line string) bool {
	return strings.TrimSpace(line[:notation.CommentIn(line)]) != ""
}
