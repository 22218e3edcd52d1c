package debug

import (
	"fmt"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// labelSource says round a program's source how that program stands, in a width.
func (k system) labelSource(program int, p *placement, width int) {
	source := &k.panes.ownAt(spot{sourcePane, program}).source
	source.Detail = k.neighboursDetail(program, p)
	if mark := pane.EndingMark(k.session().Views[program].Run); mark != nil {
		source.Detail = mark
	}
	if p.situation == nil || k.timeline().Now().Ended(program) {
		return
	}

	if wait, waits := p.situation.Wait(program); waits {
		source.Detail = canvas.Text(canvas.Padded, "waits")
		source.Note = canvas.Text(canvas.Strong, waitsFor(wait, width))
		source.Footer = k.blame(wait)
	}
	switch {
	case p.situation.WillBeStuck(program):
		source.Footer = canvas.Text(canvas.Padded, "will be stuck")
	case p.situation.IsStuck(program):
		source.Detail = canvas.Text(canvas.Alarm, "stuck")
	}
}

// neighboursDetail says that other programs lie out of sight beside one.
// It is never nil, since for nil the pane would show the notation's name.
func (k system) neighboursDetail(program int, p *placement) canvas.Line {
	programs := len(k.session().Views)
	isOutOfSight := func(other int) bool {
		return 0 <= other && other < programs && !p.showsSpot(spot{sourcePane, other})
	}
	if isOutOfSight(program-1) || isOutOfSight(program+1) {
		return canvas.Text(canvas.Dim, fmt.Sprint("of ", programs))
	}
	return canvas.Line{}
}

// waitsFor says what a program waits for, in as many words as suit a width.
func waitsFor(w session.Wait, width int) string {
	const toChange = " to change"
	text := "waits for " + canvas.Clip(strings.Join(w.For, " or "), 2*pane.NameWidth)
	if !w.IsTaken && canvas.Width(text+toChange) <= width {
		return text + toChange
	}
	return text
}

// blame says who has last changed what a program waits for. It returns nil if no program has.
func (k system) blame(w session.Wait) canvas.Line {
	if len(w.By) == 0 {
		return nil
	}
	line := canvas.Text(canvas.Plain, "set by ")
	if w.IsTaken {
		line = canvas.Text(canvas.Plain, "taken by ")
	}
	for i, program := range w.By {
		if i > 0 {
			line = line.Add(canvas.Plain, ", ")
		}
		line = line.Add(canvas.ProgramInk(program), k.loaded().Called(program))
	}
	return line
}
