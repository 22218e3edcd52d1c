package service

// A search loads a key, performs one action, and wants the new key. Mostly the next key, too, differs from the
// last in a few plain values. Then it is enough to patch those cells of the state, or those bytes of the key.
//
// Patching is right because a plain value takes one byte and leads to no atom. If two keys differ only where
// both have a plain value, every other value has the same offset and every atom the same number in both.
// So Keyer.cellAt and Keyer.offsets, which the last full load made, are valid for both keys.

// Visit sets the state from a key as LoadBytes does, but where it can it changes only the cells that differ from
// the key visited before. So Leave must be called after each action, to undo the action's changes.
// Visit and Leave use the state's mark, which nothing else may set until the next LoadBytes.
func (k *Keyer) Visit(key []byte) {
	if !k.patchState(key) {
		k.LoadBytes(key)
	}
	k.state.Mark()
}

// patchState sets the state from a key that differs from the visited key only in plain values. It reports false
// for any other key, or if none is being visited. The state may then be half patched, and must be loaded in full.
func (k *Keyer) patchState(key []byte) bool {
	isVisiting := k.state.mark.isSet
	if !isVisiting || len(key) < len(k.visited) {
		return false
	}
	for i, old := range k.visited {
		code := key[i]
		if code == old {
			continue
		}
		if k.cellAt[i] == noCell || !isPlain(old) || !isPlain(code) {
			return false
		}
		k.visited[i] = code
		k.state.setUntracked(k.cellAt[i], plainValue(code))
	}
	return true
}

// IsUntouched reports whether nothing has been done to the state since Visit or Leave. Then Leave may be left out.
func (k *Keyer) IsUntouched() bool {
	s := k.state
	return s.mark.saved.len == 0 && s.slots.len == s.mark.cells && s.slots.at(consoleSize).n == 0
}

// Leave appends the key of the present state. It then undoes all changes, so that the state is as Visit left it.
func (k *Keyer) Leave(key []byte) []byte {
	start := len(key)
	key = append(key, k.visited...)
	if !k.patchKey(key[start:]) {
		key = k.Append(key[:start])
	}

	k.state.returnToMark()
	k.state.Mark()
	return key
}

// patchKey turns key, a copy of the visited key, into the key of the present state.
// It reports false, and may leave key half patched, if anything but a plain value in the key has changed.
func (k *Keyer) patchKey(key []byte) bool {
	s := k.state
	if s.slots.len != s.mark.cells { // the mark does not list the changes to new cells
		return false
	}
	for i := range s.mark.saved.len {
		c := s.mark.saved.at(i).cell
		code, ok := plainCode(s.get(c))
		if !ok {
			return false
		}
		offset, ok := k.offsetOf(c)
		if !ok || !isPlain(key[offset]) {
			return false
		}
		key[offset] = code
	}
	return true
}

// offsetOf returns where the value of a cell starts in the visited key, if it has a place there.
func (k *Keyer) offsetOf(c cell) (int, bool) {
	if int(c) >= len(k.offsets) {
		return 0, false
	}
	offset := int(k.offsets[c]) // it may be left from an earlier key
	return offset, offset < len(k.cellAt) && k.cellAt[offset] == c
}
