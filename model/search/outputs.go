package search

import (
	"cmp"
	"crypto/sha256"
	"slices"
	"strings"
)

// Outputs numbers what runs have printed. Each is an earlier output, its parent, and one more line. So they are
// a tree, and none is spelled out until it is needed. Output 0 is what was printed before the programs started.
type outputs struct {
	opening     string
	lines       []string       // each with its line end
	lineNumbers map[string]int // by a line without its end

	// These are by output, less 1.
	pairs pairTable // the parent and the line
	sizes pagedList // how many bytes it has after the opening

	digests []digest // by output, once they are needed
}

type digest = [sha256.Size]byte

func newOutputs(opening string) *outputs {
	return &outputs{opening: opening, lineNumbers: map[string]int{}}
}

func (o *outputs) len() int { return o.pairs.len() + 1 }

// bytes returns the memory that the outputs take, with what their ranks and digests will take.
func (o *outputs) bytes() int {
	const forRank = 3 * numberBytes
	return o.pairs.bytes() + o.sizes.bytes() + o.len()*(forRank+sha256.Size)
}

// lineNumber returns the index of a line in o.lines, and adds it if it is new. The line is given without its end.
func (o *outputs) lineNumber(line []byte) int {
	n, ok := o.lineNumbers[string(line)]
	if !ok {
		n = len(o.lines)
		o.lineNumbers[string(line)] = n
		o.lines = append(o.lines, string(line)+"\n")
	}
	return n
}

// extend returns the number of the output that is parent and one more line, and adds that output if it is new.
func (o *outputs) extend(parent int, line []byte) int {
	id, added := o.pairs.add(parent, o.lineNumber(line))
	if added {
		size := o.size(parent) - len(o.opening) + len(line) + len("\n")
		o.sizes.add(uint32(min(size, UsualBytes))) // so that it cannot overflow
	}
	return id + 1
}

// find returns the number of a text, if some run prints it.
func (o *outputs) find(text string) (output int, ok bool) {
	for line := range strings.Lines(strings.TrimPrefix(text, o.opening)) {
		n, ok := o.lineNumbers[strings.TrimSuffix(line, "\n")]
		if !ok {
			return 0, false
		}
		id, ok := o.pairs.find(output, n)
		if !ok {
			return 0, false
		}
		output = id + 1
	}
	return output, true
}

// split returns the parent and the last line of any output but 0. The parent has a lower number.
func (o *outputs) split(output int) (parent int, line string) {
	parent, n := o.pairs.at(output - 1)
	return parent, o.lines[n]
}

// size returns how many bytes an output's text has.
func (o *outputs) size(output int) int {
	if output == 0 {
		return len(o.opening)
	}
	return len(o.opening) + int(o.sizes.at(output-1))
}

// text spells an output out.
func (o *outputs) text(output int) string {
	var lines []string
	for output > 0 {
		parent, line := o.split(output)
		lines = append(lines, line)
		output = parent
	}
	slices.Reverse(lines)
	return o.opening + strings.Join(lines, "")
}

// digest returns a hash of an output's text. Equal texts have equal digests, even in two systems.
// The digest of the empty text is all zeros.
func (o *outputs) digest(output int) digest {
	if o.digests == nil {
		o.digests = o.allDigests()
	}
	return o.digests[output]
}

// allDigests computes the digest of every output, a line at a time.
// It hashes the opening line by line too, so that it does not matter where in a text the opening ends.
func (o *outputs) allDigests() []digest {
	digests := make([]digest, o.len())
	for line := range strings.Lines(o.opening) {
		digests[0] = digestWithLine(digests[0], line)
	}
	for output := 1; output < o.len(); output++ {
		parent, line := o.split(output)
		digests[output] = digestWithLine(digests[parent], line)
	}
	return digests
}

func digestWithLine(before digest, line string) digest {
	return sha256.Sum256(append(before[:], line...))
}

// ranks returns each output's place in the order of their texts.
//
// That is the order in which a walk of the tree meets them: first an output, and then its children by their
// lines, each with all its descendants. So a first child comes straight after its parent, and a later one after
// the descendants of the child before. No walk is needed for that, since a parent has a lower number than its child.
func (o *outputs) ranks() []uint32 {
	descendants := make([]uint32, o.len())
	children := make([]uint32, 0, o.len())
	for output := o.len() - 1; output > 0; output-- {
		parent, _ := o.split(output)
		descendants[parent] += descendants[output] + 1
		children = append(children, uint32(output))
	}
	slices.SortFunc(children, o.byParentAndLine)

	ranks := make([]uint32, o.len())
	lastParent := noNode
	next := uint32(0)
	for _, child := range children {
		parent, _ := o.split(int(child))
		if parent != lastParent {
			lastParent = parent
			next = ranks[parent] + 1
		}
		ranks[child] = next
		next += descendants[child] + 1
	}
	return ranks
}

func (o *outputs) byParentAndLine(a, b uint32) int {
	parentA, lineA := o.split(int(a))
	parentB, lineB := o.split(int(b))
	return cmp.Or(cmp.Compare(parentA, parentB), cmp.Compare(lineA, lineB))
}
