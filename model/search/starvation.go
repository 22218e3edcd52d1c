package search

import (
	"context"
	"slices"
)

// findStarvation looks, for each program, for a fair cycle in which it only waits.
// A cycle is fair if it gives a turn to every program that has not ended.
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
		f.Programs = only(p)
		f.Cycle, err = s.fairCycle(ctx, first, members, s.starvingTurns(p))
		if err != nil {
			return err
		}
		r.Findings = append(r.Findings, f)
	}
	return nil
}

// starvingTurns returns a test for the turns during which a program may be starving. They are all turns except the
// program's own progress and its own tests that ask, where the reply may be its own choice to stay away.
func (s *space) starvingTurns(program int) edgeTest {
	return func(from int, e edge) bool {
		if e.program() != program {
			return true
		}
		at := s.placeIn(from, program)
		return !s.progress[program][at] && !s.system[program].Asks(int(at))
	}
}

// starvingComponent returns the nodes of a component in which a program can starve, or nil.
// Of several it takes the one with the earliest node.
//
// Take the graph of the program's starving turns, between configurations in which it runs. Any cycle lies within
// one component of it. No program that has ended runs again, so the same programs run all through a component.
// If a cycle is fair, each of those has a turn inside the component. And if each has, one cycle can take all those
// turns, since every node leads to every other. So there is a fair cycle exactly if all that run move in a component.
func (s *space) starvingComponent(ctx context.Context, program int) ([]uint32, error) {
	runs := func(node int) bool { return node < s.expanded && !s.placeIn(node, program).Ended() }
	starving := s.starvingTurns(program)

	var members []uint32
	earliest := s.len()
	err := s.components(ctx, runs, starving, func(c component) bool {
		first := int(slices.Min(c.members))
		if first < earliest && s.movingIn(c, starving) == s.running(first) {
			earliest = first
			members = append(members[:0], c.members...)
		}
		return true
	})
	return members, err
}

// fairCycle returns a fair cycle from start, inside a component and along edges that pass follow.
// Every running program must have such an edge in the component, as starvingComponent makes sure.
//
// It goes to the nearest turn of a program that has had none, until all have, and then back. Each of those routes
// exists, since every node of the component leads to every other. Each but the way back serves one program.
func (s *space) fairCycle(ctx context.Context, start int, members []uint32, follow edgeTest) (Path, error) {
	inside := s.newSet()
	for _, member := range members {
		inside.add(int(member))
	}
	staysInside := func(from int, e edge) bool { return inside.has(e.to()) && follow(from, e) }

	unserved := s.running(start)
	wanted := func(_ int, e edge) bool {
		if unserved == 0 {
			return e.to() == start
		}
		return unserved.Has(e.program())
	}

	var cycle []packedTurn
	at := start
	for unserved != 0 || at != start {
		turns, last, err := s.route(ctx, at, staysInside, wanted)
		if err != nil {
			return Path{}, err
		}
		cycle = append(cycle, turns...)
		unserved &^= only(last.program())
		at = last.to()
	}
	return pathOf(cycle), nil
}
