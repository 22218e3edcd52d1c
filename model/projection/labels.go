package projection

import "slices"

// Labels knows where each label stands, at its leftmost if that is twice.
type Labels struct {
	small []int32 // by label: its position, or 0
	large map[int64]int32
}

// Labels finds the labels of p.
func (p Program) Labels() Labels {
	greatest := int64(-1)
	for _, u := range p.code {
		if u.Op == Label && u.Number < 4*int64(len(p.code)) {
			greatest = max(greatest, u.Number)
		}
	}
	l := Labels{make([]int32, greatest+1), map[int64]int32{}}
	for i, u := range slices.Backward(p.code) {
		if u.Op == Label && u.Number <= greatest {
			l.small[u.Number] = int32(i + 1)
		} else if u.Op == Label {
			l.large[u.Number] = int32(i + 1)
		}
	}
	return l
}

// Position returns the position of a label, counting from 1, or 0 if there is none.
func (l Labels) Position(label int64) int {
	if label < int64(len(l.small)) {
		return int(l.small[label])
	}
	return int(l.large[label])
}
