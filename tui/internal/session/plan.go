package session

import (
	"errors"
	"fmt"

	"krdbg/debugger"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Plan is what a session is made from.
type Plan struct {
	Programs []load.Program // one for each document
	Compared bool
	Policy   parallel.Policy
	Seed     uint64
	Flags    notation.Flags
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
