package projection

// Partners returns, for each closing brace, the index of the brace that it
// closes, and for each other brace that of the one that closes it.
func (p Program) Partners() []int32 {
	partners, _ := p.match() // a Program has no fault
	return partners
}

func (p Program) match() ([]int32, *Fault) {
	if !p.notation.Has(If) {
		return nil, nil
	}
	partners := make([]int32, len(p.code))
	var open []int
	for i, u := range p.code {
		if u.Closes() {
			if len(open) == 0 {
				return nil, &Fault{Unopened, i, i}
			}
			head := open[len(open)-1]
			opener := p.code[head].Op
			if (u.Op == EndLoop) != (opener == While || opener == Loop) || u.Op == Else && opener == Else {
				return nil, &Fault{Crossed, i, head}
			}
			if open, partners[i] = open[:len(open)-1], int32(head); opener != Else {
				partners[head] = int32(i)
			}
		}
		if u.opens() {
			open = append(open, i)
		}
	}
	if len(open) > 0 {
		return nil, &Fault{Unclosed, open[len(open)-1], len(p.code) - 1}
	}
	return partners, nil
}
