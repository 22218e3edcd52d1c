package session

import (
	"slices"
	"strconv"

	"krdbg/internal/tell"
	"krdbg/model/search"
)

// lapsLoaded is how often the run that shows starvation goes round its cycle.
const lapsLoaded = 3

// starvingRun returns the path of a finding of starvation, and then its cycle a few times.
func starvingRun(f search.Finding) search.Path {
	return search.Path{
		Schedule: slices.Concat(f.Schedule, slices.Repeat(f.Cycle.Schedule, lapsLoaded)),
		Replies:  slices.Concat(f.Replies, slices.Repeat(f.Cycle.Replies, lapsLoaded)),
	}
}

// subject returns what tells a scenario's finding from others of its property.
func (s Scenario) subject() string {
	if s.finding.Property == search.Starvation {
		return strconv.Itoa(s.finding.Programs.List()[0])
	}
	return s.finding.Subject
}

// addStarving adds a program that starves, if the present is on the cycle that shows it.
func (n *Situation) addStarving() {
	check := n.session.Shared.Check
	if check == nil || n.stuck != 0 {
		return
	}
	turn := n.session.Timeline.Now().Turns()
	for _, s := range check.starving {
		f := s.finding
		// No one moment shows starvation. The recorded run must go round the cycle at least once.
		before, cycle := int64(len(f.Schedule)), int64(len(f.Cycle.Schedule))
		if turn < before || !n.session.recordStartsWith(s.Path, max(turn, before+cycle)) {
			continue
		}
		told := tell.Starving(n.names(f.Programs.List()), (turn-before)%cycle, cycle)
		n.Alarms = append(n.Alarms, Alarm{Alarm: told, Property: search.Starvation, Subject: s.subject()})
		return
	}
}

// recordStartsWith reports whether the recorded run has so many turns, and they are the first of a path.
func (s *Session) recordStartsWith(path search.Path, turns int64) bool {
	if turns > int64(len(path.Schedule)) {
		return false
	}
	schedule, replies := path.Schedule[:turns], path.Replies
	for e := range s.Timeline.Entries(0) {
		if len(schedule) == 0 || e.Yours || e.Program != int(schedule[0]) {
			break
		}
		if s.Timeline.Now().System[e.Program].Asks(e.Index) {
			if e.Reply != replies[0] {
				break
			}
			replies = replies[1:]
		}
		schedule = schedule[1:]
	}
	return len(schedule) == 0
}
