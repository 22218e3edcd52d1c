package desk

import (
	"errors"
	"slices"
	"strings"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A reading is a session, and the versions of the documents that it was read from.
type reading struct {
	session  *session.Session
	versions []document.Version
}

func (d *Desk) versions() (all []document.Version) {
	for _, s := range d.sheets {
		all = append(all, s.Buffer.Version())
	}
	return all
}

// parse reads the documents, one version at a time, and then goes on with then.
func (d *Desk) parse(then mode.Then) mode.Request {
	if d.afterParsing = append(d.afterParsing, then); len(d.afterParsing) > 1 {
		return nil
	}
	return d.parseNow()
}

func (d *Desk) parseNow() mode.Request {
	docs, edited, versions, revision, plan := d.stage.Docs, d.stage.Doc, d.versions(), d.revision, d.plan
	plan.Programs = slices.Clone(plan.Programs)
	for i, doc := range docs {
		p := &plan.Programs[i]
		p.Text, p.Path, p.Sample = doc.Text(), doc.Path(), doc.Sample() != ""
	}
	return mode.Background(func() mode.Then {
		s, faulty, err := read(plan)
		return func() mode.Request {
			switch {
			case !d.isOpen(docs[0]):
				return nil
			case !slices.Equal(d.versions(), versions) || d.revision != revision:
				return d.parseNow()
			}
			after := d.afterParsing
			if d.afterParsing, d.stage.Problem, d.stage.Faulty = nil, problem(err), edited; faulty >= 0 {
				d.stage.Faulty = docs[faulty]
			}
			if err != nil {
				return after
			}
			d.plan = plan
			return mode.All{d.load(s), after}
		}
	})
}

// read gives each program of a plan the source of its text, unless it has that already. It says which text is refused, or -1.
func read(plan session.Plan) (s *session.Session, faulty int, err error) {
	for i := range plan.Programs {
		if p := &plan.Programs[i]; p.Source == nil || p.Source.Text != p.Text {
			if p.Source, err = notation.Parse(p.Text, p.Options(len(plan.Programs) > 1 && !plan.Compared)); err != nil {
				return nil, i, err
			}
		}
	}
	s, err = session.New(plan)
	return s, -1, err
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

// restart reads the texts again after a change to how they are read, for a new run with other services.
func (d *Desk) restart(news string, change func(*load.Program)) mode.Request {
	d.debug.Reset()
	d.stage.Session.Timeline.Restart()
	d.revision++
	for i := range d.plan.Programs {
		change(&d.plan.Programs[i])
		d.plan.Programs[i].Source = nil
	}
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
	if d.stage.Session.Executor().InUse() || d.plan.Programs[0].Use == notation.UseAlways {
		return d.restart("Services are off, in a new run: every test asks.", func(p *load.Program) { p.Use = notation.UseNever })
	}
	return d.restart("Services are on, in a new run.", func(p *load.Program) { p.Use = notation.UseAlways })
}
