package search

// The memory that the second half of a search takes for each node of a graph.
const (
	keptBytes     = 2 + 4 + 4      // until the end: the switches, the last programs, and what lies ahead
	scratchBytes  = 4 + 4 + 12 + 4 // during one pass: Tarjan's number, stack and frame, and one more number
	findingsBytes = 4              // with Options.Standings: the findings that lie ahead
)

// margin is the share of the limit on memory that is set aside for something whose size is not known beforehand.
func (s *space) margin() int { return s.options.MaxBytes / 32 }

// spare returns how much of the limit on memory is left, after what
// the configurations take and what they are sure to need.
func (s *space) spare() int {
	// The process itself, and the garbage that waits for the collector.
	const mostForProcess = 24 << 20
	overhead := min(s.options.MaxBytes/8, mostForProcess) + s.margin()

	stored := s.keys.Bytes() + s.bytes() + s.finals.bytes() + keptBytes*s.len()
	if s.options.Standings {
		stored += findingsBytes * s.len()
	}

	// A state that is loaded takes many times the bytes of its key. And two batches,
	// each with room to grow to twice its size, hold a key for both replies of each program.
	const keysPerLoadedState = 16
	keysInBatches := 2 * 2 * 2 * len(s.system)
	inHand := (keysPerLoadedState + keysInBatches) * s.longestKey

	return s.options.MaxBytes - overhead - stored - inHand
}

// isFull reports whether exploring must end, to leave room for the passes and a margin for the outcomes.
func (s *space) isFull() bool {
	return s.spare() < scratchBytes*s.len()+s.margin()
}
