package service

// Perform carries out a call, as the given step of a run.
func (s *State) Perform(c *Call, step int64) Result {
	if s.past != nil {
		if s.past.step = uint32(step); s.past.size+s.past.text > MaxHistory {
			return Result{Limit: HistoryLimit}
		}
	}
	if s.most.confined {
		const likeAKiB = 32 // fields or stacks, which a step may have to go through
		if s.most.handled -= int64(len(s.fieldNames)+len(s.stacks)) / likeAKiB; s.most.handled < 0 {
			return Result{Limit: StringsLimit}
		}
	}
	r := c.perform(s, c)
	if c.root != nil && s.slots.at(c.root.used).kind() == Absent {
		s.set(c.root.used, null)
	}
	return r
}

// Foresee returns what Perform would, and changes nothing.
func (s *State) Foresee(c *Call) Result {
	s.dry = true
	defer func() { s.dry = false }()
	return c.perform(s, c)
}
