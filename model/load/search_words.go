package load

import (
	"fmt"
	"slices"

	"krdbg/internal/tell"
	"krdbg/model/search"
	"krdbg/model/step"
)

// Cause says in one sentence, with no full stop, what is wrong after a finding's whole path.
func (s *System) Cause(r *search.Result, f search.Finding) string {
	return tell.Finding{Finding: f, Members: s.Members, Result: r}.Cause()
}

// Holding returns a short phrase for each thing that the search has proved cannot happen.
// It returns nil if the search is not complete.
func Holding(r *search.Result, o search.Options) []string {
	return tell.Holding(r, o)
}

// After returns a phrase for the point that a path reaches: "at the start", "with --schedule ..." with the flags that
// replay it or, if those would be long, "after N turns".
func (s *System) After(p search.Path) string {
	const longest = 100
	if len(p.Schedule) == 0 {
		return "at the start"
	}
	if len(p.Schedule) > longest {
		return fmt.Sprintf("after %d turns", len(p.Schedule))
	}
	flags := "--schedule " + p.Schedule.Format(len(s.Members))
	if len(p.Replies) > 0 {
		replies := step.Script(p.Replies)
		flags += " --replies " + replies.String()
	}
	return "with " + flags
}

// Doubts returns the warnings about a search: those of [Vacuous], and one about a dead end that one more goal would
// explain.
func (s *System) Doubts(r *search.Result, o search.Options) []string {
	warnings := Vacuous(r, o)
	goals := o.AllGoals()
	if r.DeadEnd == nil || slices.Contains(goals, r.DeadEnd.Goal) {
		return warnings
	}
	var flags []string
	for _, goal := range goals {
		flags = append(flags, "--progress", goal.String())
	}
	flags = append(flags, "--progress", r.DeadEnd.Goal.String())

	const format = "%s it can no longer end, though it could before. " +
		"What is seen there counts as progress, so nothing is stuck. " +
		"Name what the programs are out to do, as in %s"
	return append(warnings, fmt.Sprintf(format, s.After(r.DeadEnd.Path), Command(flags...)))
}

// Vacuous returns a warning for each property that holds only because no run puts it to the test. It returns nil if the
// search is not complete.
func Vacuous(r *search.Result, o search.Options) []string {
	if !r.Complete() {
		return nil
	}
	var warnings []string
	for _, a := range o.Exclusive {
		const format = "--exclusive %.40v holds emptily: %s ever reaches it"
		switch r.Reaches[a].Len() {
		case 0:
			warnings = append(warnings, fmt.Sprintf(format, a, "no program"))
		case 1:
			warnings = append(warnings, fmt.Sprintf(format, a, "only one program"))
		}
	}
	for _, a := range o.Goals {
		if r.Reaches[a].Len() == 0 {
			warnings = append(warnings, fmt.Sprintf("--progress %.40v: no program ever reaches it", a))
		}
	}
	if r.OutcomeCount == 0 {
		for _, e := range o.Expect {
			warnings = append(warnings, fmt.Sprintf("--expect %.60v holds emptily: no run ends", e))
		}
	}
	return warnings
}

// Advice says what to do about a search that is not complete. For a complete one it returns "".
func Advice(r *search.Result) string {
	switch r.Halt {
	case search.StateLimit:
		return "Give what grows a bound or, if nothing grows for ever, raise --max-states"
	case search.MemoryLimit:
		return "Give what grows a bound, or try fewer programs or smaller values"
	case search.ValueLimit:
		return "Give that value a bound"
	case search.ListLimit:
		return "Tell fewer outcomes apart with --result, or leave out --json"
	case search.Stopped:
		return "Let it run to its end, or try fewer programs or smaller values"
	case search.FoundFirst:
		return "Leave out --first to find the rest"
	default:
		return ""
	}
}
