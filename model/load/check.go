package load

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/step"
)

// Options returns those of a search that some flags ask for.
func Options(f notation.Flags) search.Options {
	return search.Options{
		Results:    f.Results,
		Exclusive:  f.Exclusive,
		Never:      f.Never,
		Goals:      f.Progress,
		Expect:     f.Expect,
		Starvation: f.Starvation,
		MaxStates:  f.MaxStates,
	}
}

// Search visits every configuration of the system.
func (s *System) Search(ctx context.Context, o search.Options) (*search.Result, error) {
	state, err := s.Start()
	if err != nil {
		return nil, err
	}
	return search.Search(ctx, s.Programs(), state, o)
}

// Called returns a program's name in a sentence.
func (s *System) Called(program int) string {
	name := s.Members[program].Name
	if !s.IsParallel() {
		return "the program"
	} else if strings.Trim(name, "0123456789") == "" {
		return "program " + name
	}
	return fmt.Sprintf("%.40s", name)
}

// Title returns a program's number, and its name if it has another.
func (s *System) Title(program int) string {
	if number := fmt.Sprint(program + 1); s.Members[program].Name != number {
		return number + " " + s.Members[program].Name
	}
	return fmt.Sprint("program ", program+1)
}

func and(items []string) string {
	const most = 6
	if len(items) > most {
		items = append(items[:most-1:most-1], fmt.Sprintf("%d more", len(items)-most+1))
	}
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// Cause says in one sentence, with no full stop, what is wrong after a finding's whole path.
func (s *System) Cause(r *search.Result, f search.Finding) string {
	var names []string
	for _, p := range f.Programs.List() {
		names = append(names, s.Called(p))
	}
	switch f.Property {
	case search.Stuck:
		var waits []string
		for _, w := range f.Waits {
			waits = append(waits, s.waiting(w))
		}
		who := [...]string{"it", "either", "any of them"}[min(len(names)-1, 2)]
		return and(waits) + ", and no schedule lets " + who + " terminate or make progress"
	case search.Exclusive:
		return fmt.Sprintf("%s are at `%.40s` at the same time", and(names), f.Subject)
	case search.Never:
		return fmt.Sprintf("%s is about to do `%.40s`", names[0], f.Subject)
	case search.Expect:
		name, value, _ := strings.Cut(f.Subject, "=")
		return fmt.Sprintf("all have ended with %s = %s, not %.60s", name, r.Replay(f.Path).Show(service.PlaceNamed(name), 8, 60), value)
	default:
		return fmt.Sprintf("the loop can go on for ever, with a turn for every program that has not ended, and %s makes no progress in it", names[0])
	}
}

// waiting says what a stuck program waits for.
func (s *System) waiting(w search.Wait) string {
	name := s.Called(w.Program)
	if w.At.Ended() {
		return name + " has ended in D"
	}
	source := s.Members[w.Program].Source
	action := source.Program.At(int(w.At)).Action()
	line := source.Place(int(w.At)).Line
	if w.HasWayOut {
		return fmt.Sprintf("%s waits on line %d for `%.40v` to be %t", name, line, action, w.Reply)
	}
	return fmt.Sprintf("%s goes round and round at `%.40v` on line %d", name, action, line)
}

// After says where a path leads, with the flags that replay it if they are short.
func (s *System) After(p search.Path) string {
	const longest = 100
	if len(p.Schedule) == 0 {
		return "at the start"
	}
	if len(p.Schedule) > longest {
		return fmt.Sprintf("after %d turns", len(p.Schedule))
	}
	words := "with --schedule " + p.Schedule.Format(len(s.Members))
	if replies := step.Script(p.Replies); len(replies) > 0 {
		words += " --replies " + replies.String()
	}
	return words
}

// Doubts returns the warnings about a search: the properties that hold emptily, and a dead end that one more goal would explain.
func (s *System) Doubts(r *search.Result, o search.Options) []string {
	warnings := Vacuous(r, o)
	if r.DeadEnd == nil || slices.Contains(o.AllGoals(), r.DeadEnd.Goal) {
		return warnings
	}
	var flags []string
	for _, goal := range append(slices.Clip(o.AllGoals()), r.DeadEnd.Goal) {
		flags = append(flags, "--progress", goal.String())
	}
	const words = "%s it can no longer end, though it could before. What is seen there counts as progress, so nothing is stuck. " +
		"Name what the programs are out to do, as in %s"
	return append(warnings, fmt.Sprintf(words, s.After(r.DeadEnd.Path), Command(flags...)))
}

// Advice says what to do about a search that is not complete.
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

// Holding says in a few words each what has been proved not to happen.
func Holding(r *search.Result, o search.Options) (proved []string) {
	prove := func(p search.Property, subject, words string) {
		if r.Complete() && !slices.ContainsFunc(r.Findings, func(f search.Finding) bool { return f.Property == p && f.Subject == subject }) {
			proved = append(proved, words)
		}
	}
	prove(search.Stuck, "", "nothing can get stuck")
	for _, a := range o.Exclusive {
		prove(search.Exclusive, a.String(), fmt.Sprintf("no clash at %.40v", a))
	}
	for _, a := range o.Never {
		prove(search.Never, a.String(), fmt.Sprintf("nothing comes to %.40v", a))
	}
	for _, e := range o.Expect {
		prove(search.Expect, e.String(), fmt.Sprintf("every outcome has %.60v", e))
	}
	if o.Starvation {
		prove(search.Starvation, "", "nothing can starve")
	}
	return proved
}

// Vacuous says which properties hold only because nothing puts them to the test.
func Vacuous(r *search.Result, o search.Options) (warnings []string) {
	if !r.Complete() {
		return nil
	}
	for _, a := range o.Exclusive {
		if n := r.Reaches[a].Len(); n < 2 {
			warnings = append(warnings, fmt.Sprintf("--exclusive %.40v holds emptily: %s ever reaches it", a, [...]string{"no program", "only one program"}[n]))
		}
	}
	for _, a := range o.Goals {
		if r.Reaches[a] == 0 {
			warnings = append(warnings, fmt.Sprintf("--progress %.40v: no program ever reaches it", a))
		}
	}
	for _, e := range o.Expect {
		if r.OutcomeCount == 0 {
			warnings = append(warnings, fmt.Sprintf("--expect %.60v holds emptily: no run ends", e))
		}
	}
	return warnings
}

// Differing returns the values to show for some outcomes: the results that were asked for, or else those that are not the same in all.
// With one outcome that is every value.
func Differing(r *search.Result, results []service.Place) (places []service.Place) {
	if len(results) > 0 {
		return results
	}
	if r.OutcomeCount != 1 {
		return r.Differing()
	}
	v := r.Replay(r.Outcomes[0].Path)
	for i := range v.Roots() {
		if p, used := v.Root(i); used {
			places = append(places, p)
		}
	}
	return places
}
