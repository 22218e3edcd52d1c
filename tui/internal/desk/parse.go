package desk

import (
	"errors"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// parse parses the documents in the background, and afterwards calls then, which may be nil.
//
// Only one parse is under way at a time. If it is out of date when it ends, it is started again. So each waiting then
// is called once, and with the texts as they are by that time.
func (d *Desk) parse(then mode.Then) mode.Request {
	underWay := d.isParsing()
	d.afterParsing = append(d.afterParsing, then)
	if underWay {
		return nil
	}
	return d.startParsing()
}

func (d *Desk) isParsing() bool { return len(d.afterParsing) > 0 }

// A parsing is one parse of the documents. It has copies of all that it needs, and so can run on any goroutine.
type parsing struct {
	plan     session.Plan
	revision int                  // of that plan
	docs     []*document.Document // only compared, never read: their texts are in the plan
	versions []document.Version   // of those texts

	// The result is a session or an error.
	session *session.Session
	err     error
	faulty  *document.Document // the document that is blamed for the error
}

func (d *Desk) startParsing() mode.Request {
	p := &parsing{
		plan:     d.plan,
		revision: d.revision,
		docs:     d.stage.Docs,
		versions: d.versions(),
		faulty:   d.stage.Doc, // unless the error is in one text alone
	}
	p.plan.Programs = slices.Clone(p.plan.Programs)
	for i, doc := range p.docs {
		program := &p.plan.Programs[i]
		program.Text = doc.Text()
		program.Path = doc.Path()
		program.Sample = doc.Sample() != ""
	}

	return mode.Background(func() mode.Then {
		p.run()
		return func() mode.Request { return d.finishParsing(p) }
	})
}

// run parses each program of the plan whose source is missing or out of date, and makes the session.
func (p *parsing) run() {
	inSystem := len(p.plan.Programs) > 1 && !p.plan.Compared
	for i := range p.plan.Programs {
		program := &p.plan.Programs[i]
		if program.Source != nil && program.Source.Text == program.Text {
			continue
		}
		program.Source, p.err = notation.Parse(program.Text, program.Options(inSystem))
		if p.err != nil {
			p.faulty = p.docs[i]
			return
		}
	}
	p.session, p.err = session.New(p.plan)
}

// finishParsing loads the new session or records the error, and returns what was waiting for that. It drops the result
// if other documents are open by now, and starts again if the texts or the plan have changed.
func (d *Desk) finishParsing(p *parsing) mode.Request {
	if !d.isOpen(p.docs[0]) {
		return nil
	}
	if !slices.Equal(d.versions(), p.versions) || d.revision != p.revision {
		return d.startParsing()
	}

	waiting := d.afterParsing
	d.afterParsing = nil
	d.stage.Faulty = p.faulty
	if p.err != nil { // the last good session stays
		d.stage.Problem = diagnosticOf(p.err)
		return waiting
	}
	d.stage.Problem = nil
	d.plan = p.plan
	return mode.All{d.load(p.session), waiting}
}

func (d *Desk) versions() []document.Version {
	var all []document.Version
	for _, s := range d.sheets {
		all = append(all, s.Buffer.Version())
	}
	return all
}

// diagnosticOf returns an error with its place in the text. An error that has no place there, as from a program for
// --init, is put at the start.
func diagnosticOf(err error) *notation.Diagnostic {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return &refusal.Diagnostics[0]
	}
	cause, mend := fault.Split(err)
	return &notation.Diagnostic{Place: notation.Place{Line: 1, Column: 1}, Cause: cause, Mend: mend}
}

// parseOrComplain parses the documents again. If they are a program it calls then, and otherwise it shows the error.
func (d *Desk) parseOrComplain(then mode.Then) mode.Request {
	return d.parse(func() mode.Request {
		if d.stage.Problem != nil {
			return mode.Complain("Error at " + mode.Describe(*d.stage.Problem))
		}
		return then
	})
}

// restart applies a change to each program's options, and parses the texts again for a new run. news is the notice to
// show then.
func (d *Desk) restart(news string, change func(*load.Program)) mode.Request {
	d.screen.Reset()
	d.stage.Session.Timeline.Restart()
	d.revision++
	for i := range d.plan.Programs {
		change(&d.plan.Programs[i])
		d.plan.Programs[i].Source = nil
	}
	return d.parseOrComplain(mode.Just(mode.Say(news)))
}

func (d *Desk) startWith(setting service.Setting) mode.Request {
	news := "A new run, from " + canvas.Clip(setting.String(), 60) + "."
	return d.restart(news, func(p *load.Program) {
		p.Setup.Settings = append(slices.Clip(p.Setup.Settings), setting) // the programs may share an array
	})
}

func (d *Desk) toggleUse() mode.Request {
	use, news := notation.UseAlways, "Services are on, in a new run."
	// After an error that only services find, they are asked for but not in use.
	if d.stage.Session.Executor().InUse() || d.plan.Programs[0].Use == notation.UseAlways {
		use, news = notation.UseNever, "Services are off, in a new run: every test asks."
	}
	return d.restart(news, func(p *load.Program) { p.Use = use })
}
