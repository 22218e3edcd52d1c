package session

import (
	"slices"

	"krdbg/internal/tell"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/thread"
)

// A Situation is what is amiss at the present moment, and who waits for whom. It is good until the next move.
type Situation struct {
	Alarms []Alarm

	session  *Session
	places   []parallel.Place
	standing search.Standing // zero if it is not known
	stuck    search.Programs
	loops    map[int]loop // by program, as far as they have been needed
}

// An Alarm is a property that the present violates.
type Alarm struct {
	tell.Alarm
	Property   search.Property
	Subject    string // as in [search.Finding]
	IsForecast bool   // whether it is certain to come, but has not yet
}

// Situation looks at the present. Only for stuck and starving programs does it need the search of a system.
func (s *Session) Situation() *Situation {
	n := &Situation{session: s}
	if s.Timeline.InStep() || len(s.Shared.Systems) == 0 {
		return n
	}
	n.places = s.Timeline.Now().Places()
	n.addAtActions()
	n.addWrongOutcomes()
	if s.Timeline.IsSystem() {
		n.loops = map[int]loop{}
		n.addStuck()
		n.addStarving()
	}
	return n
}

// Has reports whether the present is as a scenario would leave it, by whichever run it was reached.
func (n *Situation) Has(s Scenario) bool {
	if s.finding == nil {
		return n.IsAhead(s) && n.session.Timeline.Now().Over()
	}
	return slices.ContainsFunc(n.Alarms, func(a Alarm) bool {
		return a.Property == s.finding.Property && a.Subject == s.subject() && !a.IsForecast
	})
}

// IsAhead reports whether it is known that what a scenario leads to can still be reached.
func (n *Situation) IsAhead(s Scenario) bool {
	if s.finding == nil {
		return n.standing.Ahead&(1<<s.number) != 0
	}
	return n.standing.Findings&(1<<s.number) != 0
}

func (n *Situation) names(programs []int) tell.Names {
	return tell.Names{Members: n.session.Shared.Systems[0].Members, Programs: programs}
}

// programsAt lists the programs whose next action is a given one.
func (n *Situation) programsAt(a namedAction) []int {
	var programs []int
	for program, code := range n.session.Timeline.Now().System {
		if at := n.places[program]; !at.Ended() && a.isAt(code, int(at)) {
			programs = append(programs, program)
		}
	}
	return programs
}

// addAtActions adds the clashes and the forbidden actions.
func (n *Situation) addAtActions() {
	for _, a := range n.session.rules.exclusive {
		if programs := n.programsAt(a); len(programs) > 1 {
			told := tell.Clash(n.names(programs), a.written)
			n.Alarms = append(n.Alarms, Alarm{Alarm: told, Property: search.Exclusive, Subject: a.written.String()})
		}
	}
	for _, a := range n.session.rules.never {
		if programs := n.programsAt(a); len(programs) > 0 {
			told := tell.Forbidden(n.names(programs), a.written)
			n.Alarms = append(n.Alarms, Alarm{Alarm: told, Property: search.Never, Subject: a.written.String()})
		}
	}
}

func (n *Situation) addWrongOutcomes() {
	run := n.session.Executor()
	if !n.session.Timeline.Now().Over() || !run.InUse() {
		return
	}
	state := run.State()
	for _, expected := range n.session.rules.expect {
		if state.RootIndex(expected.Place()) >= 0 && !state.Has(expected) {
			told := tell.WrongOutcome(expected, state)
			n.Alarms = append(n.Alarms, Alarm{Alarm: told, Property: search.Expect, Subject: expected.String()})
		}
	}
}

func (n *Situation) loop(program int) loop {
	l, isKnown := n.loops[program]
	if !isKnown {
		l = n.session.loopOf(program)
		n.loops[program] = l
	}
	return l
}

// addStuck adds the programs that are stuck. Those that are in their last loop already are named; if none is, getting
// stuck is a forecast.
func (n *Situation) addStuck() {
	standing, isKnown := n.session.Shared.Standing()
	n.standing = standing
	n.stuck = standing.Stuck
	if !isKnown || !n.session.Shared.Check.Result.Complete() {
		n.stuck |= n.plainlyStuck()
	}
	if n.stuck == 0 {
		return
	}

	stuck := n.stuck.List()
	settled := slices.DeleteFunc(n.stuck.List(), n.WillBeStuck)
	alarm := Alarm{Property: search.Stuck}
	switch {
	case len(settled) == 0:
		alarm.Alarm = tell.WillBeStuck(n.names(stuck))
		alarm.IsForecast = true
	case !slices.ContainsFunc(settled, n.runs):
		alarm.Alarm = tell.StuckInD(n.names(settled))
	default:
		alarm.Alarm = tell.Stuck(n.names(settled))
	}
	n.Alarms = append(n.Alarms, alarm)
}

func (n *Situation) runs(program int) bool { return !n.places[program].Ended() }

// plainlyStuck returns the programs that can be seen to be stuck with no search: those that have ended in D, and the
// others too if each goes round without changing anything, since then none can let another out.
func (n *Situation) plainlyStuck() search.Programs {
	var inD, running search.Programs
	for program, at := range n.places {
		switch {
		case at.Kind() == thread.D:
			inD |= 1 << program
		case !at.Ended():
			running |= 1 << program
		}
	}

	// Mostly the program that could move on at the last look still can, and then no other need be tried.
	last := &n.session.lastFree
	for _, program := range slices.Concat([]int{*last}, running.List()) {
		if running.Has(program) && !n.isStill(program) {
			*last = program
			return inD
		}
	}
	return inD | running
}

func (n *Situation) isStill(program int) bool {
	return n.session.Views[program].MayWait && n.loop(program).isStill
}

// IsStuck reports whether a program can never terminate or make progress again.
func (n *Situation) IsStuck(program int) bool { return n.stuck.Has(program) }

// WillBeStuck reports whether a program is stuck, but has yet to come to the loop that it never leaves.
func (n *Situation) WillBeStuck(program int) bool {
	return n.IsStuck(program) && n.runs(program) && n.loop(program).course == movesOn
}
