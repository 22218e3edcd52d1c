package notation

// suffixes reads the powers and repetitions of the instructions from index first on.
func (p *parser) suffixes(first int) *problem {
	var bad *problem
	for bad == nil && !p.stopped && p.peek() != ';' {
		p.skipBlanks()
		start := p.pos
		switch r := p.peek(); {
		case r == '*' && afterBlanks(p.rest()[1:]) == '}': // the end of a loop
			return nil
		case p.accept("*", "∗") || p.accept(omegas...):
			bad = p.repetition(first, start)
		case isRaisedDigit(r):
			bad = p.power(first, p.raisedNumber(), start)
		case p.accept("^"):
			bad = p.exponent(first, start)
		case isDigit(r) && p.Content[start-1] == ')': // a copy lowers an exponent, as in (a;b)2
			bad = p.exponent(first, start)
		default:
			return nil
		}
	}
	return bad
}

// exponent reads the number or the omega after a ^, which may stand in braces, and applies it to the instructions from
// index first on.
func (p *parser) exponent(first, start int) *problem {
	p.skipBlanks()
	braced := p.accept("{")

	var times int64
	isOmega := p.accept(omegas...) || p.accept("omega", `\omega`, "w", "*")
	if !isOmega {
		if !isDigit(p.peek()) {
			return problemAt(start, "a `^` needs a number or omega after it",
				"Write (a;b)^3 for a power, or (a;b)^w for repetition.")
		}
		var bad *problem
		times, bad = p.counter(MaxCounter)
		if bad != nil {
			return bad
		}
	}
	if braced && !p.accept("}") {
		return problemAt(start, "this exponent's brace is not closed", "Add its `}`.")
	}

	if isOmega {
		return p.repetition(first, start)
	}
	return p.power(first, times, start)
}
