package desk

import (
	"cmp"
	"fmt"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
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
}

// Prepare does the slow part of opening the first documents, on any goroutine. It returns the part that must be done on
// the goroutine that handles keys.
func (d *Desk) Prepare(start Start) mode.Then {
	s, complaint := start.newSession()
	return func() mode.Request {
		watch := d.setDocuments(start.Plan)
		d.toggles = start.Toggles
		if s == nil { // reading the texts again shows why
			return mode.All{watch, d.parse(d.show)}
		}
		study := d.load(s)
		return mode.All{watch, study, d.show(), complaint, d.tellWarning()}
	}
}

// newSession returns the first session with its run recorded, or nil if there can be none. A complaint, if there is
// one, says why that run is not the one that was asked for. It also sets start.Policy from the schedule.
func (start *Start) newSession() (s *session.Session, complaint mode.Request) {
	if start.Programs[0].Source == nil {
		return nil, nil
	}
	var schedule parallel.Schedule
	var scheduleErr error
	if start.Schedule != nil {
		programs := max(len(start.Programs), len(start.Programs[0].System().Members))
		start.Policy, schedule, scheduleErr = parallel.ParseTurns(*start.Schedule, programs)
	}

	s, err := session.New(start.Plan)
	if err != nil {
		return nil, nil
	}
	setToggles(s, start.Toggles)

	unused := start.Replies
	var runErr error
	if len(unused) > 0 || schedule != nil {
		runErr = s.Timeline.Preload(schedule, &unused, preloadSteps)
	}
	if err := cmp.Or(scheduleErr, runErr); err != nil {
		return s, mode.Complain(document.Explain(err))
	}
	if len(unused) > 0 {
		given := len(start.Replies)
		return s, mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", given-len(unused), given))
	}
	return s, nil
}

func setToggles(s *session.Session, toggles map[model.Action]step.Toggle) {
	for action, toggle := range toggles {
		s.Executor().SetToggle(action, toggle)
	}
}
