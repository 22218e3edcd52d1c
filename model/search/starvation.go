package search

import (
	"context"
	"slices"
)

// findStarvation looks, for each program, for a cycle that gives a turn to all that have not ended, and in which it only waits.
func (r *Result) findStarvation(ctx context.Context) error {
	s := r.space
	if !s.options.Starvation {
		return nil
	}
	for p := range s.system {
		members, err := s.starvingComponent(ctx, p)
		if err != nil {
			return err
		}
		if members == nil {
			continue
		}
		first := int(slices.Min(members))
		f, err := s.findingAt(ctx, Starvation, first)
		if err != nil {
			return err
		}
		f.Programs = 1 << p
		f.Cycle, err = s.fairCycle(ctx, first, members, s.starving(p))
		if err != nil {
			return err
		}
		r.Findings = append(r.Findings, f)
	}
	return nil
}

// starving returns the test for the turns during which a program may be starving: all but its progress
// and its tests that ask. With a reply to one of those it may choose to stay away.
func (s *space) starving(program int) edgeTest {
	return func(from int, e edge) bool {
		if e.program() != program {
			return true
		}
		at := s.placeIn(from, program)
		return !s.progress[program][at] && !s.system[program].Asks(int(at))
	}
}

// starvingComponent returns the earliest in which a program can starve, or nil. Among the turns during which it may
// be starving, there is a fair cycle exactly if a component has a turn inside it of each program that has not ended.
func (s *space) starvingComponent(ctx context.Context, program int) (members []uint32, err error) {
	running := func(node int) bool { return node < s.expanded && !s.placeIn(node, program).Ended() }
	starving := s.starving(program)
	earliest := uint32(s.len())
	err = s.components(ctx, running, starving, func(c component) bool {
		first := slices.Min(c.members)
		if first < earliest && s.movingIn(c, starving) == s.running(int(first)) {
			earliest = first
			members = append(members[:0], c.members...)
		}
		return true
	})
	return members, err
}

// running returns the programs that have not ended.
func (s *space) running(node int) (programs Programs) {
	for p := range s.system {
		if !s.placeIn(node, p).Ended() {
			programs |= 1 << p
		}
	}
	return programs
}

// movingIn returns the programs that have a turn to follow inside a component.
func (s *space) movingIn(c component, follow edgeTest) (programs Programs) {
	for _, m := range c.members {
		for i, end := s.span(int(m)); i < end; i++ {
			if e := s.edge(i); c.has(e.to()) && follow(int(m), e) {
				programs |= 1 << e.program()
			}
		}
	}
	return programs
}

// fairCycle goes from a node to the nearest turn of each program that has not ended, and back, inside one component.
func (s *space) fairCycle(ctx context.Context, start int, members []uint32, follow edgeTest) (Path, error) {
	inside := s.newSet()
	for _, m := range members {
		inside.add(int(m))
	}
	within := func(from int, e edge) bool { return inside.has(e.to()) && follow(from, e) }
	owed := s.running(start)
	wanted := func(_ int, e edge) bool { return owed.Has(e.program()) || owed == 0 && e.to() == start }
	var cycle []move
	for at := start; owed != 0 || at != start; {
		moves, last, err := s.route(ctx, at, within, wanted)
		if err != nil {
			return Path{}, err
		}
		cycle = append(cycle, moves...)
		owed &^= 1 << last.program()
		at = last.to()
	}
	return pathOf(cycle), nil
}
