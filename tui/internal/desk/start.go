package desk

import (
	"cmp"
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/internal/moment"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/session"
)

// preloadSteps bounds the run that is recorded before the screen opens.
const preloadSteps = 20_000_000

// A Start is the first documents, and the run to open them with. A program that has no source opens in the editor.
type Start struct {
	session.Plan
	Toggles  map[model.Action]step.Toggle
	Replies  step.Script
	Schedule *string // as it was typed, or nil
	Moment   moment.Moment
}

// An Opening is a start for which all slow work is done.
type Opening struct {
	start       Start
	session     *session.Session // nil if there can be none
	isScheduled bool             // whether the turns of its run were given one by one
	complaint   mode.Request     // why that run is not the one that was asked for, or nil
	derivation  *derivation.Opening
}

// Prepare does the slow part of opening the first documents, on any goroutine.
// It fails only if the programs have no such moment as the start names.
func Prepare(start Start) (*Opening, error) {
	o := &Opening{start: start}
	if len(start.Programs) == 0 || start.Programs[0].Source == nil {
		return o, nil
	}

	err := o.newSession()
	switch {
	case !start.Moment.NeedsProgram(): // then the editor shows the error
		return o, nil
	case err != nil:
		return nil, err
	}
	return o, o.seekMoment()
}

// newSession makes the first session, and records its run. It also sets the start's policy from its schedule.
func (o *Opening) newSession() error {
	start := &o.start
	var schedule parallel.Schedule
	var scheduleErr error
	if start.Schedule != nil {
		programs := max(len(start.Programs), len(start.Programs[0].System().Members))
		start.Policy, schedule, scheduleErr = parallel.ParseTurns(*start.Schedule, programs)
	}

	s, err := session.New(start.Plan)
	if err != nil {
		return err
	}
	setToggles(s, start.Toggles)
	o.session = s
	o.isScheduled = schedule != nil

	unused := start.Replies
	var runErr error
	if len(unused) > 0 || schedule != nil {
		runErr = s.Timeline.Preload(schedule, &unused, preloadSteps)
	}
	given := len(start.Replies)
	switch err := cmp.Or(scheduleErr, runErr); {
	case err != nil:
		o.complaint = mode.Complain(document.Explain(err))
	case len(unused) > 0:
		taken := given - len(unused)
		o.complaint = mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", taken, given))
	}
	return nil
}

// seekMoment takes the session to the start's moment or, if that shows a derivation, derives it.
func (o *Opening) seekMoment() error {
	m, s := o.start.Moment, o.session
	offered := debug.Offered(s)
	for _, pane := range m.Show {
		if !slices.Contains(offered, pane) {
			cause := fmt.Sprintf("--show names %v, and there is no such pane here", pane)
			return fault.New(cause, "Choose among "+offered.String())
		}
	}
	if !slices.Contains(m.Show, moment.Derivation) {
		return s.Seek(m.At, o.isScheduled)
	}

	goal := derivation.OfForm(s.View(), model.SecondMin)
	if s.Timeline.InStep() {
		goal = derivation.OfPair(s.Views[0], s.Views[1])
	}
	var err error
	o.derivation, err = derivation.Prepare(goal, m.At)
	return err
}

// Open opens the first documents or, if there are none, the picker.
func (d *Desk) Open(o *Opening) mode.Request {
	d.stage.AnswersHidden = o.start.Moment.Hide
	if len(o.start.Programs) == 0 {
		return mode.ShowPicker{}
	}
	watch := d.setDocuments(o.start.Plan)
	d.toggles = o.start.Toggles
	if o.session == nil { // reading the texts again shows why
		return mode.All{watch, d.parse(d.show)}
	}

	study := d.load(o.session)
	d.screen.ShowOnly(o.start.Moment.Show)
	opened := mode.All{watch, study, d.show(), mode.Then(d.screen.RunOn), o.complaint, d.tellWarning()}
	if o.derivation != nil {
		opened = append(opened, mode.Then(func() mode.Request { return o.derivation.Show(d.stage) }))
	}
	return opened
}

func setToggles(s *session.Session, toggles map[model.Action]step.Toggle) {
	for action, toggle := range toggles {
		s.Executor().SetToggle(action, toggle)
	}
}
