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
func PositionOf(j uint64) Position { return Position{low: j} }

// Add returns the position n places on, or back if n is negative.
func (p Position) Add(n int64) Position {
	low, carry := bits.Add64(p.low, uint64(n), 0)
	sign := uint64(n >> 63) // the high word of n: all ones if it is negative
	return Position{high: p.high + sign + carry, low: low}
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
	n.Lsh(n, 64)
	n.Add(n, new(big.Int).SetUint64(p.low))
	return n.String()
}

// MarshalJSON returns p as a number.
func (p Position) MarshalJSON() ([]byte, error) { return []byte(p.String()), nil }

// In returns the index of the instruction at position p of a program's unrolled tape, and the lap of the period
// that p lies in, counting from 1. In the prefix, or if the program has no period, the lap is 0.
func (p Position) In(program model.Program) (index int, lap Position) {
	prefix := int64(program.Prefix())
	if program.Period() == 0 || p.Int64() <= prefix {
		return program.Index(p.Int64() - 1), Position{}
	}
	pastPrefix := p.Add(-prefix - 1)
	wholeLaps, inLap := pastPrefix.divide(uint64(program.Period()))
	return program.Index(prefix + int64(inLap)), wholeLaps.Add(1)
}

// divide divides p by n, by long division a word at a time.
func (p Position) divide(n uint64) (quotient Position, remainder uint64) {
	quotient.high = p.high / n
	quotient.low, remainder = bits.Div64(p.high%n, p.low, n)
	return quotient, remainder
}
