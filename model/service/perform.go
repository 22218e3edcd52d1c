package service

// Perform carries out a call, as the given step of a run.
func (s *State) Perform(c *Call, step int64) Result {
	if s.past != nil {
		s.past.step = uint32(step)
		if s.past.isFull() {
			return Result{Limit: HistoryLimit}
		}
	}
	if s.room.confined {
		s.chargeForStep()
		if s.room.work < 0 {
			return Result{Limit: StringsLimit}
		}
	}

	result := c.perform(s, c)

	// A machine counts as used from its first call on, even if that changed nothing.
	if c.root != nil && s.slots.at(c.root.used).kind() == Absent {
		s.set(c.root.used, null)
	}
	return result
}

// Foresee returns the result that a call would have, and changes no value.
// Unlike Perform, it checks neither the limit on history nor that on a confined state's work.
func (s *State) Foresee(c *Call) Result {
	s.dryRun = true
	defer func() { s.dryRun = false }()
	return c.perform(s, c)
}
