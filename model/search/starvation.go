package search

import (
	"slices"

	"krdbg/model/parallel"
)

// findStarvation looks, for each program, for a cycle that gives a turn to all that have not ended, and in which it is never seen.
// Leave out its turns that are seen: there is such a cycle exactly if a component of the rest has a turn of each inside it.
func (r *Result) findStarvation() {
	s := r.space
	for p, c := range s.system {
		running := func(node int) bool { return node < s.expanded && !s.place(s.keys.Key(node), p).Ended() }
		unseen := func(node int, e edge) bool { return e.program() != p || !c.IsSeen(int(s.place(s.keys.Key(node), p))) }
		var found *Finding
		s.components(running, unseen, func(members []uint32, inside func(int) bool) {
			first := int(slices.Min(members))
			if found != nil && found.at < first {
				return
			}
			within := func(node int, e edge) bool { return inside(e.to()) && unseen(node, e) }
			var moving, live Programs
			for _, m := range members {
				for i, end := s.span(int(m)); i < end; i++ {
					if live |= 1 << s.edge(i).program(); within(int(m), s.edge(i)) {
						moving |= 1 << s.edge(i).program()
					}
				}
			}
			if moving == live {
				found = &Finding{Property: Starvation, Programs: 1 << p, Cycle: s.cycle(first, live, within), at: first}
			}
		})
		if found != nil {
			r.Findings = append(r.Findings, *found)
		}
	}
}

// cycle goes from a node to the nearest turn of each of some programs, and back, along the edges of one component.
func (s *space) cycle(start int, owed Programs, within func(int, edge) bool) Path {
	type move struct {
		from int
		by   edge
	}
	path := Path{Schedule: parallel.Schedule{}}
	for at := start; owed != 0 || at != start; {
		came := map[int]move{at: {}}
		var moves []move
		for queue := []int{at}; moves == nil; queue = queue[1:] {
			for i, end := s.span(queue[0]); i < end && moves == nil; i++ {
				e := s.edge(i)
				switch _, known := came[e.to()]; {
				case !within(queue[0], e):
				case owed.Has(e.program()) || owed == 0 && e.to() == start:
					for moves = []move{{queue[0], e}}; moves[len(moves)-1].from != at; {
						moves = append(moves, came[moves[len(moves)-1].from])
					}
				case !known:
					came[e.to()], queue = move{queue[0], e}, append(queue, e.to())
				}
			}
		}
		for _, m := range slices.Backward(moves) {
			s.extend(&path, m.from, m.by)
			at, owed = m.by.to(), owed&^(1<<m.by.program())
		}
	}
	return path
}
