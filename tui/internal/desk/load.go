package desk

import (
	"fmt"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A parsedSession is a session, and the versions of the documents that it was parsed from.
type parsedSession struct {
	session  *session.Session
	versions []document.Version
}

// load puts a new version of the program in the debugger.
//
// The new session takes over from the base: the last version that the user worked with, and not the versions that the
// text passed through since. So a keystroke that changes the program, and is then undone, loses no breakpoint and no
// run.
func (d *Desk) load(s *session.Session) mode.Request {
	d.screen.Reset()
	previous := d.latest
	if d.base.session == nil || previous.session.Touched {
		d.base = previous
	}
	d.stage.Session.Close()
	d.stage.Session = s
	d.latest = parsedSession{session: s, versions: d.versions()}
	d.lostBreakpoints = nil

	if previous.session == nil {
		setToggles(s, d.toggles)
	} else {
		wasUnderWay := d.lostRun || isUnderWay(previous.session)
		d.takeOver(s)
		d.lostRun = wasUnderWay && !isUnderWay(s)
		s.ChooseAs(previous.session)
	}
	return mode.Study(s)
}

func isUnderWay(s *session.Session) bool { return s.Timeline.Progress(s.Timeline.Now()) > 0 }

// takeOver gives a session the base's whole run if it can. Otherwise it gives it just the toggles, breakpoints, watches
// and conditions.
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

// carryBreakpoints moves the breakpoints that are in document n along with that document's edits since the base, and
// sets them in a session. Those that find no instruction are added to lostBreakpoints.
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
			d.lostBreakpoints = append(d.lostBreakpoints, "`"+canvas.Clip(b.Text, 24)+"`")
		}
	}
}

// tellLosses says what the last change to the text has cost.
func (d *Desk) tellLosses() mode.Request { return say(d.takeLosses()) }

// takeLosses returns, once, that the run has started again and which breakpoints were lost with their instructions.
func (d *Desk) takeLosses() string {
	var losses []string
	if d.lostRun {
		losses = append(losses, "The run starts again.")
	}
	if lost := strings.Join(d.lostBreakpoints, " and on "); lost != "" {
		losses = append(losses, fmt.Sprintf("The breakpoint on %s is gone with its instruction.", lost))
	}

	d.lostRun = false
	d.lostBreakpoints = nil
	if d.stage.Problem != nil {
		return ""
	}
	return strings.Join(losses, " ")
}
