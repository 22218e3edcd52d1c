package debug

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// labelSource says round a program's source how that program stands, in a width.
func (k system) labelSource(program int, p *placement, width int) {
	source := &k.panes.ownAt(spot{sourcePane, program}).source
	source.Title = k.sourceTitle(program, p, width)
	source.Detail = canvas.Line{} // for nil, the pane would show the notation's name
	if mark := pane.EndingMark(k.session().Views[program].Run); mark != nil {
		source.Detail = mark
	}
	if p.situation == nil || k.timeline().Now().Ended(program) {
		return
	}

	if wait, waits := p.situation.Wait(program); waits {
		source.Detail = canvas.Text(canvas.Padded, "waits")
		source.Note = canvas.Text(canvas.Strong, waitsFor(wait, width))
		source.Footer = k.blame(wait, width)
	}
	switch {
	case p.situation.WillBeStuck(program):
		source.Footer = canvas.Text(canvas.Padded, "will be stuck")
	case p.situation.IsStuck(program):
		source.Detail = canvas.Text(canvas.Alarm, "stuck")
	}
}

// sourceTitle names a program, and leaves room in a width for a word on how it stands.
// If some programs are out of sight, its number says how many there are: "2/5 kant".
func (k system) sourceTitle(program int, p *placement, width int) string {
	const marks = len("> ") + len(" - stuck") + 1
	programs := len(k.session().Views)
	number := strconv.Itoa(program + 1)
	title := k.loaded().Title(program)
	if p.count(sourcePane) < programs {
		title = strings.Replace(title, number, fmt.Sprint(number, "/", programs), 1)
	}
	return canvas.ClipName(title, width-marks)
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

// blame says who has last changed what a program waits for: by name if that fits a width, and otherwise by number.
// It returns nil if no program has.
func (k system) blame(w session.Wait, width int) canvas.Line {
	if len(w.By) == 0 {
		return nil
	}
	verb := "set by "
	if w.IsTaken {
		verb = "taken by "
	}
	list := func(name func(program int) string) canvas.Line {
		line := canvas.Text(canvas.Plain, verb)
		for i, program := range w.By {
			if i > 0 {
				line = line.Add(canvas.Plain, ", ")
			}
			line = line.Add(canvas.ProgramInk(program), name(program))
		}
		return line
	}

	if byName := list(k.loaded().Called); byName.Width() < width {
		return byName
	}
	return list(func(program int) string { return fmt.Sprint("program ", program+1) })
}
