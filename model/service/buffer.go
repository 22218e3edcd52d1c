package service

// extend stores v with more after it. It copies only if another string has gone on from v's end otherwise.
func (s *State) extend(at cell, v, more Value) Result {
	start, end := v.bounds()
	added, b := more.bytes(), v.text
	size := end - start + len(added)
	switch rest := b.bytes[end:]; {
	case size > MaxString:
		return Result{Limit: StringLimit}
	case len(rest) >= len(added) && string(rest[:len(added)]) == string(added):
	case !s.roomForStrings():
		return Result{Limit: StringsLimit}
	case s.dry:
		return done
	case len(rest) == 0 && (start <= size+64 || end+len(added) <= scrapBytes): // a queue must not drag its past along for ever
		b.bytes = append(b.bytes, added...)
		s.account(len(added))
	case size <= shortString:
		return s.fill(at, s.scrap(v.bytes(), added))
	default:
		b, start = &buffer{bytes: append(append(make([]byte, 0, size), v.bytes()...), added...)}, 0
		s.account(size)
	}
	return s.fill(at, view(b, start, start+size))
}

// Short strings share buffers, since one for each would cost several times its text.
const shortString, scrapBytes = 48, 1024

// scrap returns a short string of two parts.
func (s *State) scrap(first, second []byte) Value {
	size := len(first) + len(second)
	if s.scraps == nil || len(s.scraps.bytes)+size > scrapBytes {
		s.scraps = &buffer{bytes: make([]byte, 0, scrapBytes)}
	}
	b, start := s.scraps, len(s.scraps.bytes)
	b.bytes = append(append(b.bytes, first...), second...)
	s.account(size)
	return view(b, start, start+size)
}

func (s *State) account(bytes int) {
	if s.copied += int64(bytes); s.past != nil {
		s.past.text += int64(bytes)
	}
}

// roomForStrings counts the strings in use, but only after so many bytes were written that it may matter.
func (s *State) roomForStrings() bool {
	if s.copied < s.most.strings/4 {
		return true
	}
	total, seen := 0, map[*buffer]bool{}
	for c := range s.texts.len {
		if b := *s.texts.at(c); b != nil && !seen[b] {
			total, seen[b] = total+len(b.bytes), true
		}
	}
	if int64(total) <= s.most.strings {
		s.copied = 0
	}
	return int64(total) <= s.most.strings
}
