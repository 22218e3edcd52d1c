package desk

import (
	"context"
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/internal/moment"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/step"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/session"
)

// A Start is some documents, and the moment to open them at. A program that has no source opens in the editor.
type Start struct {
	session.Plan
	Run  moment.Run
	Show moment.Panes
	Hide bool

	// These are for a beat of a lesson.
	Earlier []moment.Run    // runs that come first, and leave only what they have uncovered
	Goal    *grade.Question // of the derivation, if that shows; nil for the one that the key d shows
	Lesson  string          // its name, for a text that has none. In a lesson no warning is given unasked.
}

// An Opening is a start for which all slow work is done.
type Opening struct {
	Session  *session.Session // nil if there can be none
	TurnsErr error            // why the run does not have the turns that were asked for, or nil

	start      Start
	unused     int // how many of the replies the run does not take
	derivation *derivation.Opening
}

// Prepare does the slow part of opening some documents, on any goroutine.
// It fails only if the programs have no such moment as the start names, or if the context ends.
func Prepare(ctx context.Context, start Start) (*Opening, error) {
	o := &Opening{start: start}
	if len(start.Programs) == 0 || start.Programs[0].Source == nil {
		return o, nil
	}

	err := o.newSession(ctx)
	needsProgram := moment.Moment{At: start.Run.At, Show: start.Show}.NeedsProgram()
	switch {
	case !needsProgram && start.Lesson == "": // then the editor shows the error
		return o, nil
	case err != nil:
		return nil, err
	}
	return o, o.seekMoment(ctx)
}

// newSession makes the session, and records its run. It also sets the plan's policy and seed from that run.
func (o *Opening) newSession(ctx context.Context) error {
	start := &o.start
	start.Seed = start.Run.Seed
	s, err := session.New(start.Plan)
	if err != nil {
		return err
	}
	for _, run := range start.Earlier {
		// What is wrong with such a run is reported at its own beat.
		_, _ = s.Record(run)
		_ = s.Seek(ctx, run.At)
		if err := ctx.Err(); err != nil {
			return err
		}
	}

	o.Session = s
	o.unused, o.TurnsErr = s.Record(start.Run)
	if s.Timeline.IsSystem() {
		start.Policy = s.Timeline.Now().Policy
	}
	return nil
}

// seekMoment takes the session to the start's moment or, if that shows a derivation, derives it.
func (o *Opening) seekMoment(ctx context.Context) error {
	start, s := o.start, o.Session
	offered := debug.Offered(s)
	for _, pane := range start.Show {
		if !slices.Contains(offered, pane) {
			cause := fmt.Sprintf("--show names %v, and there is no such pane here", pane)
			return fault.New(cause, "Choose among "+offered.String())
		}
	}
	if !slices.Contains(start.Show, moment.Derivation) {
		return s.Seek(ctx, start.Run.At)
	}

	var err error
	o.derivation, err = derivation.Prepare(o.goal(), start.Run.At)
	return err
}

func (o *Opening) goal() derivation.Goal {
	s := o.Session
	switch {
	case o.start.Goal != nil:
		return derivation.OfQuestion(s.Views[0], *o.start.Goal)
	case s.Timeline.InStep():
		return derivation.OfPair(s.Views[0], s.Views[1])
	}
	return derivation.OfForm(s.View(), model.SecondMin)
}

// Open opens the documents or, if there are none, the picker. It asks nothing about those that were open.
func (d *Desk) Open(o *Opening) mode.Request {
	d.stage.AnswersHidden = o.start.Hide
	if len(o.start.Programs) == 0 {
		return mode.ShowPicker{}
	}
	if o.Session != nil {
		o.Session.TakeStudies(d.stage.Session)
	}
	watch := d.setDocuments(o.start.Plan)
	d.toggles = o.start.Run.Toggles
	for _, doc := range d.stage.Docs {
		doc.Label = o.start.Lesson
	}
	d.screen.ShowOnly(o.start.Show)
	if o.Session == nil { // reading the texts again shows why
		return mode.All{watch, d.parse(d.show)}
	}

	study := d.load(o.Session)
	opened := mode.All{watch, study, d.show(), mode.Then(d.screen.RunOn)}
	if o.start.Lesson == "" {
		opened = append(opened, o.complaint(), d.tellWarning())
	}
	if o.derivation != nil {
		opened = append(opened, mode.Then(func() mode.Request { return o.derivation.Show(d.stage) }))
	}
	return opened
}

// complaint says why the run is not the one that was asked for. It is nil if it is.
func (o *Opening) complaint() mode.Request {
	given := len(o.start.Run.Replies)
	switch {
	case o.TurnsErr != nil:
		return mode.Complain(document.Explain(o.TurnsErr))
	case o.unused > 0:
		return mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", given-o.unused, given))
	}
	return nil
}

func setToggles(s *session.Session, toggles map[model.Action]step.Toggle) {
	for action, toggle := range toggles {
		s.Executor().SetToggle(action, toggle)
	}
}
