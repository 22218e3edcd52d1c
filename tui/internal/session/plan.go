package session

import (
	"fmt"

	"krdbg/debugger"
	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Plan is what a session is made from.
type Plan struct {
	Programs []load.Program // one for each document
	Compared bool           // whether they are two to compare, and not one system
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

	s := &Session{seed: p.Seed, Shared: &Shared{Systems: systems, Flags: systems[0].Flags.With(p.Flags)}}
	var bound parallel.System
	for _, system := range systems {
		codes, err := system.Bind()
		if err != nil {
			return nil, err
		}
		bound = append(bound, codes...)
		s.addViews(system, len(p.Programs))
		s.startsFrom += startKey(system)
	}

	policy := p.Policy
	if p.Compared {
		policy = parallel.InStep
		s.Views[0].Name = "A"
		s.Views[1].Name = "B"
	}
	s.setTimeline(debugger.NewTimeline(bound, policy, p.Seed))
	s.setRules()
	return s, nil
}

// InContext returns a session that compares two programs in a context. It fails if that makes one too long.
func InContext(c thread.Context, programs [2]model.Program, seed uint64) (*Session, error) {
	plan := Plan{Compared: true, Seed: seed}
	for _, p := range programs {
		text := notation.Text{Content: grade.InContext(c, p.String())}
		source, err := notation.ParseProgram(text, notation.Kr)
		if err != nil {
			return nil, err
		}
		plan.Programs = append(plan.Programs, load.Program{Source: source, Use: notation.UseNever})
	}
	return New(plan)
}

// systems returns one system of all the programs, or one for each of two that are compared.
func (p Plan) systems() ([]*load.System, error) {
	if !p.Compared {
		system, err := load.Join(p.Programs)
		return []*load.System{system}, err
	}

	a, b := p.Programs[0].System(), p.Programs[1].System()
	if a.IsParallel() || b.IsParallel() {
		const cause = "only single programs can be compared here, and this is a system"
		return nil, fault.New(cause, "Take out its bars or its headings")
	}
	// Both have services or neither has, whatever their texts say.
	a.Use = p.Programs[0].Use == notation.UseAlways
	b.Use = a.Use
	return []*load.System{a, b}, nil
}

// addViews adds a view for each program of a system. Either each program has a document, or all share one.
// It also sets InitWarnings and Answerable.
func (s *Session) addViews(system *load.System, documents int) {
	warnings, initWarnings := system.Review()
	s.InitWarnings = initWarnings
	for i, member := range system.Members {
		s.Views = append(s.Views, View{
			Shared:   s.Shared,
			Name:     member.Name,
			Document: min(len(s.Views), documents-1),
			Source:   member.Source,
			Listing:  newListing(member.Source, system.IsParallel()),
			Warnings: warnings[i],
		})
		if _, answerable := service.Answerable(member.Source.Program); answerable && !system.Use {
			s.Answerable = true
		}
	}
}

// startKey spells out what a system's run starts from, so that two starts can be compared.
func startKey(system *load.System) string {
	start := fmt.Sprint(system.Use, system.Settings())
	if system.Init != nil {
		start += system.Init.Program.String()
	}
	return start
}
