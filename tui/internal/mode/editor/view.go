package editor

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// leastHeight is the least height that the text keeps for itself. The panes below it need as much to be worth showing.
const leastHeight = 5 + canvas.BoxEnds

func (s *screen) View(size image.Point) []canvas.Line {
	var top status.Line
	var body []canvas.Line
	current := s.stage.Session
	switch {
	case current == nil:
		body = s.withHelpCard(size)
	case current.Timeline.InStep():
		top = status.OfPair(current.Timeline)
		body = s.withVerdicts(size)
	case current.Timeline.IsSystem():
		top = status.OfSystem(current.Timeline, size.X)
		body = s.withOutcomes(size)
	default:
		top = status.OfSingle(current.View())
		body = s.withThreadAndForms(size)
	}

	top.Name = status.DocumentName(s.stage.Doc, size.X)
	top.State = canvas.Text(canvas.Accent, "editing")
	if current != nil && s.stage.Problem != nil {
		top.State = canvas.Text(canvas.Alarm, "showing the last good program")
	}
	return append([]canvas.Line{top.Draw(size.X)}, body...)
}

// Each layout below is given the whole size, and leaves the first row to the status line.

// withHelpCard is the layout for a text that has never been a program. The instructions are explained below it.
func (s *screen) withHelpCard(size image.Point) []canvas.Line {
	width, height := size.X, size.Y-1
	card, cardHeight := help.Card(width)
	if height-cardHeight < leastHeight {
		cardHeight = 0
	}
	return slices.Concat(s.drawText(width, height-cardHeight), card.Draw(width, cardHeight, false))
}

// withThreadAndForms is the layout for a single program. Its tape stands above all else.
func (s *screen) withThreadAndForms(size image.Point) []canvas.Line {
	width, height := size.X, size.Y-1
	v := s.stage.Session.View()
	forms := &pane.Forms{}

	tapeHeight := pane.TapeHeight
	if height-tapeHeight < leastHeight {
		tapeHeight = 0
	}
	tape := s.draw(&pane.Tape{Title: "Tape"}, v, width, tapeHeight)
	height -= tapeHeight

	// On a large screen the thread is a picture, beside the text and the forms.
	s.thread.Pictured = mode.IsLarge(size)
	if s.thread.Pictured {
		const leastTextWidth = 84
		textWidth := max(width/2, leastTextWidth)
		left := s.drawText(textWidth, height-mode.FormsHeight)
		left = append(left, s.draw(forms, v, textWidth, mode.FormsHeight)...)
		right := s.draw(&s.thread, v, width-textWidth, height)
		return slices.Concat(tape, canvas.Beside(left, right))
	}

	// Otherwise the thread and the forms share the foot, if the text can spare it.
	footHeight := max(height*2/5, leastHeight)
	if height-footHeight < leastHeight || width < mode.MediumWidth {
		footHeight = 0
	}
	threadWidth := mode.LeftColumn(width)
	left := s.draw(&s.thread, v, threadWidth, footHeight)
	right := s.draw(forms, v, width-threadWidth, footHeight)
	return slices.Concat(tape, s.drawText(width, height-footHeight), canvas.Beside(left, right))
}

// withOutcomes is the layout for a system.
func (s *screen) withOutcomes(size image.Point) []canvas.Line {
	width, height := size.X, size.Y-1
	if fitsOnlyText(size) {
		return s.drawText(width, height)
	}
	side := min(max(width*2/5, 30), 48)
	outcomes := s.draw(&pane.Outcomes{}, s.stage.Session.View(), side, height)
	return canvas.Beside(s.drawText(width-side, height), outcomes)
}

// withVerdicts is the layout for one of two compared programs. The other stands beside it.
func (s *screen) withVerdicts(size image.Point) []canvas.Line {
	width, height := size.X, size.Y-1
	if fitsOnlyText(size) {
		return s.drawText(width, height)
	}
	other := s.stage.Session.Views[1-s.documentNumber()]
	side := width * 2 / 5
	verdictsHeight := mode.Framed(3)
	height -= verdictsHeight

	source := s.draw(&pane.Source{Title: other.Name, OtherIsChosen: true}, other, side, height)
	verdicts := s.draw(pane.Verdicts{}, other, width, verdictsHeight)
	return slices.Concat(canvas.Beside(s.drawText(width-side, height), source), verdicts)
}

func fitsOnlyText(size image.Point) bool {
	return size.X < mode.MediumWidth || size.Y < 2*leastHeight
}

func (s *screen) draw(p pane.Pane, v session.View, width, height int) []canvas.Line {
	return pane.Draw(p, v, s.stage.Room(width, height))
}

// documentNumber returns which of the stage's documents is being edited.
func (s *screen) documentNumber() int {
	return slices.Index(s.stage.Docs, s.stage.Doc)
}
