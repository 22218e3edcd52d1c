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

var limits = [...]struct{ name, phrase string }{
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

// isConfinable reports whether [State.Confine] lowers the limit.
func (l Limit) isConfinable() bool { return AtomLimit <= l && l <= StringsLimit }

// Passing returns the message for a call that would go past a limit,
// such as "n would pass the limit of 2^63-1 on numbers".
func (c *Call) Passing(l Limit) string {
	switch {
	case c.confined && l.isConfinable():
		return c.name + " would take more than its share of memory or time"
	case l == NumberLimit || l == StringLimit:
		return c.Subject() + " " + limits[l].phrase
	default:
		return c.name + " " + limits[l].phrase
	}
}

// room is how much a state may hold and do.
type room struct {
	things   int   // atoms, fields and stack entries: so many of each
	strings  int64 // bytes in all strings
	work     int64 // what a confined state may still do; the unit is the handling of a KiB of a string
	confined bool
}

// Confine lowers the limits on atoms, on fields and on stack entries to things each, and the limit on all strings
// in proportion. It also bounds the total work on long strings and on atoms with many fields, where one step can
// cost as much as a million others. Once that work is used up, [State.Perform] returns [StringsLimit].
func (s *State) Confine(things int) {
	const (
		bytesPerThing = 48
		workPerThing  = 32
	)
	s.room = room{
		things:   min(things, MaxThings),
		strings:  min(int64(things)*bytesPerThing, MaxStrings),
		work:     int64(things) * workPerThing,
		confined: true,
	}
}

// chargeForStep takes the cost of a step from the work that a confined state may still do.
// The cost grows with the number of field names and stacks, since a step may go through them all.
func (s *State) chargeForStep() {
	const perUnitOfWork = 32
	s.room.work -= int64(len(s.fieldNames)+len(s.stacks)) / perUnitOfWork
}

// chargeForString takes the cost of reading or storing a string from the work that a confined state may still do.
func (s *State) chargeForString(v Value) {
	const kibBits = 10
	if s.room.confined {
		s.room.work -= int64(len(v.bytes()) >> kibBits)
	}
}
