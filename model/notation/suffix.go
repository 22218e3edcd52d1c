package notation

// suffixes reads the powers and repetitions of the instructions from index first on.
func (p *parser) suffixes(first int) *fault {
	for !p.stopped && p.peek() != ';' {
		p.blanks()
		start := p.pos
		switch {
		case p.peek() == '*' && afterBlanks(p.rest()[1:]) == '}':
			return nil
		case p.accept("*", "∗", "ω"):
			if f := p.repetition(first, start); f != nil {
				return f
			}
		case p.accept("^"):
			if f := p.exponent(first, start); f != nil {
				return f
			}
		default:
			return nil
		}
	}
	return nil
}

func (p *parser) exponent(first, start int) *fault {
	p.blanks()
	braced := p.accept("{")
	var m int64
	if isDigit(p.peek()) {
		var f *fault
		if m, f = p.counter(); f != nil {
			return f
		}
		if m == 0 {
			return &fault{start, "a power is at least 1", "Drop these instructions instead."}
		}
	} else if !p.accept("ω", "omega", `\omega`, "w", "*") {
		return &fault{start, "a `^` needs a number or omega after it", "Write (a;b)^3 for a power, or (a;b)^w for repetition."}
	}
	if braced && !p.accept("}") {
		return &fault{start, "this exponent's brace is not closed", "Add its `}`."}
	}
	if m == 0 {
		return p.repetition(first, start)
	}
	p.power(first, m, start)
	return nil
}
