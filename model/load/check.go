package load

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Options returns those of a search that some flags ask for.
func Options(f notation.Flags) search.Options {
	return search.Options{Results: f.Results, Exclusive: f.Exclusive, Never: f.Never, Expect: f.Expect, Starvation: f.Starvation, MaxStates: f.MaxStates}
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

// Cause says in one sentence, with no full stop, what is wrong after a finding's path.
func (s *System) Cause(r *search.Result, f search.Finding) string {
	var names, stands []string
	for _, p := range f.Programs.List() {
		source, at := s.Members[p].Source, f.Places[p]
		if names = append(names, s.Called(p)); at.Kind() == thread.D {
			stands = append(stands, s.Called(p)+" has ended in D")
		} else {
			stands = append(stands, fmt.Sprintf("%s is at `%.40s` on line %d", s.Called(p), source.Written(int(at)), source.Place(int(at)).Line))
		}
	}
	switch f.Property {
	case search.Stuck:
		who := [...]string{"it", "either", "any of them"}[min(len(names)-1, 2)]
		return and(stands) + ", and no schedule lets " + who + " terminate or be seen again"
	case search.Exclusive:
		return fmt.Sprintf("%s are at `%.40s` at the same time", and(names), f.Subject)
	case search.Never:
		return fmt.Sprintf("%s is about to do `%.40s`", names[0], f.Subject)
	case search.Expect:
		name, value, _ := strings.Cut(f.Subject, "=")
		return fmt.Sprintf("all have ended with %s = %s, not %.60s", name, r.Replay(f.Path).Show(service.PlaceNamed(name), 8, 60), value)
	default:
		return fmt.Sprintf("the loop can go on for ever, with a turn for every program that has not ended, and %s is never seen in it", names[0])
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
	for _, e := range o.Expect {
		if len(r.Outcomes) == 0 {
			warnings = append(warnings, fmt.Sprintf("--expect %.60v holds emptily: no run ends", e))
		}
	}
	return warnings
}

// Differing returns the values to show for some outcomes: the results that were asked for, or else those that are not the same in all.
// With one outcome that is every value.
func Differing(r *search.Result, results []service.Place) (places []service.Place) {
	const looks = 2000
	if len(results) > 0 || len(r.Outcomes) == 0 {
		return results
	}
	var first []string
	var differs []bool
	var v service.View
	for n, o := range r.Outcomes[:min(len(r.Outcomes), looks)] {
		v = r.Replay(o.Path)
		for i := range v.Roots() {
			p, used := v.Root(i)
			if value := string(v.AppendValues(nil, []service.Place{p})); n == 0 {
				first, differs = append(first, value), append(differs, len(r.Outcomes) == 1 && used)
			} else {
				differs[i] = differs[i] || value != first[i]
			}
		}
	}
	for i, different := range differs {
		if p, _ := v.Root(i); different {
			places = append(places, p)
		}
	}
	return places
}
