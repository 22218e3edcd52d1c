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

// A resting says where the programs are in a part of the graph that no turn leaves.
type resting struct {
	members []uint32
	places  []parallel.Place // in one of those configurations
	loops   spots            // all that each program does in them
}

// restingAfter returns one that can be reached from a configuration.
func (s *space) restingAfter(ctx context.Context, node int) (resting, error) {
	members, err := s.trap(ctx, node)
	if err != nil {
		return resting{}, err
	}
	r := resting{members: members, places: s.places(int(members[0])), loops: s.spotsOf()}
	for _, m := range members {
		for p := range s.system {
			if at := s.placeIn(int(m), p); !at.Ended() {
				r.loops[p][at] = true
			}
		}
	}
	return r, nil
}

// holds reports whether a program is at a place where it rests.
func (r resting) holds(program int, at parallel.Place) bool {
	if at.Ended() {
		return at == r.places[program]
	}
	return r.loops[program][at]
}

// playOn returns the turns from a configuration to where some stuck programs have nothing new to do, and what they wait for there.
func (s *space) playOn(ctx context.Context, node int, stuck Programs) (Path, []Wait, error) {
	then := Path{Schedule: parallel.Schedule{}}
	var waits []Wait
	programs := stuck.List()
	if stuck&s.running(node) == 0 {
		for _, p := range programs {
			waits = append(waits, Wait{Program: p, At: s.placeIn(node, p)})
		}
		return then, waits, nil
	}
	// No stuck program still runs where the search gave up, so what is found here for them is certain.
	rest, err := s.restingAfter(ctx, node)
	if err != nil {
		return then, nil, err
	}
	for _, p := range programs {
		waits = append(waits, s.waitOf(p, rest))
	}
	if slices.Contains(rest.members, uint32(node)) {
		return then, waits, nil
	}
	rest.members = nil // the memory is needed again
	then, err = s.pathToRest(ctx, node, programs, rest)
	return then, waits, err
}

// pathToRest returns the fewest turns after which some programs stay where they rest, whatever the others still do.
func (s *space) pathToRest(ctx context.Context, node int, programs []int, rest resting) (Path, error) {
	mayLeave := make([]uint32, s.len())
	for n := range mayLeave {
		if err := poll(ctx, n); err != nil {
			return Path{}, err
		}
		if slices.ContainsFunc(programs, func(p int) bool { return !rest.holds(p, s.placeIn(n, p)) }) {
			mayLeave[n] = 1
		}
	}
	if err := s.gather(ctx, mayLeave, 1); err != nil {
		return Path{}, err
	}
	if mayLeave[node] == 0 {
		return Path{Schedule: parallel.Schedule{}}, nil
	}
	moves, _, err := s.route(ctx, node, anyEdge, func(_ int, e edge) bool { return mayLeave[e.to()] == 0 })
	return pathOf(moves), err
}

// waitOf looks for a test in a program's loop that would lead out of it.
func (s *space) waitOf(program int, rest resting) Wait {
	c := s.system[program]
	for i, isInLoop := range rest.loops[program] {
		if !isInLoop || !c.Program.At(i).IsTest() {
			continue
		}
		for _, reply := range []bool{true, false} {
			if !rest.holds(program, parallel.PlaceOf(c, c.Program.Next(i, reply))) {
				return Wait{Program: program, At: parallel.Place(i), HasWayOut: true, Reply: reply}
			}
		}
	}
	return Wait{Program: program, At: rest.places[program]}
}
