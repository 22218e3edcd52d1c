// Package table numbers the keys that a search finds, and says what grows when there are too many.
package table

import (
	"bytes"
	"hash/maphash"
	"math/bits"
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
}

// A block holds keys side by side with no pointers between them, each padded with zeros to the longest.
type block struct {
	keys   []byte
	stride int
}

const blockKeys = 256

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

// Bytes returns the memory that the table takes.
func (t *Table) Bytes() int {
	return t.bytes + 4*len(t.slots) + len(t.blocks)*int(unsafe.Sizeof(block{}))
}

// Key returns a key, which zeros may follow. Do not change the slice.
func (t *Table) Key(id int) []byte {
	b := &t.blocks[id/blockKeys]
	return b.keys[id%blockKeys*b.stride:][:b.stride]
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
	if t.len >= len(t.slots)/16*13 {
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
	if t.len++; n == 0 {
		t.blocks = append(t.blocks, block{})
	}
	b := &t.blocks[len(t.blocks)-1]
	if stride := max(b.stride, len(key)); stride > b.stride || (n+1)*stride > cap(b.keys) {
		if stride > b.stride && n > 0 {
			stride += stride / 8 // or a value that grows would have the block copied for each key
		}
		room := blockKeys
		if stride > 256 {
			room = min(1<<bits.Len(uint(n)), blockKeys)
		}
		wider := make([]byte, room*stride)
		for i := range n {
			copy(wider[i*stride:], b.keys[i*b.stride:][:b.stride])
		}
		t.bytes += len(wider) - len(b.keys)
		*b = block{wider, stride}
	}
	copy(b.keys[n*b.stride:], key)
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
	t.slots = nil
	clear(spare)
	return spare
}
