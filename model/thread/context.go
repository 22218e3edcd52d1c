package thread

import (
	"slices"

	"krdbg/model"
)

// A Context is #l;_;!^n. It enters a program at position l, and
// makes the first n positions after a finite one terminate.
type Context struct {
	Jump         int64 // l, which is at least 1
	Terminations int64 // n
}

// standIn returns a program that behaves as p does in the context. Its length does not grow with n,
// which may be as huge as a counter: a jump to one of the terminations is replaced by that termination.
func (c Context) standIn(p model.Program) model.Program {
	x := slices.Insert(p.Expression(), 0, model.Jump(c.Jump))
	if p.Period() == 0 {
		for i, u := range x {
			pastEnd := int64(i) + u.Counter() - int64(p.Len())
			if 0 < pastEnd && pastEnd <= c.Terminations {
				x[i] = model.Termination()
			}
		}

		const furthestWithoutJump = 2 // to which a test at the very end skips
		for range min(c.Terminations, furthestWithoutJump) {
			x = append(x, model.Termination())
		}
	}
	standIn, _ := model.NewProgram(x) // a repeater has no fewer instructions before it than in p
	return standIn
}

// A Separation is a context in which two programs behave differently.
type Separation struct {
	Context
	Witness *Witness  // for the two programs in that context
	Replies [2][]bool // that make each of them follow the witness there
}

// Separate decides behavioural congruence in near-linear time: it returns nil if p and q behave alike in every
// [Context]. Otherwise it returns the context with the least l that parts them, and with the least n for that l.
func Separate(p, q model.Program) *Separation {
	context, parts := partingContext(p, q)
	if !parts {
		return nil
	}
	left, right := context.standIn(p), context.standIn(q)
	w := Distinguish(extractBoth(left, right))
	return &Separation{Context: context, Witness: w, Replies: [2][]bool{w.Replies(left), w.Replies(right)}}
}
