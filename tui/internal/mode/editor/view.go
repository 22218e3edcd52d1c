package editor

import (
	"image"
	"slices"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A part names a box of the editor's screen.
type part uint8

const (
	textPart part = iota
	cardPart
	tapePart
	threadPart
	formsPart
	outcomesPart
	otherPart // the program that the text is compared with
	verdictsPart
)

// IsPlan lets a part name its box in a plan.
func (part) IsPlan() {}

// A companion is a pane that follows the text.
type companion struct {
	part
	pane pane.Pane
}

func (s *screen) View(size image.Point) []canvas.Line {
	rows := make([]canvas.Line, max(size.Y, 1))
	rows[0] = s.status(size.X).Draw(size.X)

	companions, plans := s.companions(size)
	wishes := []layout.Pane{{Name: textPart, Need: s.textNeed()}}
	for _, c := range companions {
		// The tape, the thread and the forms only echo the text, whereas the others judge it.
		wishes = append(wishes, layout.Pane{Name: c.part, Need: c.pane.Need(s.view()), GivesWay: c.part <= formsPart})
	}
	places := layout.Arrange(image.Rect(0, 1, size.X, len(rows)), wishes, plans...)

	text := places[textPart]
	blocks := []canvas.Block{{At: text.Min, Rows: s.drawText(text.Dx(), text.Dy())}}
	for _, c := range companions {
		if place, isPlaced := places[c.part]; isPlaced {
			drawn := pane.Draw(c.pane, s.view(), s.stage.Room(place.Dx(), place.Dy()))
			blocks = append(blocks, canvas.Block{At: place.Min, Rows: drawn})
		}
	}
	canvas.Tile(rows, blocks)
	return rows
}

func (s *screen) status(width int) status.Line {
	var line status.Line
	current := s.stage.Session
	switch {
	case current == nil:
	case current.Timeline.InStep():
		line = status.OfPair(current.Timeline)
	case current.Timeline.IsSystem():
		line = status.OfSystem(current.Timeline, width)
	default:
		line = status.OfSingle(current.View())
	}

	line.Name = status.DocumentName(s.stage.Doc, width)
	line.State = canvas.Text(canvas.Accent, "editing")
	if current != nil && s.stage.Problem != nil {
		line.State = canvas.Text(canvas.Alarm, "showing the last good program")
	}
	return line
}

// textNeed asks for all the lines of the text, and for some rows more: for a message, and to write in.
// Its width does not depend on the text, so that nothing moves sideways while one types.
func (s *screen) textNeed() layout.Need {
	const spareRows = 2
	height := mode.Framed(strings.Count(s.buffer.Content(), "\n") + 1 + spareRows)
	return layout.Need{
		Width:  layout.Claim{Least: 40, First: 48, Whole: 84, Spare: layout.Most},
		Height: layout.Fixed(layout.Claim{Least: mode.Framed(4), First: height, Whole: height, Spare: layout.Most}),
	}
}

// companions returns the panes to show with the text, the most important first, and the plans for them.
func (s *screen) companions(size image.Point) ([]companion, []layout.Plan) {
	current := s.stage.Session
	text := layout.Stack{textPart, cardPart}
	switch {
	case current == nil:
		return nil, []layout.Plan{text}
	case current.Timeline.InStep():
		s.other.Title = s.view().Name
		companions := []companion{{verdictsPart, pane.Verdicts{}}, {otherPart, &s.other}}
		return companions, []layout.Plan{layout.Stack{layout.Row{textPart, otherPart}, cardPart, verdictsPart}}
	case current.Timeline.IsSystem():
		companions := []companion{{outcomesPart, &pane.Outcomes{}}}
		return companions, []layout.Plan{layout.Stack{layout.Row{textPart, outcomesPart}, cardPart}}
	}

	companions := []companion{{tapePart, &pane.Tape{Title: "Tape"}}, {threadPart, &s.thread}, {formsPart, &pane.Forms{}}}
	s.thread.Pictured = mode.IsLarge(size)
	plan := layout.Stack{tapePart, text, layout.Row{threadPart, formsPart}}
	if s.thread.Pictured {
		plan = layout.Stack{tapePart, layout.Row{layout.Stack{text, formsPart}, threadPart}}
	}
	return companions, []layout.Plan{plan}
}

// view returns what the companions read: of two compared programs, the one that is not being edited.
func (s *screen) view() session.View {
	current := s.stage.Session
	switch {
	case current == nil:
		return session.View{}
	case current.Timeline.InStep():
		return current.Views[1-s.documentNumber()]
	}
	return current.View()
}

// documentNumber returns which of the stage's documents is being edited.
func (s *screen) documentNumber() int {
	return slices.Index(s.stage.Docs, s.stage.Doc)
}
