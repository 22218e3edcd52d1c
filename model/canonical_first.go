package model

// shortestPeriod is axiom (1) with the greatest m. It shares p's instructions.
func (p Program) shortestPeriod() Program {
	if p.period == 0 {
		return p
	}
	// Knuth, Morris and Pratt's longest borders.
	period := p.code[p.Prefix():]
	border := make([]int32, len(period))
	for i := 1; i < len(period); i++ {
		b := border[i-1]
		for b > 0 && period[i] != period[b] {
			b = border[b-1]
		}
		if period[i] == period[b] {
			b++
		}
		border[i] = b
	}
	n := p.period - int(border[p.period-1])
	if p.period%n != 0 {
		return p
	}
	return Program{p.code[:p.Prefix()+n], n}
}

// rollBack is axiom (3), as often as it shortens the prefix. Instructions are
// compared as seen through view. It shares p's instructions.
func (p Program) rollBack(view func(Instruction) Instruction) Program {
	end := len(p.code)
	for p.period > 0 && end > p.period && view(p.code[end-1]) == view(p.code[end-1-p.period]) {
		end--
	}
	return Program{p.code[:end], p.period}
}
