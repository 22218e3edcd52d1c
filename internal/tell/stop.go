package tell

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// Phrases that several messages share.
const (
	RepeatsForEver    = "repeats for ever"
	AllHaveTerminated = "all have terminated"
	actionsRepeat     = "these actions repeat for ever: "
)

// An OutcomeName is the word that JSON and tables have for how a run has stopped.
type OutcomeName string

// The outcomes.
const (
	S       OutcomeName = "S"
	D       OutcomeName = "D"
	Waiting OutcomeName = "waiting"
	Loop    OutcomeName = "loop"
	Limit   OutcomeName = "limit"
	Running OutcomeName = "running" // of one program in a system that has stopped before that program's end
)

// OutcomeOfEnding returns the outcome of one program.
func OutcomeOfEnding(e model.Ending) OutcomeName {
	switch {
	case e == model.Terminated:
		return S
	case e.IsDeadlock():
		return D
	}
	return Running
}

// OutcomeOfStop returns the outcome of a run that has stopped before its end.
func OutcomeOfStop(stop step.Stop) OutcomeName {
	switch stop {
	case step.Waiting:
		return Waiting
	case step.Endless:
		return Loop
	default:
		return Limit
	}
}

// Stopped is a run with no history that has stopped.
type Stopped struct {
	Members []notation.Member
	At      []step.Moment // where each of them stands
	Stop    step.Stop
	Steps   int64
	Due     int    // the program that waits for a reply or has met a limit; or parallel.Anyone
	Passing string // the message for the limit that was met, if the stop is step.Limited
}

// A Round is what an endless run does over and over. Only one of its fields is needed.
type Round struct {
	Actions iter.Seq[model.Action] // for a single program with no services
	Steps   int64                  // for any other run
}

// Concerned returns the program that the stop is about: the one that is due, or else the first in D, or else the first.
func (r Stopped) Concerned() int {
	if r.Due != parallel.Anyone {
		return r.Due
	}
	for i, at := range r.At {
		if at.Ending.IsDeadlock() {
			return i
		}
	}
	return 0
}

// Outcome returns the word that JSON and tables have for the stop.
func (r Stopped) Outcome() OutcomeName {
	if r.Stop == step.Ended {
		return OutcomeOfEnding(r.At[r.Concerned()].Ending)
	}
	return OutcomeOfStop(r.Stop)
}

// Report says why the run has stopped, as `krdbg run` does after the outcome and a colon. The round is used only if the
// stop is [step.Endless].
func (r Stopped) Report(round Round) string {
	switch r.Stop {
	case step.Ended:
		return r.reportEnd()
	case step.Waiting:
		if r.Due == parallel.Anyone {
			return "the schedule is used up"
		}
		return fmt.Sprintf("no reply is left for %v; give one with --replies or --set", r.instruction().Action())
	case step.Endless:
		return r.reportRound(round)
	case step.Limited:
		return r.Passing
	default:
		return "stopped; --max-steps sets the limit"
	}
}

func (r Stopped) reportEnd() string {
	switch {
	case !r.isSystem():
		return r.endingText()
	case r.Outcome() == D:
		return "all have ended, and " + Called(r.Members, r.Concerned()) + " in deadlock"
	}
	return AllHaveTerminated
}

func (r Stopped) reportRound(round Round) string {
	steps := words.Count(round.Steps, "step")
	switch {
	case r.isSystem():
		return "under this schedule the same configuration comes round every " + steps
	case round.Actions == nil:
		return "the same instruction and state come round every " + steps
	}
	return actionsRepeat + listActions(slices.Collect(round.Actions))
}

func listActions(actions []model.Action) string {
	const most, kept = 400, 10
	names := words.Strings(actions)
	if len(names) > most {
		return fmt.Sprintf("%s, and %d more", strings.Join(names[:kept], ", "), len(names)-kept)
	}
	return strings.Join(names, ", ")
}

// Predicate says why the run has stopped, in words that can follow "it". The kind is how it has ended, if it has.
func (r Stopped) Predicate(kind thread.Kind) string {
	switch r.Stop {
	case step.Ended:
		if kind == thread.D && !r.isSystem() {
			return "ends in D (" + r.endingText() + ")"
		}
		return "ends in " + thread.State{Kind: kind}.String()
	case step.Waiting:
		if r.Due == parallel.Anyone {
			return "has used up its schedule"
		}
		const format = "asks for a reply to `%.40v` on line %d, which no service answers"
		return fmt.Sprintf(format, r.instruction().Action(), r.line())
	case step.Endless:
		return RepeatsForEver
	case step.Limited:
		return "meets a limit (" + r.Passing + ")"
	default:
		return "meets a limit (" + r.notEndedText() + ")"
	}
}

// Trouble says why a single program that was to prepare the state has failed to terminate.
func (r Stopped) Trouble() string {
	switch {
	case r.At[0].Ending != model.NoEnding:
		return "it ends in " + r.endingText()
	case r.Stop == step.Waiting:
		return "no service answers " + r.instruction().String()
	case r.Stop == step.Endless:
		return "it " + RepeatsForEver
	case r.Stop == step.Limited:
		return r.Passing
	}
	return r.notEndedText()
}

func (r Stopped) isSystem() bool { return len(r.Members) > 1 }

func (r Stopped) notEndedText() string {
	return fmt.Sprintf("it has not ended after %d steps", r.Steps)
}

// where returns the source of the program that the stop is about, and where that program stands.
func (r Stopped) where() (*notation.Source, step.Moment) {
	program := r.Concerned()
	return r.Members[program].Source, r.At[program]
}

func (r Stopped) endingText() string {
	source, at := r.where()
	return source.Explain(at.Index, at.Ending)
}

func (r Stopped) instruction() model.Instruction {
	source, at := r.where()
	return source.Program.At(at.Index)
}

func (r Stopped) line() int {
	source, at := r.where()
	return source.Place(at.Index).Line
}

// FailedAt returns the warning about an instruction that failed in a run that went on regardless.
func FailedAt(u model.Instruction, f parallel.Failure) string {
	return fmt.Sprintf("`%.60v` failed at step %d, and nothing tests it: %.100s", u, f.Step, f.Why)
}
