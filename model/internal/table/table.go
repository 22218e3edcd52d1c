// Package table numbers the keys that a search finds, and says what grows when there are too many.
package table

import (
	"bytes"
	"hash/maphash"
	"slices"
	"unsafe"
)

// A Table numbers keys in the order in which they come. No key may be the start of another. It compares
// whole keys, so that "never found" is a proof. The zero value is empty.
type Table struct {
	// Open addressing. A slot is 0, or a key's number plus 1 under as much of its hash as there is room for.
	slots  []uint32
	blocks []block
	len    int
	bytes  int
	slab   []byte // room for long keys
}

// A block holds short keys side by side with no pointers between them, each padded with zeros to the longest.
// Once it has a long one it keeps them all apart, since padding could then take far more than the keys.
type block struct {
	keys   []byte
	stride int
	apart  *[blockKeys][]byte
}

const (
	blockKeys    = 256
	longestShort = 256
)

var seed = maphash.MakeSeed()

// Hash returns the hash of a key, with or without its padding.
func Hash(key []byte) uint64 {
	n := len(key)
	for n > 0 && key[n-1] == 0 {
		n--
	}
	return maphash.Bytes(seed, key[:n])
}

// Len returns the number of keys.
func (t *Table) Len() int { return t.len }

// Bytes returns the most memory that the table takes until one more key has been added.
func (t *Table) Bytes() int {
	slots := len(t.slots)
	if t.isFull() {
		slots *= 3 // the old ones, and twice as many new
	}
	return t.bytes + 4*slots + cap(t.blocks)*int(unsafe.Sizeof(block{}))
}

func (t *Table) isFull() bool { return t.len >= len(t.slots)/16*13 }

// Key returns a key, which zeros may follow. Do not change the slice.
func (t *Table) Key(id int) []byte {
	return t.blocks[uint(id)/blockKeys].key(uint(id) % blockKeys)
}

func (b *block) key(n uint) []byte {
	if b.apart != nil {
		return b.apart[n]
	}
	return b.keys[int(n)*b.stride:][:b.stride]
}

// Touch reads where a hash leads. Doing so for many at once lets the processor fetch them side by side.
func (t *Table) Touch(hash uint64) uint32 {
	if len(t.slots) == 0 {
		return 0
	}
	return t.slots[hash&uint64(len(t.slots)-1)]
}

// probe returns a key's number, or else -1 and its free slot.
func (t *Table) probe(key []byte, hash uint64) (id int, free *uint32) {
	mask := uint32(len(t.slots) - 1)
	tag := uint32(hash>>32) &^ mask
	for i := uint32(hash) & mask; ; i = (i + 1) & mask {
		slot := t.slots[i]
		if slot == 0 {
			return -1, &t.slots[i]
		}
		if id := int(slot&mask) - 1; slot&^mask == tag && bytes.HasPrefix(t.Key(id), key) {
			return id, nil
		}
	}
}

// Find returns the number of a key, if it is there.
func (t *Table) Find(key []byte) (id int, ok bool) {
	if len(t.slots) == 0 {
		return 0, false
	}
	id, _ = t.probe(key, Hash(key))
	return id, id >= 0
}

// Add returns the number of a key with this hash, which is Len-1 if it is new.
func (t *Table) Add(key []byte, hash uint64) (id int, added bool) {
	if t.isFull() {
		t.grow()
	}
	id, free := t.probe(key, hash)
	if id >= 0 {
		return id, false
	}
	t.store(key)
	*free = uint32(hash>>32)&^uint32(len(t.slots)-1) | uint32(t.len)
	return t.len - 1, true
}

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
	const largestSlab = 1 << 20
	if len(key) > largestSlab/16 {
		own := bytes.Clone(key)
		t.bytes += cap(own)
		return own
	}
	if len(key) > len(t.slab) {
		t.slab = make([]byte, max(min(t.bytes/4, largestSlab), 16*len(key)))
		t.bytes += len(t.slab)
	}
	kept := t.slab[:len(key):len(key)]
	t.slab = t.slab[len(key):]
	copy(kept, key)
	return kept
}

// takeApart readies a block of n keys for a long one.
func (t *Table) takeApart(b *block, n int) {
	apart := new([blockKeys][]byte)
	for i := range n {
		apart[i] = b.key(uint(i))
	}
	b.apart = apart
	t.bytes += int(unsafe.Sizeof(*apart))
}

// widen readies a block of n keys for one of some length.
func (t *Table) widen(b *block, n, stride int) {
	if n > 0 {
		stride += stride / 8 // or a value that grows would have the block copied for each key
	}
	wider := slices.Grow([]byte(nil), blockKeys*stride)[:blockKeys*stride]
	for i := range n {
		copy(wider[i*stride:], b.key(uint(i)))
	}
	t.bytes += cap(wider) - cap(b.keys)
	b.keys = wider
	b.stride = stride
}

func (t *Table) grow() {
	t.slots = make([]uint32, max(2*len(t.slots), 64))
	mask := uint32(len(t.slots) - 1)
	var hashes [blockKeys]uint64
	for first := 0; first < t.len; first += blockKeys {
		batch := hashes[:min(t.len-first, blockKeys)]
		for k := range batch {
			batch[k] = Hash(t.Key(first + k))
		}
		for k, hash := range batch { // apart from hashing, so that the fetches overlap
			i := uint32(hash) & mask
			for t.slots[i] != 0 {
				i = (i + 1) & mask
			}
			t.slots[i] = uint32(hash>>32)&^mask | uint32(first+k+1)
		}
	}
}

// Seal gives up finding and adding keys, and returns the memory that this frees, zeroed, with room for a number for each key.
func (t *Table) Seal() []uint32 {
	spare := t.slots[:t.len]
	t.bytes += 4 * len(t.slots)
	t.slots = nil
	clear(spare)
	return spare
}
