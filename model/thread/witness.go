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
// This is Hopcroft and Karp's near-linear algorithm. It searches the pairs of states to which one
// trace leads in both threads, and joins the two sides of each pair in one class. A pair whose sides
// are in one class already is passed over, so there are fewer pairs than states. If the sides of
// every pair appear alike, the classes are a bisimulation.
//
// The witness is a shortest one, although pairs are passed over. The search is breadth first, so the
// sides of such a pair are linked by pairs that are no deeper. Whatever replies tell its sides apart
// tell the sides of one of those pairs apart too, and no later.
func Distinguish(t, u Thread) *Witness {
	// In the classes, the states of u come after those of t.
	offset := ID(t.Len())
	alike := newClasses(t.Len() + u.Len())
	alike.join(root, offset+root)

	pairs := make([]pair, 0, max(t.Len(), u.Len()))
	pairs = append(pairs, pair{left: root, right: root, parent: noParent})
	for i := 0; i < len(pairs); i++ {
		left, right := t.states[pairs[i].left], u.states[pairs[i].right]
		if left.appearance() != right.appearance() {
			return &Witness{Trace: traceTo(pairs[i], pairs, t, u), Left: left, Right: right}
		}
		if left.Kind != Postconditional {
			continue
		}
		for _, reply := range bothReplies {
			next := pair{left: left.Next(reply), right: right.Next(reply), parent: int32(i), reply: reply}
			if alike.join(next.left, offset+next.right) {
				pairs = append(pairs, next)
			}
		}
	}
	return nil
}

// A pair is two states that the same trace leads to.
type pair struct {
	left, right ID
	parent      int32 // the index of the pair before it on that trace, or noParent for the roots
	reply       bool  // that leads here from the parent
}

const noParent = -1

// traceTo returns the moves that lead from the roots of t and u to one of the pairs.
func traceTo(last pair, pairs []pair, t, u Thread) []Move {
	var moves []Move
	for at := last; at.parent != noParent; at = pairs[at.parent] {
		parent := pairs[at.parent]
		left, right := t.states[parent.left], u.states[parent.right]
		heeded := !left.IsPrefix() || !right.IsPrefix()
		moves = append(moves, Move{Action: left.Action, Reply: at.reply, Heeded: heeded})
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
