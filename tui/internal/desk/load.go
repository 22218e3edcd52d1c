package desk

import (
	"fmt"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A reading is a session, and the versions of the documents that it was read from.
type reading struct {
	session  *session.Session
	versions []document.Version
}

// load puts a new version of the program in the debugger.
//
// It takes over from the base: the last version that the user worked with, and not what the text was on
// the way. So a keystroke that makes another program, and is then taken back, costs no breakpoint and no run.
func (d *Desk) load(s *session.Session) mode.Request {
	d.screen.Reset()
	previous := d.latest
	if d.base.session == nil || previous.session.Touched {
		d.base = previous
	}
	d.stage.Session.Close()
	d.stage.Session = s
	d.latest = reading{session: s, versions: d.versions()}
	d.lost = nil

	if previous.session == nil {
		setToggles(s, d.toggles)
	} else {
		d.takeOver(s)
		s.ChooseAs(previous.session)
	}
	return mode.Study(s)
}

// takeOver gives a session the base's whole run if it can. Otherwise it gets what the user has set.
func (d *Desk) takeOver(s *session.Session) {
	if s.TakeRun(d.base.session) {
		return
	}
	s.Inherit(d.base.session)
	all := d.base.session.TextBreakpoints()
	for n := range d.stage.Docs {
		d.carryBreakpoints(all, n, s)
	}
}

// carryBreakpoints moves those of the base that are in document n along with its edits, and sets them in a session.
func (d *Desk) carryBreakpoints(all []session.TextBreakpoint, n int, to *session.Session) {
	var breakpoints []session.TextBreakpoint
	var places []document.Stretch
	for _, b := range all {
		if b.Document == n {
			breakpoints = append(breakpoints, b)
			places = append(places, document.Stretch{Start: b.Start, End: b.End})
		}
	}

	d.stage.Docs[n].Buffer.Carry(places, d.base.versions[n])
	for i, b := range breakpoints {
		place := places[i]
		if place.Lost || !to.Restore(b, place.Start, place.End, place.Renewed) {
			d.lost = append(d.lost, "`"+canvas.Clip(b.Text, 24)+"`")
		}
	}
}

// tellLost says, once, which breakpoints went with their instructions.
func (d *Desk) tellLost() mode.Request {
	lost := d.lost
	d.lost = nil
	if len(lost) == 0 || d.stage.Problem != nil {
		return nil
	}
	return mode.Say(fmt.Sprintf("The breakpoint on %s is gone with its instruction.", strings.Join(lost, " and on ")))
}
