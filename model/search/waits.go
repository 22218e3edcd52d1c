package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
)

// A Wait is where a stuck program stays for ever.
type Wait struct {
	Program int
	At      parallel.Place // its ending, or else an action of the loop that it never leaves

	// If the loop has a way out, At is the test that would lead there, on a reply that never comes.
	HasWayOut bool
	Reply     bool
}

// A trap is a component that no turn leaves. Once the system is in it, each program has ended or goes round a loop.
type trap struct {
	members []uint32
	places  []parallel.Place // in one of those configurations
	loops   spots            // all that each program does in them
}

// trapAfter returns a trap that can be reached from a configuration.
func (s *space) trapAfter(ctx context.Context, node int) (trap, error) {
	members, err := s.bottomComponent(ctx, node)
	if err != nil {
		return trap{}, err
	}
	loops := s.newSpots()
	for _, member := range members {
		for p := range s.system {
			if at := s.placeIn(int(member), p); !at.Ended() {
				loops[p][at] = true
			}
		}
	}
	return trap{members: members, places: s.places(int(members[0])), loops: loops}, nil
}

// holds reports whether a place is one that a program has in the trap.
func (t trap) holds(program int, at parallel.Place) bool {
	if at.Ended() {
		return at == t.places[program]
	}
	return t.loops[program][at]
}

// findWaits returns the turns from a configuration to where the stuck
// programs have nothing new to do, and what each waits for there.
func (s *space) findWaits(ctx context.Context, node int, stuck Programs) (Path, []Wait, error) {
	var waits []Wait
	programs := stuck.List()
	if stuck&s.running(node) == 0 { // they have all ended in D
		for _, p := range programs {
			waits = append(waits, Wait{Program: p, At: s.placeIn(node, p)})
		}
		return emptyPath(), waits, nil
	}

	// If the search gave up, the trap may be a configuration that was not expanded. But the stuck
	// programs have ended in any such configuration, or they would count as free. So their waits are certain.
	t, err := s.trapAfter(ctx, node)
	if err != nil {
		return Path{}, nil, err
	}
	for _, p := range programs {
		waits = append(waits, s.waitOf(p, t))
	}
	if slices.Contains(t.members, uint32(node)) {
		return emptyPath(), waits, nil
	}

	t.members = nil // the next pass needs that memory
	then, err := s.pathToWaits(ctx, node, programs, t)
	return then, waits, err
}

// pathToWaits returns the fewest turns after which some programs keep to their places in a trap, whatever
// the others still do. There are such turns, since the trap itself can be reached.
func (s *space) pathToWaits(ctx context.Context, start int, programs []int, t trap) (Path, error) {
	mayStray := make(nodeFlags, s.len())
	for node := range mayStray {
		if err := poll(ctx, node); err != nil {
			return Path{}, err
		}
		strays := func(p int) bool { return !t.holds(p, s.placeIn(node, p)) }
		if slices.ContainsFunc(programs, strays) {
			mayStray.add(node)
		}
	}
	if err := s.addAncestors(ctx, mayStray); err != nil {
		return Path{}, err
	}
	if !mayStray.has(start) {
		return emptyPath(), nil
	}

	settles := func(_ int, e edge) bool { return !mayStray.has(e.to()) }
	turns, _, err := s.route(ctx, start, anyEdge, settles)
	return pathOf(turns), err
}

// waitOf returns where a program waits in a trap: at the first test of its loop that has a reply that would lead
// out of the loop, or else at its place in t.places.
func (s *space) waitOf(program int, t trap) Wait {
	code := s.system[program]
	for i, isInLoop := range t.loops[program] {
		if !isInLoop || !code.Program.At(i).IsTest() {
			continue
		}
		for _, reply := range []bool{true, false} {
			next := parallel.PlaceOf(code, code.Program.Next(i, reply))
			if !t.holds(program, next) {
				return Wait{Program: program, At: parallel.Place(i), HasWayOut: true, Reply: reply}
			}
		}
	}
	return Wait{Program: program, At: t.places[program]}
}
