package projection

// Partners returns the index of each brace's partner, by index. A closing brace, }{ included, has the brace that it
// closes, and any other has the brace that closes it. It returns nil if the notation has no braces.
func (p Program) Partners() []int32 {
	partners, _ := p.matchBraces() // a Program has no fault
	return partners
}

// matchBraces returns the partners of the braces, or the fault of the first brace found to have none.
func (p Program) matchBraces() ([]int32, *Fault) {
	if !p.notation.Has(If) {
		return nil, nil
	}
	partners := make([]int32, len(p.code))
	var open []int // the braces that have yet to be closed, the innermost last
	for i, u := range p.code {
		if u.Closes() {
			if len(open) == 0 {
				return nil, &Fault{Flaw: Unopened, At: i, Partner: i}
			}
			opener := open[len(open)-1]
			open = open[:len(open)-1]
			if !canClose(u.Op, p.code[opener].Op) {
				return nil, &Fault{Flaw: Crossed, At: i, Partner: opener}
			}
			partners[i] = int32(opener)
			if p.code[opener].Op != Else { // }{ is a closing brace too, and keeps the one that it closes
				partners[opener] = int32(i)
			}
		}
		if u.opens() {
			open = append(open, i)
		}
	}
	if len(open) > 0 {
		return nil, &Fault{Flaw: Unclosed, At: open[len(open)-1], Partner: len(p.code) - 1}
	}
	return partners, nil
}

// canClose reports whether a closing brace is of the kind for an opening one.
func canClose(closer, opener Op) bool {
	switch closer {
	case Else:
		return opener == If
	case EndIf:
		return opener == If || opener == Else
	default:
		return opener == While || opener == Loop
	}
}
