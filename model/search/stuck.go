package search

import "krdbg/model/thread"

func (s *space) everyone() uint32 { return uint32(uint64(1)<<len(s.system) - 1) }

// gatherFree finds the programs that have terminated, or that some continuation lets terminate or be seen. The others are stuck.
func (r *Result) gatherFree() {
	s := r.space
	s.gather(r.stuck, s.everyone(), func(node int) (free uint32) {
		key := s.keys.Key(node)
		for p, c := range s.system {
			// Past a configuration that was not expanded, anything may come.
			if at := s.place(key, p); at.Ended() && at.Kind() != thread.D || !at.Ended() && (node >= s.expanded || c.IsSeen(int(at))) {
				free |= 1 << p
			}
		}
		return free
	})
}

func (r *Result) findStuck() {
	s := r.space
	if node, ok := s.earliest(func(node int) bool { return r.stuck[node] != s.everyone() }); ok {
		r.Findings = append(r.Findings, Finding{Property: Stuck, Programs: Programs(s.everyone() &^ r.stuck[node]), at: node})
	}
}
