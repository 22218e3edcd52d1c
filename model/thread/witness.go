package thread

import (
	"slices"

	"krdbg/model"
)

// A Move is an action with the reply that it gets.
type Move struct {
	Action model.Action
	Reply  bool
	Heeded bool // whether the other reply leads elsewhere in either thread
}

// A Witness is a shortest trace after which two threads differ.
type Witness struct {
	Trace       []Move
	Left, Right State // what each does next
}

// Distinguish decides behavioural equivalence: it returns nil if t and u are
// the same possibly infinite tree.
//
// This is Hopcroft and Karp's near-linear algorithm. A pair of states is
// passed over when pairs no deeper than it link its two sides; what tells the
// sides apart then tells one of those pairs apart as soon, so searching
// breadth first still finds a shortest witness.
func Distinguish(t, u Thread) *Witness {
	classes := newClasses(t.Len() + u.Len())
	offset := ID(t.Len())
	classes.join(0, offset)
	pairs := append(make([]pair, 0, max(t.Len(), u.Len())), pair{parent: -1})
	for i := 0; i < len(pairs); i++ {
		left, right := t.states[pairs[i].left], u.states[pairs[i].right]
		if left.label() != right.label() {
			return &Witness{trace(t, u, pairs, pairs[i]), left, right}
		}
		if left.Kind != Postconditional {
			continue
		}
		for _, reply := range [...]bool{true, false} {
			if l, r := left.Next(reply), right.Next(reply); classes.join(l, offset+r) {
				pairs = append(pairs, pair{l, r, int32(i), reply})
			}
		}
	}
	return nil
}

// A pair is two states that the same trace leads to.
type pair struct {
	left, right ID
	parent      int32
	reply       bool
}

func trace(t, u Thread, pairs []pair, last pair) []Move {
	var moves []Move
	for at := last; at.parent >= 0; at = pairs[at.parent] {
		left, right := t.states[pairs[at.parent].left], u.states[pairs[at.parent].right]
		moves = append(moves, Move{left.Action, at.reply, !left.IsPrefix() || !right.IsPrefix()})
	}
	slices.Reverse(moves)
	return moves
}

// Replies returns the replies that the tests of p get along the trace. The
// program is one of the two whose threads the witness tells apart.
func (w *Witness) Replies(p model.Program) []bool {
	chains := p.Chains()
	var replies []bool
	i := 0
	for _, move := range w.Trace {
		i, _ = chains.Follow(i)
		if p.At(i).IsTest() {
			replies = append(replies, move.Reply)
		}
		i = p.Next(i, move.Reply)
	}
	return replies
}
