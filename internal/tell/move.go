package tell

import (
	"fmt"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/step"
)

// The fixed remarks that the debugger makes after a move that has stopped early.
const (
	BothRepeat     = "With these toggles, both do the same for ever."
	WaitsForReply  = "This test waits for its reply: press t for true, or f for false."
	NeitherTests   = "Neither program comes to another test."
	Spins          = "By itself this program goes round for ever. s chooses another."
	TooManyVisited = "There are too many configurations to keep track of. R forgets them."
	AllVisited     = "Every turn has been taken in every configuration. R forgets them."
	NoUntriedReply = "This run has no untried reply left. The services decide the other branches."
	ThreadComplete = "The thread is complete: every branch has been taken. R forgets it."
)

// Failed returns the remark on [step.Failed].
func Failed(action, why string) string {
	return fmt.Sprintf("`%s` failed, and nothing tests it: %s.", action, why)
}

// Limited returns the remark on [step.Limited], given the message for the limit that was met.
func Limited(passing string) string {
	return "The run stops here: " + passing + "."
}

// Full returns the remark on [step.Full].
func Full() string {
	return fmt.Sprintf("A run is recorded up to %d steps. r starts a new one.", step.MaxSteps)
}

// Repeats returns the remark on [step.Endless] for a single program, given a list of the actions.
func Repeats(actions string) string {
	return words.Capital(actionsRepeat) + actions
}

// SystemRepeats is [Repeats] for a system.
func SystemRepeats(actions string) string {
	return "Under this schedule, " + actionsRepeat + actions
}

// Status returns the word or two that the status line has for a stop, or "" if it has none.
func Status(stop step.Stop) string {
	switch stop {
	case step.Endless:
		return RepeatsForEver
	case step.Limited:
		return "at a limit"
	case step.Breakpoint:
		return "breakpoint"
	case step.Watched:
		return "watch"
	case step.Satisfied:
		return "condition"
	default:
		return ""
	}
}

// How the status line says that a system has ended.
const (
	SystemInS = "S: " + AllHaveTerminated
	SystemInD = "D: a program has deadlocked"
)

// EndingStatus returns what the status line has after a single program's S or D.
func EndingStatus(e model.Ending) string {
	switch e {
	case model.Terminated:
		return ": terminated"
	case model.JumpZero:
		return ": deadlock at #0"
	case model.OffEnd:
		return ": deadlock, off the end"
	case model.DefaultRule:
		return ": deadlock, default rule"
	default:
		return ""
	}
}
