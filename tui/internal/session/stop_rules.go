package session

import (
	"fmt"
	"strings"

	"krdbg/debugger"
)

// A StopRule is a condition, a watch or a breakpoint's guard, as the user sees it.
type StopRule struct {
	Kind  string // "when", "watch", or where the breakpoint is
	Text  string
	Clear func()
}

// StopRules returns all the stop rules that are set.
func (s *Session) StopRules() []StopRule {
	var all []StopRule
	compared := s.Timeline.InStep()
	for i, run := range s.Timeline.Programs() {
		v := &s.Views[i]
		whose := ""
		if compared {
			whose = v.Name + ": "
		}
		if i == 0 || compared { // the programs of a system share their state, and so these
			all = append(all, conditionsAndWatches(run, whose)...)
		}
		for _, index := range run.Guarded() {
			all = append(all, StopRule{
				Kind:  v.nameOfPlace(index),
				Text:  whose + describeGuard(run.Guard(index)),
				Clear: func() { run.SetBreakpointAt(index, false) },
			})
		}
	}
	return all
}

func conditionsAndWatches(run *debugger.Debugger, whose string) []StopRule {
	var all []StopRule
	for _, condition := range run.Conditions() {
		drop := func() { run.DropCondition(condition.String()) }
		all = append(all, StopRule{Kind: "when", Text: whose + condition.String(), Clear: drop})
	}
	for _, place := range run.Watched() {
		drop := func() { run.SetWatch(place, false) }
		all = append(all, StopRule{Kind: "watch", Text: whose + place.String(), Clear: drop})
	}
	return all
}

// nameOfPlace says where the instruction at an index is: by its line, if it has one.
func (v View) nameOfPlace(index int) string {
	if v.Source == nil {
		return fmt.Sprint("u", index+1)
	}
	return fmt.Sprint("line ", v.Source.Place(index).Line)
}

// describeGuard writes a guard as "arrival 3" if it is a number, and otherwise as "if" and its condition.
func describeGuard(guard string) string {
	if strings.Trim(guard, "0123456789") == "" {
		return "arrival " + guard
	}
	return "if " + guard
}
