package model

// firstMin returns the minimal first canonical form (Definition 3). It shares p's instructions.
//
// One round is enough. Shortening the prefix only rotates the period, and
// a period is a power of a shorter one exactly if its rotations are.
func (p Program) firstMin() Program {
	asWritten := func(u Instruction) Instruction { return u }
	return p.shortestPeriod().shortestPrefix(asWritten)
}

// shortestPeriod returns p with the shortest period that axiom (1) gives. It shares p's instructions.
//
// The period's longest border gives the least n by which the period can be shifted onto itself.
// If n divides its length, the period is a power of its first n instructions. If not, it is no
// power at all: by Fine and Wilf's theorem, n divides the length of whatever it is a power of.
func (p Program) shortestPeriod() Program {
	if p.period == 0 {
		return p
	}
	n := p.period - longestBorder(p.code[p.Prefix():])
	if p.period%n != 0 {
		return p
	}
	return Program{code: p.code[:p.Prefix()+n], period: n}
}

// longestBorder returns the length of the longest sequence, other than x itself,
// with which x both starts and ends. This is Knuth, Morris and Pratt's table.
func longestBorder(x Expression) int {
	borders := make([]int32, len(x)) // borders[i] is the answer for x[:i+1]
	for i := 1; i < len(x); i++ {
		// Try the borders of x[:i], the longest first, for one that x[i] extends.
		length := borders[i-1]
		for length > 0 && x[i] != x[length] {
			length = borders[length-1]
		}
		if x[i] == x[length] {
			length++
		}
		borders[i] = length
	}
	return int(borders[len(x)-1])
}

// shortestPrefix returns p with the shortest prefix that axiom (3) gives: while the prefix
// and the period end alike, the period can start one instruction earlier.
// Two instructions are alike if they have the same key. It shares p's instructions.
func (p Program) shortestPrefix(key func(Instruction) Instruction) Program {
	if p.period == 0 {
		return p
	}
	prefix := p.Prefix()
	for prefix > 0 && key(p.code[prefix-1]) == key(p.code[prefix+p.period-1]) {
		prefix--
	}
	return Program{code: p.code[:prefix+p.period], period: p.period}
}
