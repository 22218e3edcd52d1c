package picture

import "math"

// springs find whole numbers that keep some distances, and come as near as they can to keeping others.
// That is a linear programme whose dual is a cheapest circulation, so cancelling cycles solves it.
type springs struct {
	arcs  []arc // each followed by its reverse
	count int   // of the numbers
}

type arc struct{ from, to, distance, strength int }

const rigid = math.MaxInt32

// add wants the number to to be at least a distance more than from. Each unit less costs the strength.
func (s *springs) add(from, to, distance, strength int) {
	s.arcs = append(s.arcs, arc{from, to, distance, strength}, arc{to, from, -distance, 0})
}

// align wants two numbers to be the same.
func (s *springs) align(a, b, strength int) {
	s.add(a, b, 0, strength)
	s.add(b, a, 0, strength)
}

// solve returns the numbers. If the budget runs out, they keep just the rigid distances, which must have no cycle.
func (s *springs) solve(budget int) []int {
	x, via, walked := make([]int, s.count), make([]int, s.count), make([]int, s.count)
	for i := range via {
		via[i] = -1
	}
	for moved := true; moved; budget -= len(s.arcs) {
		moved = false
		for i, a := range s.arcs {
			if a.strength > 0 && x[a.to] < x[a.from]+a.distance && (budget > 0 || a.strength > rigid/2) {
				x[a.to], via[a.to], moved = x[a.from]+a.distance, i, true
			}
		}
		clear(walked)
		for start := range via {
			at := start
			for ; via[at] >= 0 && walked[at] == 0; at = s.arcs[via[at]].from {
				walked[at] = start + 1
			}
			if via[at] >= 0 && walked[at] == start+1 {
				s.cancel(at, via)
			}
		}
	}
	return x
}

// cancel lets the weakest spring of a cycle give way.
func (s *springs) cancel(at int, via []int) {
	var cycle []int
	weakest := rigid
	for via[at] >= 0 {
		i := via[at]
		cycle, weakest, via[at], at = append(cycle, i), min(weakest, s.arcs[i].strength), -1, s.arcs[i].from
	}
	for _, i := range cycle {
		s.arcs[i].strength -= weakest
		s.arcs[i^1].strength += weakest
	}
}
