package table

import (
	"bytes"
	"slices"
	"unsafe"
)

// A block holds short keys side by side in one slice, each padded with zeros to the same length. Once it has a long key
// it keeps a slice for each key, in apart, since padding could then take far more than the keys.
type block struct {
	keys   []byte
	stride int                // the bytes for each key in keys
	apart  *[blockKeys][]byte // or nil
}

const (
	blockKeys    = 256 // how many a block holds
	longestShort = 256 // in bytes
)

func (b *block) key(n uint) []byte {
	if b.apart != nil {
		return b.apart[n]
	}
	return b.keys[int(n)*b.stride:][:b.stride]
}

// store copies a key to the next place. It never writes to the bytes of an earlier key,
// so another goroutine may go on reading those that it was given.
func (t *Table) store(key []byte) {
	n := t.len % blockKeys
	t.len++
	if n == 0 {
		t.blocks = append(t.blocks, block{})
	}
	b := &t.blocks[len(t.blocks)-1]

	if b.apart == nil && len(key) > longestShort {
		t.takeApart(b, n)
	}
	if b.apart != nil {
		b.apart[n] = t.keep(key)
		return
	}
	if len(key) > b.stride {
		t.widen(b, n, len(key))
	}
	copy(b.keys[n*b.stride:], key)
}

// keep returns a copy of a long key. Copies share slabs, since one by one they would lie among
// garbage of their own size, whose room the collector could then not give back.
func (t *Table) keep(key []byte) []byte {
	const (
		largestSlab = 1 << 20
		keysPerSlab = 16 // at least, so that little is lost at a slab's end
	)
	if len(key) > largestSlab/keysPerSlab {
		own := bytes.Clone(key)
		t.bytes += cap(own)
		return own
	}

	if len(key) > len(t.slab) {
		size := min(t.bytes/4, largestSlab) // a small table gets small slabs
		t.slab = make([]byte, max(size, keysPerSlab*len(key)))
		t.bytes += len(t.slab)
	}
	kept := t.slab[:len(key):len(key)]
	t.slab = t.slab[len(key):]
	copy(kept, key)
	return kept
}

// takeApart gives each of the n keys of a block a slice of its own, so that the block can take a long key.
func (t *Table) takeApart(b *block, n int) {
	apart := new([blockKeys][]byte)
	for i := range n {
		apart[i] = b.key(uint(i))
	}
	b.apart = apart
	t.bytes += int(unsafe.Sizeof(*apart))
}

// widen copies the n keys of a block to new memory, in which each key has at least stride bytes.
func (t *Table) widen(b *block, n, stride int) {
	if n > 0 {
		stride += stride / 8 // or a value that grows would have the block copied for each key
	}
	// Unlike make, Grow shows in the capacity what the allocator has really given, so that it can be counted.
	size := blockKeys * stride
	wider := slices.Grow([]byte(nil), size)[:size]
	for i := range n {
		copy(wider[i*stride:], b.key(uint(i)))
	}
	t.bytes += cap(wider) - cap(b.keys)
	b.keys = wider
	b.stride = stride
}
