package picture

import "math"

// springs give whole numbers to variables, so that they keep some distances, and come as near as they can to others.
//
// A spring wants one variable to be at least some distance more than another, and each unit less costs its
// strength. Finding the least total cost is a linear programme. Its dual is a circulation along the springs,
// each carrying at most its strength, with the greatest sum of flow times distance.
//
// So each spring is two arcs. The first has the strength that the flow has left unused. Its reverse has the
// flow itself, and wants the opposite: that the variables are at most that distance apart. If every arc with some
// strength has its wish, then only springs that carry all they can fall short, and only those that carry
// nothing are slack. That is complementary slackness, so no other numbers cost less.
type springs struct {
	variables int   // how many there are
	arcs      []arc // each at an even index, and followed by its reverse
}

// An arc wants values[to] ≥ values[from] + distance, unless its strength is 0.
type arc struct{ from, to, distance, strength int }

// rigid is the strength of a spring that never gives way. Rigid springs must have no cycle.
const rigid = math.MaxInt32

// isRigid reports whether an arc is that of a rigid spring. The weak ones cannot take half of its strength.
func (a arc) isRigid() bool { return a.strength > rigid/2 }

func reverseOf(arc int) int { return arc ^ 1 }

func (s *springs) newVariable() int {
	s.variables++
	return s.variables - 1
}

// add adds a spring that wants values[to] ≥ values[from] + distance.
func (s *springs) add(from, to, distance, strength int) {
	s.arcs = append(s.arcs,
		arc{from: from, to: to, distance: distance, strength: strength},
		arc{from: to, to: from, distance: -distance},
	)
}

// align adds the springs that want two variables to be equal.
func (s *springs) align(a, b, strength int) {
	s.add(a, b, 0, strength)
	s.add(b, a, 0, strength)
}

// noArc is for a variable that no arc has pushed.
const noArc = -1

// A solver is the state of [springs.solve]. Its lists are by variable.
type solver struct {
	*springs
	values   []int
	pushedBy []int // the arc that last raised it, or noArc
	walkOf   []int // which walk of cancelCycles has passed it, from 1
}

// solve returns the values of the variables. If the budget runs out, they keep just the rigid distances.
//
// It raises variables until every arc has its wish, as Bellman and Ford find longest paths. That would go on for ever
// round a cycle whose distances add up to more than 0, which sooner or later shows as a cycle of pushes. Any cycle
// of pushes is such a one. Sending flow round it uses its weakest arc up, and gains at least 1 for the circulation.
// The gain is bounded, since each cycle of springs has a weak one, so this ends. Without
// budget only rigid arcs push, and as they have no cycle, that ends within a round for each variable.
func (s *springs) solve(budget int) []int {
	sol := solver{
		springs:  s,
		values:   make([]int, s.variables),
		pushedBy: make([]int, s.variables),
		walkOf:   make([]int, s.variables),
	}
	for v := range sol.pushedBy {
		sol.pushedBy[v] = noArc
	}

	for sol.push(budget <= 0) {
		sol.cancelCycles()
		budget -= len(s.arcs)
	}
	return sol.values
}

// push lets each arc raise its variable as far as it wants, and reports whether any did.
func (s *solver) push(onlyRigid bool) (moved bool) {
	values := s.values
	for i, a := range s.arcs {
		if a.strength <= 0 {
			continue
		}
		wanted := values[a.from] + a.distance
		if values[a.to] < wanted && (!onlyRigid || a.isRigid()) {
			values[a.to] = wanted
			s.pushedBy[a.to] = i
			moved = true
		}
	}
	return moved
}

// cancelCycles breaks the cycles of pushes. It walks back from each variable to the one that pushed it, and so on.
// A walk that meets itself has found a cycle, and cancels it. One that meets an earlier walk can find nothing new.
func (s *solver) cancelCycles() {
	pushedBy, walkOf := s.pushedBy, s.walkOf
	clear(walkOf)
	for start := range pushedBy {
		walk := start + 1
		v := start
		for pushedBy[v] != noArc && walkOf[v] == 0 {
			walkOf[v] = walk
			v = s.arcs[pushedBy[v]].from
		}
		if pushedBy[v] != noArc && walkOf[v] == walk {
			s.cancel(v)
		}
	}
}

// cancel lets the weakest arc give way in the cycle of pushes through a variable, and forgets those pushes.
func (s *solver) cancel(v int) {
	var cycle []int
	weakest := rigid
	for s.pushedBy[v] != noArc {
		i := s.pushedBy[v]
		s.pushedBy[v] = noArc
		cycle = append(cycle, i)
		weakest = min(weakest, s.arcs[i].strength)
		v = s.arcs[i].from
	}

	for _, i := range cycle {
		s.arcs[i].strength -= weakest
		s.arcs[reverseOf(i)].strength += weakest
	}
}
