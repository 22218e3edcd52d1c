package notation

import "strings"

// suffixes reads the powers and repetitions of the instructions from index first on.
func (p *parser) suffixes(first int) *fault {
	var f *fault
	for f == nil && !p.stopped && p.peek() != ';' {
		p.blanks()
		start := p.pos
		switch {
		case p.peek() == '*' && afterBlanks(p.rest()[1:]) == '}':
			return nil
		case p.accept("*", "∗") || p.accept(omegas...):
			f = p.repetition(first, start)
		case strings.ContainsRune(raisedDigits, p.peek()):
			f = p.raise(first, p.raised(), start)
		case p.accept("^"), isDigit(p.peek()) && p.Content[start-1] == ')': // a copy lowers an exponent
			f = p.exponent(first, start)
		default:
			return nil
		}
	}
	return f
}

func (p *parser) exponent(first, start int) *fault {
	p.blanks()
	braced := p.accept("{")
	m := int64(-1)
	if isDigit(p.peek()) {
		var f *fault
		if m, f = p.counter(); f != nil {
			return f
		}
	} else if !p.accept(omegas...) && !p.accept("omega", `\omega`, "w", "*") {
		return &fault{start, "a `^` needs a number or omega after it", "Write (a;b)^3 for a power, or (a;b)^w for repetition."}
	}
	if braced && !p.accept("}") {
		return &fault{start, "this exponent's brace is not closed", "Add its `}`."}
	}
	if m < 0 {
		return p.repetition(first, start)
	}
	return p.raise(first, m, start)
}

func (p *parser) raise(first int, m int64, start int) *fault {
	if m == 0 {
		return &fault{start, "a power is at least 1", "Drop these instructions instead."}
	}
	p.power(first, m, start)
	return nil
}
