package service

import "bytes"

// A buffer holds the bytes of strings. It only grows, so strings can share it, and appending need not copy.
type buffer struct {
	bytes []byte
	index int // in past.buffers, if it is there
}

// Short strings share buffers, since one for each would cost several times its text.
const (
	shortString      = 48 // bytes, at most
	sharedBufferSize = 1024
)

// extend stores the string v followed by the string more in a cell, unless that would pass a limit.
// It copies v only if v cannot grow in its own buffer.
func (s *State) extend(at cell, v, more Value) Result {
	added := more.bytes()
	start, end := v.bounds()
	size := end - start + len(added)
	if size > MaxString {
		return Result{Limit: StringLimit}
	}

	// The bytes may be there already, as when a run is replayed.
	if bytes.HasPrefix(v.text.bytes[end:], added) {
		return s.store(at, stringIn(v.text, start, start+size))
	}
	if !s.hasRoomForStrings() {
		return Result{Limit: StringsLimit}
	}
	if s.dryRun {
		return done
	}

	switch {
	case v.canGrowInPlace(len(added)):
		v.text.bytes = append(v.text.bytes, added...)
		s.countCopied(len(added))
		return s.store(at, stringIn(v.text, start, start+size))
	case size <= shortString:
		return s.store(at, s.joinShort(v.bytes(), added))
	default:
		return s.store(at, s.joinLong(v.bytes(), added))
	}
}

// canGrowInPlace reports whether the string v may grow by added bytes in its own buffer.
//
// The string must end the buffer. In a large buffer it must also fill about half or more: a string that is used
// as a queue loses bytes in front as it gains them behind, and must not keep the lost ones alive for ever.
func (v Value) canGrowInPlace(added int) bool {
	const slack = 64
	start, end := v.bounds()
	if end < len(v.text.bytes) {
		return false
	}
	size := end - start + added
	return start <= size+slack || end+added <= sharedBufferSize
}

// joinShort returns front followed by back, as a string in the buffer that short strings share.
func (s *State) joinShort(front, back []byte) Value {
	size := len(front) + len(back)
	if s.shared == nil || len(s.shared.bytes)+size > sharedBufferSize {
		s.shared = &buffer{bytes: make([]byte, 0, sharedBufferSize)}
	}
	b := s.shared
	start := len(b.bytes)
	b.bytes = append(b.bytes, front...)
	b.bytes = append(b.bytes, back...)
	s.countCopied(size)
	return stringIn(b, start, start+size)
}

// joinLong returns front followed by back, as a string in a buffer of its own.
func (s *State) joinLong(front, back []byte) Value {
	size := len(front) + len(back)
	joined := make([]byte, 0, size)
	joined = append(joined, front...)
	joined = append(joined, back...)
	s.countCopied(size)
	return stringIn(&buffer{bytes: joined}, 0, size)
}

// countCopied counts bytes that were written to a buffer towards the limits on strings and on the past.
func (s *State) countCopied(n int) {
	s.copied += int64(n)
	if s.past != nil {
		s.past.textSize += int64(n)
	}
}

// hasRoomForStrings reports whether all strings together are within their limit.
// Adding them up takes a pass over the state, so it is done only after a quarter of the limit has been written.
func (s *State) hasRoomForStrings() bool {
	if s.copied < s.room.strings/4 {
		return true
	}
	if s.bytesInBuffers() > s.room.strings {
		return false
	}
	s.copied = 0
	return true
}

// bytesInBuffers adds up the lengths of the buffers that some cell uses.
func (s *State) bytesInBuffers() int64 {
	var total int64
	seen := map[*buffer]bool{}
	for c := range s.texts.len {
		if b := *s.texts.at(c); b != nil && !seen[b] {
			seen[b] = true
			total += int64(len(b.bytes))
		}
	}
	return total
}
