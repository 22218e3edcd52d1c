package desk

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// load puts a new version of the program in the debugger. It takes over from the
// last version that the user worked with, and not from what the text was on the
// way: so a keystroke that makes another program costs no breakpoint, and no run.
func (d *Desk) load(s *session.Session) mode.Request {
	d.debug.Reset()
	if d.anchor.session == nil || d.latest.session.Touched {
		d.anchor = d.latest
	}
	last := d.latest.session
	d.stage.Session.Close()
	d.latest, d.stage.Session, d.lost = reading{s, d.versions()}, s, nil
	old := d.anchor.session
	switch {
	case old == nil:
		for action, toggle := range d.toggles {
			s.Executor().SetToggle(action, toggle)
		}
	case s.TakeRun(old):
	default:
		s.Inherit(old)
		d.carryBreakpoints(s)
	}
	if last != nil {
		s.ChooseAs(last)
	}
	return mode.Study(s)
}

func (d *Desk) carryBreakpoints(to *session.Session) {
	marks := d.anchor.session.TextBreakpoints()
	for n, doc := range d.stage.Docs {
		own := slices.DeleteFunc(slices.Clone(marks), func(m session.TextBreakpoint) bool { return m.Document != n })
		places := make([]document.Stretch, len(own))
		for i, m := range own {
			places[i] = document.Stretch{Start: m.Start, End: m.End}
		}
		doc.Buffer.Carry(places, d.anchor.versions[n])
		for i, at := range places {
			if at.Lost || !to.Restore(own[i], at.Start, at.End, at.Renewed) {
				d.lost = append(d.lost, "`"+canvas.Clip(own[i].Text, 24)+"`")
			}
		}
	}
}

// mourn says which breakpoints went with their instructions.
func (d *Desk) mourn() mode.Request {
	lost := d.lost
	if d.lost = nil; len(lost) == 0 || d.stage.Problem != nil {
		return nil
	}
	return mode.Say(fmt.Sprintf("The breakpoint on %s is gone with its instruction.", strings.Join(lost, " and on ")))
}
