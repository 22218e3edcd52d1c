package session

import (
	"slices"

	"krdbg/internal/tell"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Situation is what is amiss at the present moment, and who waits for whom. It is good until the next move.
type Situation struct {
	Alarms []Alarm
	Ahead  uint32 // as in [search.Standing], or 0 if that is not known

	session *Session
	places  []parallel.Place
	stuck   search.Programs
	loops   map[int]loop // by program, as far as they have been needed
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
	return s.finding != nil && slices.ContainsFunc(n.Alarms, func(a Alarm) bool {
		return a.Property == s.finding.Property && a.Subject == s.subject() && !a.IsForecast
	})
}

func (n *Situation) names(programs []int) string {
	return tell.Names(n.session.Shared.Systems[0].Members, programs)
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
	n.Ahead = standing.Ahead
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
	allAreStill := true
	for program, at := range n.places {
		switch {
		case at.Kind() == thread.D:
			inD |= 1 << program
		case !at.Ended():
			running |= 1 << program
			allAreStill = allAreStill && n.session.Views[program].MayWait && n.loop(program).isStill
		}
	}
	if allAreStill {
		return inD | running
	}
	return inD
}

// IsStuck reports whether a program can never terminate or make progress again.
func (n *Situation) IsStuck(program int) bool { return n.stuck.Has(program) }

// WillBeStuck reports whether a program is stuck, but has yet to come to the loop that it never leaves.
func (n *Situation) WillBeStuck(program int) bool {
	return n.IsStuck(program) && n.runs(program) && n.loop(program).course == movesOn
}

// A Wait is what keeps a program in a loop.
type Wait struct {
	For     []string // the machines, foci or fields that its tests look at, as it names them
	By      []int    // the programs that last changed those
	IsTaken bool     // whether they are all fields, which is how a lock is taken
}

// Wait reports whether a program of a system goes round a loop that it could leave if the state were other.
func (n *Situation) Wait(program int) (Wait, bool) {
	v := &n.session.Views[program]
	if !v.MayWait || !n.runs(program) {
		return Wait{}, false
	}

	t := n.session.Timeline
	state := v.Run.State()
	w := Wait{IsTaken: true}
	for _, test := range n.loop(program).exits {
		call := t.Now().System[program].Call(test)
		if slices.Contains(w.For, call.Subject()) {
			continue
		}
		w.For = append(w.For, call.Subject())
		place, _ := state.Target(call)
		w.IsTaken = w.IsTaken && place.Atom != 0 && state.Value(place).Kind() == service.Null
		if by, isKnown := v.ChangedBy(place); isKnown && !slices.Contains(w.By, by) {
			w.By = append(w.By, by)
		}
	}
	return w, len(w.For) > 0
}

// ChangedBy returns the program that last changed a place. It reports false if none has, or if it was the user.
func (v View) ChangedBy(p service.Place) (program int, ok bool) {
	at, _, hasChanged := v.Run.State().LastChange(p)
	if !hasChanged {
		return 0, false
	}
	return v.Shared.Timeline.Mover(at)
}
