package grade

import "slices"

// A shortfall says how one of an answer's programs falls short of one of the model's, or returns "" if it does not. Its
// parameters are the indices of the two programs.
type shortfall func(ofAnswer, ofModel int) string

// pairUp is OK if each of the model's programs can be paired with a different one of the answer's that has no
// shortfall. An answer may list its programs in any order.
//
// This is bipartite matching by augmenting paths. A program may take another's partner, if that other can get
// a new one. If even so it gets none, then no pairing serves it and all before it, and so none serves all.
func pairUp(programs int, fallsShort shortfall) Mark {
	p := pairing{fallsShort: fallsShort, partners: slices.Repeat([]int{unpaired}, programs)}
	for ofModel := range programs {
		if !p.findPartner(ofModel, make([]bool, programs)) {
			// Any program that is left falls short, or it would have been taken.
			left := slices.Index(p.partners, unpaired)
			return Mark{Wrong, fallsShort(left, ofModel)}
		}
	}
	return Mark{Verdict: OK}
}

// A pairing is a partial one-to-one matching of an answer's programs with the model's.
type pairing struct {
	fallsShort shortfall
	partners   []int // by the answer's program: the model's, or unpaired
}

const unpaired = -1

// findPartner pairs one of the model's programs with one of the answer's that is not yet in tried, and reports whether
// it could. It may give other programs new partners.
func (p *pairing) findPartner(ofModel int, tried []bool) bool {
	for ofAnswer := range p.partners {
		if tried[ofAnswer] || p.fallsShort(ofAnswer, ofModel) != "" {
			continue
		}
		tried[ofAnswer] = true
		rival := p.partners[ofAnswer]
		if rival == unpaired || p.findPartner(rival, tried) {
			p.partners[ofAnswer] = ofModel
			return true
		}
	}
	return false
}
