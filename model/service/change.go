package service

import "unsafe"

// A change is a step, and what a cell held before it, in twelve bytes.
type change struct {
	stamp     uint32 // the step, under two bits that say how the value is packed
	high, low uint32
}

const (
	stepBits = 30

	packedKind    = 0 // the kind, and a number of 32 bits
	packedNumber  = 1
	packedString  = 2 // a buffer's index, and two offsets in it
	spilledString = 3 // an index

	offsetBits = 26
)

func (c change) step() int64 { return int64(c.stamp & (1<<stepBits - 1)) }

func (p *past) pack(v Value) (packing uint32, bits uint64) {
	b := v.text
	if b.index >= len(p.buffers) || p.buffers[b.index] != b {
		if len(p.buffers) == 1<<(64-2*offsetBits) {
			p.spilled = append(p.spilled, v)
			p.size += int64(unsafe.Sizeof(v))
			return spilledString, uint64(len(p.spilled) - 1)
		}
		b.index, p.buffers = len(p.buffers), append(p.buffers, b)
	}
	start, end := v.bounds() // a buffer is never much longer than two of the longest strings
	return packedString, uint64(b.index)<<(2*offsetBits) | uint64(start)<<offsetBits | uint64(end)
}

func (p *past) before(c change) Value {
	const mask = 1<<offsetBits - 1
	switch bits := uint64(c.high)<<32 | uint64(c.low); c.stamp >> stepBits {
	case packedNumber:
		return number(int64(bits))
	case packedString:
		return view(p.buffers[bits>>(2*offsetBits)], int(bits>>offsetBits&mask), int(bits&mask))
	case spilledString:
		return p.spilled[bits]
	}
	return Value{kind: Kind(c.high), n: int64(c.low)}
}
