package projection

import "slices"

// Labels knows where each label stands. Of a label that occurs more than once, the leftmost counts.
type Labels struct {
	small []int32         // by label: its position, or 0
	large map[int64]int32 // the same, for labels that would make that table too long
}

// smallLabelsPerInstruction keeps the table of small labels in proportion to the program.
const smallLabelsPerInstruction = 4

// Labels finds the labels of p.
func (p Program) Labels() Labels {
	limit := smallLabelsPerInstruction * int64(len(p.code))
	tableSize := int64(0)
	for _, u := range p.code {
		if u.Op == Label && u.Number < limit {
			tableSize = max(tableSize, u.Number+1)
		}
	}

	// From the right, so that the leftmost of two is the one that stays.
	l := Labels{small: make([]int32, tableSize), large: map[int64]int32{}}
	for i, u := range slices.Backward(p.code) {
		if u.Op != Label {
			continue
		}
		if u.Number < tableSize {
			l.small[u.Number] = int32(i + 1)
		} else {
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
