package desk

import (
	"cmp"
	"fmt"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A Start is the first documents, and the run to open them with. A program that has no source opens in the editor.
type Start struct {
	session.Plan
	Toggles  map[model.Action]debugger.Toggle
	Replies  debugger.Script
	Schedule *string // as it was typed, or nil
}

// Prepare does the slow part of opening the first documents, on any goroutine, and returns the rest.
func (d *Desk) Prepare(start Start) mode.Then {
	const preloadSteps = 20_000_000
	var s *session.Session
	var schedule parallel.Schedule
	var refusal error
	if first := start.Programs[0].Source; first != nil {
		if start.Schedule != nil {
			start.Policy, schedule, refusal = parallel.ParseTurns(*start.Schedule, max(len(start.Programs), len(start.Programs[0].System().Members)))
		}
		s, _ = session.New(start.Plan) // reading it again shows why not
	}
	script := start.Replies
	if s != nil {
		for action, toggle := range start.Toggles {
			s.Executor().SetToggle(action, toggle)
		}
		if len(script) > 0 || schedule != nil {
			refusal = cmp.Or(refusal, s.Timeline.Preload(schedule, &script, preloadSteps))
		}
	}
	return func() mode.Request {
		watch := d.setDocuments(start.Plan)
		if d.toggles = start.Toggles; s == nil {
			return mode.All{watch, d.parse(d.show)}
		}
		all := mode.All{watch, d.load(s), d.show()}
		if refusal != nil {
			all = append(all, mode.Complain(document.Explain(refusal)))
		} else if len(script) > 0 {
			all = append(all, mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", len(start.Replies)-len(script), len(start.Replies))))
		}
		return append(all, d.mention())
	}
}
