package search

// spare returns how much of the limit on memory is not taken by the configurations, or kept for what they are sure to need.
func (s *space) spare() int {
	// A state that is loaded takes many times the bytes of its key.
	const loaded = 16
	// Two batches, each with room to grow, hold a key for each reply of each program.
	batches := 2 * 2 * 2 * len(s.system)
	// The program itself, and the garbage that waits for the collector.
	overhead := min(s.options.MaxBytes/8, 24<<20) + s.options.MaxBytes/32

	taken := overhead + s.keys.Bytes() + s.bytes() + s.finals.bytes()
	taken += keptBytes*s.len() + (loaded+batches)*s.longestKey
	return s.options.MaxBytes - taken
}

// isFull reports whether exploring must end, to leave the second half the room that it needs.
func (s *space) isFull() bool {
	forOutcomes := s.options.MaxBytes / 32
	return s.spare() < scratchBytes*s.len()+forOutcomes
}
