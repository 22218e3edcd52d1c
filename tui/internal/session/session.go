// Package session holds programs on a timeline, and the facts worked out about them.
package session

import (
	"errors"
	"fmt"
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Session is one program, a system or two compared, with what is known about them.
type Session struct {
	Views      []View // one for each program
	Whole      *Whole
	Timeline   *debugger.Timeline
	Stop       debugger.Stop         // of the last move
	Touched    bool                  // whether the user has moved in it or set anything
	Answerable bool                  // whether services, which are not in use, would answer something
	Others     []notation.Diagnostic // warnings about the programs that prepare the state
	start      string                // all that decides a run, but for the programs
	cancel     func()                // of the search, or nil
}

// A Plan is what a session is made from.
type Plan struct {
	Programs []load.Program // one for each document
	Compared bool
	Policy   parallel.Policy
	Seed     uint64
	Flags    notation.Flags
}

// Of returns a session for a program with no source.
func Of(p model.Program, seed uint64) *Session {
	d := debugger.New(p, seed)
	s := &Session{Timeline: d.Timeline(), Whole: &Whole{Run: d.Timeline()}}
	s.Views = []View{{Run: d, Whole: s.Whole}}
	return s
}

// New returns a session at its start, with services in use if the sources say so.
func New(p Plan) (*Session, error) {
	systems, err := p.systems()
	if err != nil {
		return nil, err
	}
	s, bound := &Session{Whole: &Whole{Systems: systems, Flags: systems[0].Flags.With(p.Flags)}}, parallel.System(nil)
	for _, system := range systems {
		codes, err := system.Bind()
		if err != nil {
			return nil, err
		}
		own, others := system.Review()
		for i, m := range system.Members {
			s.Views = append(s.Views, View{
				Whole: s.Whole, Name: m.Name, Document: min(len(s.Views), len(p.Programs)-1),
				Source: m.Source, Listing: list(m.Source, system.IsParallel()), Warnings: own[i],
			})
			if _, answerable := service.Answerable(m.Source.Program); !system.Use && answerable {
				s.Answerable = true
			}
		}
		if bound, s.Others, s.start = append(bound, codes...), others, s.start+fmt.Sprint(system.Use, system.Settings()); system.Init != nil {
			s.start += system.Init.Program.String()
		}
	}
	if p.Compared {
		p.Policy, s.Views[0].Name, s.Views[1].Name = parallel.InStep, "A", "B"
	}
	s.follow(debugger.NewTimeline(bound, p.Policy, p.Seed))
	return s, nil
}

func (p Plan) systems() ([]*load.System, error) {
	if !p.Compared {
		s, err := load.Join(p.Programs)
		return []*load.System{s}, err
	}
	both := []*load.System{p.Programs[0].System(), p.Programs[1].System()}
	if both[0].IsParallel() || both[1].IsParallel() {
		return nil, errors.New("only single programs can be compared here, and this is a system\nTake out its bars or its headings")
	}
	for _, s := range both {
		s.Use = p.Programs[0].Use == notation.UseAlways
	}
	return both, nil
}

func (s *Session) follow(t *debugger.Timeline) {
	s.Timeline, s.Whole.Run = t, t
	for i, d := range t.Programs() {
		s.Views[i].Run = d
	}
}

// Executor returns the chosen program's cursor.
func (s *Session) Executor() *debugger.Debugger { return s.Timeline.Chosen() }

// View returns that of the chosen program.
func (s *Session) View() View { return s.Views[s.Executor().Number()] }

// TakeRun goes on with the run of another session, if that has the same programs and start.
func (s *Session) TakeRun(old *Session) bool {
	if s.start != old.start || !slices.EqualFunc(s.Views, old.Views, func(a, b View) bool { return a.Run.Program().Equal(b.Run.Program()) }) {
		return false
	}
	s.follow(old.Timeline)
	for i := range s.Views {
		s.Views[i].Facts = old.Views[i].Facts
	}
	s.Stop = old.Stop
	return true
}

// Inherit takes over from an earlier version all that belongs to no place in the text.
func (s *Session) Inherit(old *Session) {
	for i, d := range s.Timeline.Programs() {
		d.Inherit(old.Timeline.Programs()[min(i, len(old.Views)-1)])
	}
}

// ChooseAs chooses the program that another session has chosen, if that can move.
func (s *Session) ChooseAs(old *Session) {
	if n := old.Executor().Number(); n < len(s.Views) && n != s.Executor().Number() && (s.Timeline.InStep() || !s.Timeline.Now().Ended(n)) {
		s.Timeline.Choose(n)
	}
}

// WarningsIn returns those about a document, in order.
func (s *Session) WarningsIn(document int) (warnings []notation.Diagnostic) {
	if init := s.Whole.Systems[0].Init; init != nil {
		warnings = slices.DeleteFunc(slices.Clone(s.Others), func(d notation.Diagnostic) bool { return d.Name != init.Text.Name })
	}
	for _, v := range s.Views {
		if v.Document == document {
			warnings = append(warnings, v.Warnings...)
		}
	}
	return warnings
}
