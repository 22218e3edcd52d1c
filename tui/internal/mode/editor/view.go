package editor

import (
	"image"
	"slices"
	"strings"

	"krdbg/internal/moment"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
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

	companions, plans := s.companions(s.stage.Uncaptioned(size))
	companions = slices.DeleteFunc(companions, s.isLeftOut)
	wishes := []layout.Pane{{Name: textPart, Need: s.textNeed()}}
	for _, c := range companions {
		// The tape, the thread and the forms only echo a program, whereas the others judge it.
		givesWay := c.part <= formsPart && !s.isSpecification
		wishes = append(wishes, layout.Pane{Name: c.part, Need: c.pane.Need(s.view()), GivesWay: givesWay})
	}
	card := s.card()
	if card != nil {
		wish := layout.Pane{Name: cardPart, Need: card.need(), GivesWay: !s.hasCard}
		rank := 1
		if s.isSpecification { // its program matters more
			rank = len(wishes)
		}
		wishes = slices.Insert(wishes, rank, wish)
	}
	places := layout.Arrange(image.Rect(0, 1, size.X, len(rows)), wishes, plans...)

	text := places[textPart]
	blocks := []canvas.Block{{At: text.Min, Rows: s.drawText(text.Dx(), text.Dy())}}
	if place, isPlaced := places[cardPart]; isPlaced {
		blocks = append(blocks, canvas.Block{At: place.Min, Rows: card(place.Dx()).Draw(place.Dx(), place.Dy(), false)})
	}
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

	line.Name = status.DocumentName(s.doc, width)
	line.State = canvas.Text(canvas.Accent, "editing")
	if current != nil && s.stage.Problem != nil {
		line.State = canvas.Text(canvas.Alarm, "showing the last good program")
	}
	return line
}

// A card explains the language, in a box of some width.
type card func(width int) canvas.Box

// card returns the card to show, or nil. A text that has never been a program gets the short one unasked.
func (s *screen) card() card {
	switch {
	case s.isSpecification:
		return help.SpecificationCard
	case s.hasCard:
		return help.LanguageCard
	case s.stage.Session == nil:
		return help.InstructionCard
	}
	return nil
}

// need asks for all of the card, since it cannot be scrolled.
func (c card) need() layout.Need {
	height := func(width int) layout.Claim {
		rows := mode.Framed(len(c(width).Rows))
		return layout.Claim{Least: rows, Whole: rows}
	}
	return layout.Need{Width: layout.Claim{Least: 80, Whole: 80}, Height: height}
}

// leastTextHeight is the height that the text keeps for itself, whatever else is asked for.
const leastTextHeight = 4 + canvas.BoxEnds

// fitsCard reports whether a screen has room for the card of the language, below the status line and the text.
func fitsCard(size image.Point) bool {
	return 1+leastTextHeight+card(help.LanguageCard).need().Height(size.X).Whole <= size.Y
}

// textNeed asks for all the lines of the text, and for some rows more: for a message, and to write in.
// Its width does not depend on the text, so that nothing moves sideways while one types.
func (s *screen) textNeed() layout.Need {
	const spareRows = 2
	height := mode.Framed(strings.Count(s.buffer.Content(), "\n") + 1 + spareRows)
	least := leastTextHeight
	if s.isSpecification { // a line or two will do, and the program must be in sight
		least = mode.Framed(spareRows)
	}
	height = max(height, least)
	return layout.Need{
		Width:  layout.Claim{Least: 40, First: 48, Whole: 84, Spare: layout.Most},
		Height: layout.Fixed(layout.Claim{Least: least, First: height, Whole: height, Spare: layout.Most}),
	}
}

// companions returns the panes to show with the text, the most important first, and the plans for them.
func (s *screen) companions(size image.Point) ([]companion, []layout.Plan) {
	current := s.stage.Session
	text := layout.Stack{textPart, cardPart}
	switch {
	case current == nil:
		return nil, []layout.Plan{text}
	case s.isSpecification:
		return s.besideSpecification()
	case current.Timeline.InStep():
		s.other.Title = s.view().Name
		companions := []companion{{verdictsPart, pane.Verdicts{}}, {otherPart, &s.other}}
		return companions, []layout.Plan{layout.Stack{layout.Row{textPart, otherPart}, cardPart, verdictsPart}}
	case current.Timeline.IsSystem():
		companions := []companion{{outcomesPart, &pane.Outcomes{}}}
		return companions, []layout.Plan{layout.Stack{layout.Row{textPart, outcomesPart}, cardPart}}
	}

	companions := []companion{
		{tapePart, &pane.Tape{Title: "Tape"}},
		{threadPart, &s.thread},
		{formsPart, &pane.Forms{}},
	}
	s.thread.Pictured = mode.IsLarge(size) || slices.Contains(s.only, moment.Picture)
	if current.View().Run.InUse() && current.View().Run.State().Roots() > 0 {
		// Whoever writes a program with values has no use for its forms, or for its thread as equations.
		companions = slices.DeleteFunc(companions, func(c companion) bool {
			return c.part == formsPart || c.part == threadPart && !s.thread.Pictured
		})
	}
	plan := layout.Stack{tapePart, text, layout.Row{threadPart, formsPart}}
	if s.thread.Pictured {
		plan = layout.Stack{tapePart, layout.Row{layout.Stack{text, formsPart}, threadPart}}
	}
	return companions, []layout.Plan{plan}
}

// besideSpecification returns the program whose thread is to be written: on the tape, unless it has a source to read.
func (s *screen) besideSpecification() ([]companion, []layout.Plan) {
	if s.view().IsHigher() {
		plan := layout.Stack{layout.Row{textPart, otherPart}, cardPart}
		return []companion{{otherPart, &s.other}}, []layout.Plan{plan}
	}
	tape := companion{tapePart, &pane.Tape{Title: "Tape", IsCompact: true}}
	return []companion{tape}, []layout.Plan{layout.Stack{tapePart, textPart, cardPart}}
}

// namesOfParts has the names by which --show keeps a companion. One that is not listed always stays.
var namesOfParts = map[part]moment.Panes{
	tapePart:     {moment.Tape},
	threadPart:   {moment.Tree, moment.Picture, moment.Equations, moment.Working, moment.Minimal},
	formsPart:    {moment.Forms},
	outcomesPart: {moment.Outcomes},
	verdictsPart: {moment.Verdicts},
}

// isLeftOut reports whether some panes are named, and a companion is none of them.
func (s *screen) isLeftOut(c companion) bool {
	names, isListed := namesOfParts[c.part]
	isNamed := func(name moment.Pane) bool { return slices.Contains(s.only, name) }
	return isListed && s.only != nil && !slices.ContainsFunc(names, isNamed)
}

// view returns what the companions read: of two compared programs, the one that is not being edited.
func (s *screen) view() session.View {
	current := s.stage.Session
	switch {
	case current == nil:
		return session.View{}
	case current.Timeline.InStep() && !s.isSpecification:
		return current.Views[1-s.documentNumber()]
	}
	return current.View()
}

// documentNumber returns which of the stage's documents is being edited.
func (s *screen) documentNumber() int {
	return slices.Index(s.stage.Docs, s.doc)
}
