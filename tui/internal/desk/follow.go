package desk

import (
	"errors"
	"fmt"
	"strings"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A reading is a session, and the version of the document that it was read from.
type reading struct {
	session *session.Session
	version document.Version
}

// parse reads the document, one version at a time, and then goes on with then.
func (d *Desk) parse(then mode.Then) mode.Request {
	if d.afterParsing = append(d.afterParsing, then); len(d.afterParsing) > 1 {
		return nil
	}
	return d.parseNow()
}

func (d *Desk) parseNow() mode.Request {
	doc := d.stage.Doc
	text, version, options, setup, seed := doc.Text(), doc.Buffer.Version(), d.options, d.setup, d.stage.Seed
	return mode.Background(func() mode.Then {
		var s *session.Session
		source, err := notation.Parse(text, options)
		if err == nil {
			s, err = session.New(source, setup, seed)
		}
		return func() mode.Request {
			switch {
			case d.stage.Doc != doc:
				return nil
			case doc.Buffer.Version() != version, d.options != options, len(d.setup.Settings) != len(setup.Settings):
				return d.parseNow()
			}
			after := d.afterParsing
			d.afterParsing = nil
			if d.stage.Problem = problem(err); err != nil {
				return after
			}
			return mode.All{d.load(s), after}
		}
	})
}

// problem places an error in the text. One that has no place there, from a program for --init, goes at the start.
func problem(err error) *notation.Diagnostic {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return &refusal.Diagnostics[0]
	} else if err == nil {
		return nil
	}
	cause, mend, _ := strings.Cut(err.Error(), "\n")
	return &notation.Diagnostic{Place: notation.Place{Line: 1, Column: 1}, Cause: cause, Mend: mend}
}

// load puts a new version of the program in the debugger. It takes over from the
// last version that the user worked with, and not from what the text was on the
// way: so a keystroke that makes another program costs no breakpoint, and no run.
func (d *Desk) load(s *session.Session) mode.Request {
	d.debug.Reset()
	if d.anchor.session == nil || d.latest.session.Touched {
		d.anchor = d.latest
	}
	d.latest, d.stage.Session, d.lost = reading{s, d.stage.Doc.Buffer.Version()}, s, nil
	old := d.anchor.session
	switch {
	case old == nil:
		for action, toggle := range d.toggles {
			s.Executor.SetToggle(action, toggle)
		}
	case s.TakeRun(old):
	default:
		s.Executor.Inherit(old.Executor)
		d.carryBreakpoints(s)
	}
	if s.View.Facts != nil {
		return nil
	}
	return mode.Study(s)
}

func (d *Desk) carryBreakpoints(to *session.Session) {
	marks := d.anchor.session.Marks()
	places := make([]document.Stretch, len(marks))
	for i, m := range marks {
		places[i] = document.Stretch{Start: m.Start, End: m.End}
	}
	d.stage.Doc.Buffer.Carry(places, d.anchor.version)
	for i, at := range places {
		if at.Lost || !to.Restore(marks[i], at.Start, at.End, at.Renewed) {
			d.lost = append(d.lost, "`"+canvas.Clip(marks[i].String(), 24)+"`")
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

// restart reads the text again, for a new run with other services.
func (d *Desk) restart(news string) mode.Request {
	d.debug.Reset()
	d.stage.Session.Executor.Restart()
	return d.reread(func() mode.Request { return mode.Say(news) })
}

// reread reads the document again. It goes on with then if that is a program, and otherwise says why not.
func (d *Desk) reread(then mode.Then) mode.Request {
	return d.parse(func() mode.Request {
		if d.stage.Problem != nil {
			return mode.Complain("Error at " + mode.Describe(*d.stage.Problem))
		}
		return then
	})
}

func (d *Desk) toggleUse() mode.Request {
	// After an error that only services find, they are asked for but not in use.
	if d.stage.Session.Executor.InUse() || d.options.Use == notation.UseAlways {
		d.options.Use = notation.UseNever
		return d.restart("Services are off, in a new run: every test asks.")
	}
	d.options.Use = notation.UseAlways
	return d.restart("Services are on, in a new run.")
}
