package search

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"strings"

	"krdbg/model/internal/table"
)

// Outputs numbers what runs have printed. Each is an earlier output and one more line, so that
// none is spelled out until it is needed. Output 0 is what was printed before the programs started.
type outputs struct {
	opening string
	lines   []string // each with its line end
	numbers map[string]int
	keys    table.Table // by output, less 1: the earlier output and the line
	sizes   list        // the same: how many bytes it has after the opening

	digests [][sha256.Size]byte // by output, once they are needed
}

// A pair is two numbers as a table's key.
type pair [8]byte

func pairOf(first, second int) *pair {
	var p pair
	binary.BigEndian.PutUint32(p[:], uint32(first))
	binary.BigEndian.PutUint32(p[4:], uint32(second))
	return &p
}

func pairAt(t *table.Table, id int) (first, second int) {
	key := t.Key(id)
	return int(binary.BigEndian.Uint32(key)), int(binary.BigEndian.Uint32(key[4:]))
}

func (o *outputs) len() int { return o.keys.Len() + 1 }

// bytes counts what ranks and digests will take, too.
func (o *outputs) bytes() int { return o.keys.Bytes() + o.sizes.bytes() + o.len()*(12+sha256.Size) }

// line returns the number of a line, which has no line end yet.
func (o *outputs) line(text []byte) int {
	n, ok := o.numbers[string(text)]
	if !ok {
		n = len(o.lines)
		o.numbers[string(text)] = n
		o.lines = append(o.lines, string(text)+"\n")
	}
	return n
}

// extend returns an output with one more line.
func (o *outputs) extend(before int, text []byte) int {
	key := pairOf(before, o.line(text))[:]
	id, added := o.keys.Add(key, table.Hash(key))
	if added {
		size := o.size(before) - len(o.opening) + len(text) + 1
		o.sizes.add(uint32(min(size, UsualBytes)))
	}
	return id + 1
}

// find returns the number of a text, if some run prints it.
func (o *outputs) find(text string) (output int, ok bool) {
	for line := range strings.Lines(strings.TrimPrefix(text, o.opening)) {
		n, ok := o.numbers[strings.TrimSuffix(line, "\n")]
		if !ok {
			return 0, false
		}
		id, ok := o.keys.Find(pairOf(output, n)[:])
		if !ok {
			return 0, false
		}
		output = id + 1
	}
	return output, true
}

// split is for any output but 0.
func (o *outputs) split(output int) (before int, line string) {
	before, n := pairAt(&o.keys, output-1)
	return before, o.lines[n]
}

func (o *outputs) size(output int) int {
	if output == 0 {
		return len(o.opening)
	}
	return len(o.opening) + int(o.sizes.at(output-1))
}

func (o *outputs) text(output int) string {
	var backwards []string
	for output > 0 {
		before, line := o.split(output)
		backwards = append(backwards, line)
		output = before
	}
	slices.Reverse(backwards)
	return o.opening + strings.Join(backwards, "")
}

// digest is the same for two outputs, even of two systems, exactly if their texts are. That of no text is all zeros.
func (o *outputs) digest(output int) [sha256.Size]byte {
	with := func(before [sha256.Size]byte, line string) [sha256.Size]byte {
		return sha256.Sum256(append(before[:], line...))
	}
	if o.digests == nil {
		o.digests = make([][sha256.Size]byte, o.len())
		for line := range strings.Lines(o.opening) {
			o.digests[0] = with(o.digests[0], line)
		}
		for n := 1; n < o.len(); n++ {
			before, line := o.split(n)
			o.digests[n] = with(o.digests[before], line)
		}
	}
	return o.digests[output]
}

// ranks returns each output's place in the order of their texts. The outputs are a tree, and that is the order in which a walk
// meets them: first an output, and then all that start with it, by their next line. An output's number is above its parent's.
func (o *outputs) ranks() []uint32 {
	sizes := make([]uint32, o.len()) // of the part of the tree that each heads, without itself
	children := make([]uint32, 0, o.len())
	for n := o.len() - 1; n > 0; n-- {
		parent, _ := o.split(n)
		sizes[parent] += sizes[n] + 1
		children = append(children, uint32(n))
	}
	slices.SortFunc(children, func(a, b uint32) int {
		parentA, lineA := o.split(int(a))
		parentB, lineB := o.split(int(b))
		return cmp.Or(cmp.Compare(parentA, parentB), cmp.Compare(lineA, lineB))
	})
	ranks := make([]uint32, o.len())
	lastParent, next := noNode, uint32(0)
	for _, n := range children {
		parent, _ := o.split(int(n))
		if parent != lastParent {
			lastParent = parent
			next = ranks[parent] + 1
		}
		ranks[n] = next
		next += sizes[n] + 1
	}
	return ranks
}
