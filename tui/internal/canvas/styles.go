package canvas

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// This file has every style, of the screen and of the commands.

// An Ink is the role of a piece of text.
type Ink uint8

// The inks.
const (
	Plain Ink = iota
	Dim
	Faded // what need not be read: frames, and the tape where no run goes
	Strong
	Stressed // emphasis in a caption
	Accent   // keys, the focus, the way that the run took
	Current  // what is due
	Yes      // true, S, a relation that holds
	No       // false, D, one that does not
	Alarm    // errors and breakpoints
	Matched  // what an axiom matches
	Changed  // what differs
	Padded   // what PGLA added
	Chosen   // at a cursor
	Faulty   // the place of an error
	Suspect  // the place of a warning

	// These are for what has just happened, and must be seen from the back of a room.
	Loud
	LoudYes
	LoudNo
	LoudWarning

	// The inks of programs come in runs of programColours: see ProgramInk and ProgramCursor.
	firstProgram
	firstCursor = firstProgram + programColours
	inks        = firstCursor + programColours // how many there are
)

// programColours is how many programs have a colour each. Further ones start again.
const programColours = 6

// ProgramInk returns the ink of one of several programs, which count from 0.
func ProgramInk(program int) Ink { return firstProgram + Ink(program%programColours) }

// ProgramCursor is [Current] in a program's colour.
func ProgramCursor(program int) Ink { return firstCursor + Ink(program%programColours) }

// A palette has the few colours that read well on both light and dark.
type palette struct {
	blue, green, red, magenta lipgloss.Color

	// The greys are "" with 16 colours or fewer, since in Solarized colour 8 is the background. Then dim text is faint,
	// which is hard to read on some terminals, and no fainter on others.
	grey, darkGrey lipgloss.Color // the first is as bright as Solarized's plain text

	programs [programColours]lipgloss.Color // none is green or red, which are for true and false
}

// Without colour there is still bold, underline and reverse: the cursor needs them.
var palettes = map[Colours]palette{
	NoColours: {},
	Colours8: {
		blue: "4", green: "2", red: "1", magenta: "5",
		programs: [...]lipgloss.Color{"4", "3", "6", "5", "4", "3"},
	},
	Colours16: {
		blue: "12", green: "2", red: "9", magenta: "13",
		programs: [...]lipgloss.Color{"12", "3", "6", "13", "12", "3"},
	},
	Colours256: {
		blue: "12", green: "2", red: "9", magenta: "13", grey: "244", darkGrey: "242",
		programs: [...]lipgloss.Color{"12", "172", "37", "170", "100", "99"},
	},
}

// trueBlue is sent after the palette's blue, which is a grey in Solarized, and so overrides it.
// A terminal that has fewer colours than it says ignores it, and keeps the palette's.
const trueBlue lipgloss.Color = "33"

func stylesFor(colours Colours) [inks]lipgloss.Style {
	// A renderer of our own never asks the terminal anything.
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI256)

	plain := renderer.NewStyle()
	bold := plain.Bold(true)
	p := palettes[colours]
	styles := [inks]lipgloss.Style{
		Plain:    plain,
		Dim:      plain.Faint(p.grey == "").Foreground(p.grey),
		Faded:    plain.Faint(p.grey == "").Foreground(p.darkGrey),
		Strong:   bold,
		Stressed: bold.Italic(true), // bold too, since not every terminal has italics
		Accent:   bold.Foreground(p.blue),
		Current:  bold.Reverse(true).Foreground(p.blue),
		Yes:      plain.Foreground(p.green), // bold would make it too bright for white
		No:       plain.Foreground(p.red),
		Alarm:    bold.Foreground(p.red),
		Matched:  plain.Bold(colours == Colours8).Foreground(p.blue), // with 8, it is too dark unless bold
		Changed:  bold.Underline(true).Foreground(p.magenta),
		Padded:   plain.Foreground(p.magenta),
		Chosen:   bold.Underline(true),
		Faulty:   plain.Reverse(true).Foreground(p.red),
		Suspect:  plain.Underline(true).Foreground(p.magenta),

		Loud:        bold.Reverse(true),
		LoudYes:     plain.Reverse(true).Foreground(p.green),
		LoudNo:      bold.Reverse(true).Foreground(p.red),
		LoudWarning: bold.Reverse(true).Foreground(p.magenta),
	}
	for i, colour := range p.programs {
		styles[ProgramInk(i)] = bold.Foreground(colour)
		styles[ProgramCursor(i)] = bold.Reverse(true).Foreground(colour)
	}
	return styles
}

// A Pen is the escape codes that go before and after text in one ink.
type Pen struct{ start, end string }

// Write returns some text in the pen's ink.
func (p Pen) Write(text string) string { return p.start + text + p.end }

// Pens returns a pen for each ink.
// Each style is rendered just once, since doing so for every span would triple a frame's time.
func Pens(colours Colours) [inks]Pen {
	var pens [inks]Pen
	for ink, style := range stylesFor(colours) {
		pens[ink] = penFor(style)
		if colours == Colours256 && style.GetForeground() == palettes[colours].blue {
			pens[ink].start += penFor(style.Foreground(trueBlue)).start
		}
	}
	return pens
}

// penFor finds the escape codes that a style puts round a text.
func penFor(style lipgloss.Style) Pen {
	const sample = "x"
	start, end, _ := strings.Cut(style.Render(sample), sample)
	return Pen{start, end}
}
