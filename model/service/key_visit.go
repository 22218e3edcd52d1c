package service

// Visit is LoadBytes for a search. It changes only the cells that differ from the key visited before,
// so after each action on the state, Leave must be called. The state's mark is in use until the next Load.
func (k *Keyer) Visit(key []byte) {
	s := k.state
	patched := s.mark.isSet && len(key) >= len(k.visited)
	for i := 0; patched && i < len(k.visited); i++ {
		if old := k.visited[i]; old == key[i] {
			continue
		} else if patched = k.cellAt[i] != noCell && isPlain(old) && isPlain(key[i]); patched {
			k.visited[i] = key[i]
			s.hold(k.cellAt[i], plainValue(key[i]))
		}
	}
	if !patched {
		k.LoadBytes(key)
	}
	s.Mark()
}

// IsUntouched reports whether nothing has been done to the state since Visit or Leave. Then Leave may be left out.
func (k *Keyer) IsUntouched() bool {
	s := k.state
	return s.mark.held.len == 0 && s.slots.len == s.mark.cells && s.slots.at(consoleSize).n == 0
}

// Leave appends the key of the present state, and makes that the visited one again.
func (k *Keyer) Leave(key []byte) []byte {
	s, start := k.state, len(key)
	key = append(key, k.visited...)
	patched := s.slots.len == s.mark.cells
	for i := int32(0); patched && i < s.mark.held.len; i++ {
		c := s.mark.held.at(i).cell
		code, ok := plainCode(s.get(c))
		if patched = ok && int(c) < len(k.offsets) && int(k.offsets[c]) < len(k.cellAt) && k.cellAt[k.offsets[c]] == c && isPlain(k.visited[k.offsets[c]]); patched {
			key[start+int(k.offsets[c])] = code
		}
	}
	if !patched {
		key = k.Append(key[:start])
	}
	for i := range s.mark.held.len {
		s.hold(s.mark.held.at(i).cell, s.mark.held.at(i).Value)
	}
	for c := s.mark.cells; c < s.slots.len; c++ {
		s.hold(c, Value{})
	}
	s.slots.at(consoleSize).n = 0
	s.Mark()
	return key
}
