package session

import (
	"cmp"
	"context"
	"fmt"

	"krdbg/debugger"
	"krdbg/internal/fault"
	"krdbg/internal/moment"
	"krdbg/internal/words"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// seekSlice is the budget of each move that seeking is made of, and how far the end of a run is looked for before the
// screen opens.
const seekSlice = 1_000_000

// mostSought bounds the steps of a seek that only the run itself can tell the length of.
const mostSought = 20 * seekSlice

// mostLookedAt bounds the branches that exploring looks through, over all its moves. Each move may look at all that is
// uncovered, so the time is quadratic, and this lets a few thousand tests through.
const mostLookedAt = 100_000_000

// Record starts the session's run afresh with some choices, and records it as far as those go. What was uncovered
// stays. It returns how many of the replies were not needed.
func (s *Session) Record(run moment.Run) (unused int, err error) {
	t := s.Timeline
	policy, schedule, turnsErr := s.turnsOf(run)
	t.Rerun(policy, run.Toggles, run.Seed)
	s.seed = run.Seed
	s.Stop = step.Arrived
	s.isScheduled = schedule != nil && t.IsSystem() // one program has no turns to use up

	left := run.Replies
	if len(left) > 0 || schedule != nil {
		err = t.RecordAhead(schedule, &left, mostSought)
	}
	return len(left), cmp.Or(turnsErr, err)
}

// turnsOf reads whose turn it is in a run. The schedule is nil if the policy decides.
func (s *Session) turnsOf(run moment.Run) (parallel.Policy, parallel.Schedule, error) {
	switch {
	case s.Timeline.InStep():
		return parallel.InStep, nil, nil
	case run.Schedule == nil:
		return parallel.Cyclic, nil, nil
	}
	return parallel.ParseTurns(*run.Schedule, len(s.Views))
}

// Seek takes a session from its start to a place in its run. A run whose turns were given one by one ends with them.
// An end that is far off is left to [Session.RunOn], and then Stop is [step.Paused].
func (s *Session) Seek(ctx context.Context, at moment.At) error {
	if at.Kind != moment.Unsaid {
		s.Touched = true
	}
	switch at.Kind {
	case moment.Counted:
		if err := s.seekCounted(ctx, at.Steps); err != nil {
			return err
		}
		return s.seekWithin(at)
	case moment.End:
		s.seekEnd(ctx)
	case moment.Complete:
		return s.seekComplete(ctx)
	case moment.Unsaid:
	}
	return nil
}

// seekCounted takes so many steps, as the step key would. Past its record a system follows its policy.
func (s *Session) seekCounted(ctx context.Context, steps int64) error {
	t := s.Timeline
	for taken := range steps {
		if err := ctx.Err(); err != nil {
			return err
		}
		before := t.Now().Steps
		isPastRecord := before == t.Recorded().Steps
		switch {
		case isPastRecord && s.isScheduled:
		case isPastRecord && t.IsSystem():
			s.takeScheduledTurn()
		default:
			s.Stop = s.Step(seekSlice)
			for s.Stop == step.Paused && t.Now().Steps-before < mostSought {
				s.Stop = s.Step(seekSlice)
			}
		}
		if t.Now().Steps == before || s.Stop == step.Paused {
			return s.tooShort(steps, taken)
		}
	}
	return nil
}

// seekWithin takes a place's extra steps on the tape, which must all be part of the source instruction that is due.
func (s *Session) seekWithin(at moment.At) error {
	run := s.Executor()
	for range at.Extra {
		from := run.Now().Index
		isWithin := s.View().IsAlone() && run.Step() == step.Arrived && s.View().staysWithin(from, run.Now().Index)
		if !isWithin {
			steps := words.Count(at.Steps, "step")
			cause := fmt.Sprintf("--at %v lies past the instruction that is due after %s", at, steps)
			return fault.New(cause, "Give a whole number, or less after the dot")
		}
	}
	return nil
}

// takeScheduledTurn gives a turn to the program that the policy names, and chooses that program.
func (s *Session) takeScheduledTurn() {
	t := s.Timeline
	s.Stop = s.Executor().Continue(1)
	if s.Stop == step.Waiting || s.Stop == step.Limited || s.Stop == step.Ended {
		return
	}
	s.Stop = step.Arrived
	if last := t.Now().Last; !t.Now().Ended(last) {
		t.Choose(last)
	}
}

// tooShort returns the error for a run that has stopped after fewer steps than were wanted.
func (s *Session) tooShort(wanted, taken int64) error {
	unit := "step"
	if s.Timeline.IsSystem() {
		unit = "turn"
	}
	why := "meets a limit"
	mend := fmt.Sprintf("Give a number up to %d, or --at end", taken)
	switch {
	case s.Timeline.Now().Over():
		why = "ends"
	case s.isScheduled && s.Stop != step.Waiting:
		why = "has used up its schedule"
		mend += ", or a longer --schedule"
	case s.Stop == step.Waiting:
		why = "waits for a reply"
		mend += ", or more --replies"
	}
	cause := fmt.Sprintf("--at %d lies past the run, which %s after %s", wanted, why, words.Count(taken, unit))
	return fault.New(cause, mend)
}

// seekEnd goes to the end of the record, and on from there unless that ends the run.
func (s *Session) seekEnd(ctx context.Context) {
	t := s.Timeline
	recorded := t.Progress(t.Recorded())
	if t.IsSystem() {
		_ = s.seekCounted(ctx, recorded) // the record has so many turns
	} else {
		s.Stop = t.GoTo(recorded, step.MaxSteps)
	}
	if s.isScheduled {
		return
	}

	s.Stop = s.RunOn(seekSlice)
	if s.Stop == step.Waiting { // no key has been held up
		s.Stop = step.Arrived
	}
}

// RunOn is a move to the end of the run. It is [debugger.Debugger.Continue], but passes actions that fail.
func (s *Session) RunOn(budget int64) step.Stop {
	limit := s.Timeline.Now().Steps + budget
	for {
		stop := s.Executor().Continue(budget)
		switch {
		case stop != step.Failed:
			return stop
		case s.Timeline.Now().Steps >= limit:
			return step.Paused
		}
	}
}

// seekComplete explores until nothing is left, as the key for that would.
func (s *Session) seekComplete(ctx context.Context) error {
	const notThis = "Give --at a number, or end"
	t := s.Timeline
	if t.InStep() {
		return fault.New("--at complete explores one program or a system, and not two that are compared", notThis)
	}

	// Exploring goes to a branch, and then takes it. A third move with nothing new shows that services, a loop or a
	// limit keep it from the rest.
	const mostIdle = 3
	var spent, lookedAt int64
	for idle := 0; idle < mostIdle; {
		found, steps := s.Explored(), t.Now().Steps
		s.Stop = s.Executor().Explore(seekSlice)
		spent += max(t.Now().Steps-steps, 0)
		lookedAt += int64(found)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case spent > mostSought, lookedAt > mostLookedAt, t.IsSystem() && t.Visited().IsFull():
			return fault.New("--at complete cannot be reached: there is too much to explore", notThis)
		case s.Stop == step.Complete:
			idle = mostIdle
		case s.Explored() != found:
			idle = 0
		case s.Stop != step.Paused:
			idle++
		}
	}
	return nil
}

// Explored counts what exploring has found: the branches that are closed, or the turns that are taken.
func (s *Session) Explored() int {
	if !s.Timeline.IsSystem() {
		uncovered := s.Executor().Thread()
		return uncovered.Len() - uncovered.OpenBranches()
	}
	taken := 0
	for _, c := range s.Timeline.Visited().Configurations() {
		for _, turn := range c.Turns {
			if turn.To != debugger.Untaken {
				taken++
			}
		}
	}
	return taken
}
