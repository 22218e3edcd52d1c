package service

// A change records, in twelve bytes, the step at which a cell changed and what the cell held before.
type change struct {
	stamp     uint32 // the packing in the top two bits, and the step in the rest
	high, low uint32 // the value; as one uint64 it would be aligned, and take four bytes more
}

const (
	stepBits = 30
	stepMask = 1<<stepBits - 1
)

// A packing says what the 64 bits of a change's value mean.
type packing uint32

const (
	packedKind    packing = iota // the kind in the high half, and a small number in the low one
	packedNumber                 // a Number
	packedString                 // an index in past.buffers, and two offsets in that buffer
	spilledString                // an index in past.spilled
)

// A buffer is never much longer than two of the longest strings, so its offsets are short.
const (
	offsetBits  = 26
	offsetMask  = 1<<offsetBits - 1
	mostBuffers = 1 << (64 - 2*offsetBits)
)

func newChange(step uint32, how packing, bits uint64) change {
	return change{stamp: uint32(how)<<stepBits | step, high: uint32(bits >> 32), low: uint32(bits)}
}

func (c change) step() int64      { return int64(c.stamp & stepMask) }
func (c change) packing() packing { return packing(c.stamp >> stepBits) }
func (c change) bits() uint64     { return uint64(c.high)<<32 | uint64(c.low) }

// valueChange returns the change that records an old value at the present step. The value must not be a string.
func (p *past) valueChange(old Value) change {
	if old.kind == Number {
		return newChange(p.step, packedNumber, uint64(old.n))
	}
	return newChange(p.step, packedKind, uint64(old.kind)<<32|uint64(old.n))
}

// stringChange returns the change that records an old string at the present step.
// Buffers only grow, so the bytes need not be copied. A string whose buffer gets no index is added to p.spilled.
func (p *past) stringChange(old Value) change {
	if !p.keepBuffer(old.text) {
		p.spilled = append(p.spilled, old)
		p.size += spilledBytes
		return newChange(p.step, spilledString, uint64(len(p.spilled)-1))
	}
	start, end := old.bounds()
	bits := uint64(old.text.index)<<(2*offsetBits) | uint64(start)<<offsetBits | uint64(end)
	return newChange(p.step, packedString, bits)
}

// keepBuffer adds a buffer to p.buffers and sets b.index, unless the buffer is there already.
// It reports false if p.buffers is full.
func (p *past) keepBuffer(b *buffer) bool {
	if b.index < len(p.buffers) && p.buffers[b.index] == b {
		return true
	}
	if len(p.buffers) == mostBuffers {
		return false
	}
	b.index = len(p.buffers)
	p.buffers = append(p.buffers, b)
	return true
}

// oldValue returns what a cell held before a change.
func (p *past) oldValue(c change) Value {
	bits := c.bits()
	switch c.packing() {
	case packedNumber:
		return number(int64(bits))
	case packedString:
		b := p.buffers[bits>>(2*offsetBits)]
		start, end := bits>>offsetBits&offsetMask, bits&offsetMask
		return stringIn(b, int(start), int(end))
	case spilledString:
		return p.spilled[bits]
	default:
		return Value{kind: Kind(c.high), n: int64(c.low)}
	}
}
