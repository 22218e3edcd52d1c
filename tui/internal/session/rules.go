package session

import (
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/service"
	"krdbg/model/step"
)

// rules are the properties that a session's flags ask for, ready to be held against the present.
type rules struct {
	exclusive, never []namedAction
	goals            actionSet
	expect           []service.Setting
}

// A namedAction is an action as a flag names it, and as a program that is bound to services has it.
type namedAction struct{ written, plain model.Action }

// An actionSet is some actions that flags name.
type actionSet []namedAction

func namedActions(actions []model.Action) []namedAction {
	var named []namedAction
	for _, a := range actions {
		named = append(named, namedAction{written: a, plain: service.NewState().PlainSpelling(a)})
	}
	return named
}

// isAt reports whether the instruction at an index has the action.
func (a namedAction) isAt(code *step.Code, index int) bool {
	action := code.Action(index)
	return action == a.written || action == a.plain
}

func (s actionSet) has(code *step.Code, index int) bool {
	return slices.ContainsFunc(s, func(a namedAction) bool { return a.isAt(code, index) })
}

// setRules reads the session's flags, and notes for each program what they and its text mean for waiting.
func (s *Session) setRules() {
	if s.Timeline.InStep() {
		return
	}
	o := load.Options(s.Shared.Flags)
	s.rules = rules{
		exclusive: namedActions(o.Exclusive),
		never:     namedActions(o.Never),
		goals:     namedActions(o.AllGoals()),
		expect:    o.Expect,
	}
	if !s.Timeline.IsSystem() {
		return
	}

	for n, code := range s.Timeline.Now().System {
		v := &s.Views[n]
		for i := range code.Program.Len() {
			u := code.Program.At(i)
			v.hasGoal = v.hasGoal || u.IsAction() && s.rules.goals.has(code, i)
			v.MayWait = v.MayWait || u.IsTest() && code.Call(i) != nil && code.Program.Period() > 0
		}
		s.Shared.AnyMayWait = s.Shared.AnyMayWait || v.MayWait
	}
}
