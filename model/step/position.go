package step

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"krdbg/model"
)

// A Position is a place j on the unrolled tape, counting from 1. It has 128
// bits, since 20 million jumps of 10^12 would wrap 64.
type Position struct{ high, low uint64 }

// PositionOf returns position j.
func PositionOf(j uint64) Position { return Position{0, j} }

// Add returns the position n places on, or back if n is negative.
func (p Position) Add(n int64) Position {
	low, carry := bits.Add64(p.low, uint64(n), 0)
	return Position{p.high + uint64(n>>63) + carry, low}
}

// Compare orders positions as [cmp.Compare] does.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.high, q.high), cmp.Compare(p.low, q.low))
}

// Int64 returns p, or the greatest int64 if p is greater.
func (p Position) Int64() int64 {
	if p.high > 0 || p.low > math.MaxInt64 {
		return math.MaxInt64
	}
	return int64(p.low)
}

// String returns p in decimal.
func (p Position) String() string {
	if p.high == 0 {
		return strconv.FormatUint(p.low, 10)
	}
	n := new(big.Int).SetUint64(p.high)
	return n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(p.low)).String()
}

// MarshalJSON returns p as a number.
func (p Position) MarshalJSON() ([]byte, error) { return []byte(p.String()), nil }

// In returns the index of the instruction that the tape of a program shows at
// p, and in which lap of the period, counting from 1. Outside the period the lap is 0.
func (p Position) In(program model.Program) (index int, lap Position) {
	prefix, n := int64(program.Prefix()), uint64(program.Period())
	if n == 0 || p.Int64() <= prefix {
		return program.Index(p.Int64() - 1), Position{}
	}
	p = p.Add(-prefix - 1)
	low, rest := bits.Div64(p.high%n, p.low, n)
	return program.Index(prefix + int64(rest)), Position{p.high / n, low}.Add(1)
}
