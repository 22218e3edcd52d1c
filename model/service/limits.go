package service

// The limits on a state.
const (
	MaxString  = 16 << 20   // bytes in a string, and in the output
	MaxThings  = 10_000_000 // atoms made; fields; stack entries
	MaxStrings = 1 << 30    // bytes in all strings
	MaxHistory = 1 << 30    // bytes in a state's past
)

// A Limit is what an action would have gone past.
type Limit uint8

// The limits.
const (
	NoLimit Limit = iota
	NumberLimit
	StringLimit
	OutputLimit
	AtomLimit
	FieldLimit
	StackLimit
	StringsLimit
	HistoryLimit
)

var limits = [...]struct{ name, words string }{
	NumberLimit:  {"number", "would pass the limit of 2^63-1 on numbers"},
	StringLimit:  {"string", "would pass the limit of 16 MiB on a string"},
	OutputLimit:  {"output", "would pass the limit of 16 MiB on the output"},
	AtomLimit:    {"atoms", "would pass the limit of 10,000,000 atoms"},
	FieldLimit:   {"fields", "would pass the limit of 10,000,000 fields"},
	StackLimit:   {"stack", "would pass the limit of 10,000,000 stack entries"},
	StringsLimit: {"strings", "would pass the limit of 1 GiB on all strings together"},
	HistoryLimit: {"history", "would pass the limit of 1 GiB of history"},
}

// String returns the limit's name, such as "atoms".
func (l Limit) String() string { return limits[l].name }

// Passing says which limit this call would pass, and with what.
func (c *Call) Passing(l Limit) string {
	if c.confined && l >= AtomLimit && l <= StringsLimit {
		return c.name + " would take more than its share of memory or time"
	}
	if l != NumberLimit && l != StringLimit {
		return c.name + " " + limits[l].words
	}
	return c.Subject() + " " + limits[l].words
}

// room is how much a state may hold.
type room struct {
	things   int   // of each kind
	strings  int64 // in bytes
	handled  int64 // KiB of strings that may still be handled, if the state is confined
	confined bool
}

// Confine lowers the limits on atoms, fields and stack entries to so many each, and that on all strings together to
// match. It also bounds the work on long strings and wide atoms, where one step can cost as much as a million others.
func (s *State) Confine(things int) {
	const bytesEach, handledEach = 48, 32
	s.most = room{min(things, MaxThings), min(int64(things)*bytesEach, MaxStrings), int64(things) * handledEach, true}
}

// handle counts a string that an action reads or stores towards a confined state's work.
func (s *State) handle(v Value) {
	if s.most.confined {
		s.most.handled -= int64(len(v.bytes()) >> 10)
	}
}
