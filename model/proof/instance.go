package proof

import (
	"slices"

	"krdbg/model"
)

// A Role says what a part of a rule's shape stands for.
type Role uint8

// The roles.
const (
	Counter Role = iota // a jump or a repeater
	Us                  // the u's
	Vs                  // the v's, or the X of (2)
)

// A Part is a piece of one side of a rule, with the instructions that it stands for in a step.
type Part struct {
	Pattern string // such as "#k+1" or "u1;…;uk"; or "" where only the other side has a part
	Role    Role
	Span    Span // may be empty
}

// A Value is what a variable of a rule stands for.
type Value struct {
	Name string // "k", "ℓ", "m" or "n"
	Is   int64
}

// An Instance sets a step against the shape of its rule.
type Instance struct {
	From, To []Part // in the line before, and in the result; parts with the same index correspond
	Values   []Value

	// Laps is how many times over (6) or (7) is used, and 0 for any
	// other rule. The values are those of the use with the least counters.
	Laps int64
}

// Instance returns the instance that a step is, given the line before it.
func (s Step) Instance(before model.Expression) Instance {
	from := term(before[s.Matched.Start:s.Matched.End])
	to := term(s.Result[s.Made.Start:s.Made.End])

	var both sides
	if s.Backward {
		both = sidesOf(s.Rule, to, from)
		both.left, both.right = both.right, both.left
	} else {
		both = sidesOf(s.Rule, from, to)
	}
	return Instance{
		From:   partsOf(both.left, s.Matched.Start),
		To:     partsOf(both.right, s.Made.Start),
		Values: both.values,
		Laps:   both.laps,
	}
}

// sides are the two sides of a rule, in pieces.
type sides struct {
	left, right []piece
	values      []Value
	laps        int64
}

// A piece is a part that has a length, and no place yet. The zero value is one that only the other side has.
type piece struct {
	pattern string
	role    Role
	length  int
}

func counter(pattern string) piece { return piece{pattern: pattern, role: Counter, length: 1} }

func us(last string, length int) piece { return piece{"u1;…;u" + last, Us, length} }

func vs(length int) piece { return piece{"v1;…;vn", Vs, length} }

func valueOf[N int | int64](name string, is N) Value { return Value{Name: name, Is: int64(is)} }

// partsOf puts pieces one after another, from an index on.
func partsOf(pieces []piece, start int) []Part {
	parts := make([]Part, len(pieces))
	for i, p := range pieces {
		parts[i] = Part{Pattern: p.pattern, Role: p.role, Span: Span{start, start + p.length}}
		start += p.length
	}
	return parts
}

// sidesOf takes apart the instances of a rule's left side and of its right side.
func sidesOf(r Rule, left, right term) sides {
	switch r {
	case Axiom1:
		return powerSides(left, right)
	case Axiom2:
		return sides{
			left:   []piece{counter(`\\#n`), {pattern: "X", role: Vs, length: len(left) - 1}},
			right:  []piece{counter(`\\#n`), {}},
			values: []Value{valueOf("n", right.period())},
		}
	case Axiom3:
		m := len(left) - len(right)
		n := right.period() - m
		return sides{
			left:   []piece{us("m", m), vs(n), us("m", m), counter(`\\#m+n`)},
			right:  []piece{us("m", m), vs(n), {}, counter(`\\#m+n`)},
			values: []Value{valueOf("m", m), valueOf("n", n)},
		}
	case Axiom4:
		k := len(left) - 2
		both := jumpSides("#k+1", "#0", us("k", k), counter("#0"))
		both.values = []Value{valueOf("k", k)}
		return both
	case Axiom5:
		k := len(left) - 2
		both := jumpSides("#k+1+n", "#k+1", us("k", k), counter("#n"))
		both.values = []Value{valueOf("k", k), valueOf("n", left[k+1].Counter())}
		return both
	case Axiom6, Axiom7:
		return lapSides(r, left, right)
	default:
		n := left.period()
		return sides{
			left:   []piece{us("n", n), {}, counter(`\\#n`)},
			right:  []piece{us("n", n), us("n", n), counter(`\\#n`)},
			values: []Value{valueOf("n", n)},
		}
	}
}

// powerSides is sidesOf for (1). A few copies of the period stand apart, so that they can be seen to be alike.
func powerSides(left, right term) sides {
	const mostApart = 3
	n := right.period()
	m := left.period() / n
	copies := []piece{{pattern: "(u1;…;un)^m", role: Us, length: m * n}}
	if m <= mostApart {
		copies = slices.Repeat([]piece{us("n", n)}, m)
	}

	single := make([]piece, len(copies))
	single[0] = us("n", n)
	return sides{
		left:   append(copies, counter(`\\#mn`)),
		right:  append(single, counter(`\\#n`)),
		values: []Value{valueOf("m", m), valueOf("n", n)},
	}
}

// lapSides is sidesOf for (6) and (7).
func lapSides(r Rule, left, right term) sides {
	n := left.period()
	far, near := left[0].Counter(), right[0].Counter()

	var both sides
	if r == Axiom6 {
		k := n - 1
		both = jumpSides("#k+1+ℓ", "#ℓ", us("k", k), counter(`\\#k+1`))
		both.values = []Value{valueOf("k", k), valueOf("ℓ", near)}
	} else {
		k := left.prefix() - 1
		both = jumpSides("#k+1+ℓ+n", "#k+1+ℓ", us("k", k), vs(n), counter(`\\#n`))
		both.values = []Value{valueOf("k", k), valueOf("ℓ", near-int64(k)-1), valueOf("n", n)}
	}
	both.laps = (far - near) / int64(n)
	return both
}

// jumpSides returns the sides of a rule that differ only in the jump with which they start.
func jumpSides(left, right string, rest ...piece) sides {
	return sides{
		left:  slices.Concat([]piece{counter(left)}, rest),
		right: slices.Concat([]piece{counter(right)}, rest),
	}
}
