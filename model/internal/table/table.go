// Package table numbers the keys that a search finds, and says what grows when there are too many.
package table

import (
	"bytes"
	"hash/maphash"
	"unsafe"
)

// A Table numbers keys in the order in which they come. The zero value is empty.
//
// No key may be the start of another. That lets the table pad keys with zeros, and not keep their lengths.
// It compares whole keys and never only their hashes, so that "never found" is a proof.
type Table struct {
	// The slots are a hash table with linear probing. Their count is a power of 2, and some are always free.
	// A free slot is 0. Any other has a key's number plus 1 in the bits that index a slot,
	// and above those its tag: a part of its hash, which spares most comparisons with other keys.
	slots []uint32

	blocks []block // the keys, by number
	len    int
	bytes  int    // the memory of the keys, and of the slots once Seal has given them away
	slab   []byte // room for long keys
}

const (
	slotBytes   = 4
	fewestSlots = 64
)

// seed differs from run to run. It decides a key's slot, and never its number.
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

// Bytes returns the memory that the table takes, including the new slots if the next Add will make it grow.
func (t *Table) Bytes() int {
	slots := len(t.slots)
	if t.isFull() {
		slots *= 3 // the old ones, and twice as many new
	}
	return t.bytes + slotBytes*slots + cap(t.blocks)*int(unsafe.Sizeof(block{}))
}

// isFull reports whether 13 in 16 of the slots are taken.
func (t *Table) isFull() bool { return t.len >= len(t.slots)/16*13 }

// Key returns the key with a number, perhaps padded with zeros. The slice is the table's own: do not change it.
func (t *Table) Key(id int) []byte {
	return t.blocks[uint(id)/blockKeys].key(uint(id) % blockKeys)
}

// Touch prefetches the slot for a hash, by reading it. Touching many in a row lets the processor fetch them in
// parallel. The result is only for the caller to keep alive, so that the compiler keeps the read.
func (t *Table) Touch(hash uint64) uint32 {
	if len(t.slots) == 0 {
		return 0
	}
	return t.slots[hash&uint64(len(t.slots)-1)]
}

// mask returns the bits that index a slot.
func (t *Table) mask() uint32 { return uint32(len(t.slots) - 1) }

// tagOf takes a tag from the high half of a hash, since the low half has chosen the slot.
func tagOf(hash uint64, mask uint32) uint32 { return uint32(hash>>32) &^ mask }

// probe returns a key's number, or else -1 and the free slot where it belongs.
func (t *Table) probe(key []byte, hash uint64) (id int, free *uint32) {
	mask := t.mask()
	tag := tagOf(hash, mask)
	for i := uint32(hash) & mask; ; i = (i + 1) & mask {
		slot := t.slots[i]
		if slot == 0 {
			return -1, &t.slots[i]
		}
		if slot&^mask != tag {
			continue
		}
		// No key is the start of another, so only padding can follow a match.
		id := int(slot&mask) - 1
		if bytes.HasPrefix(t.Key(id), key) {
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

// Add adds a key unless it is there, and returns its number, which is Len-1 for a new key. The hash must be the key's
// [Hash], or the key may be added twice.
func (t *Table) Add(key []byte, hash uint64) (id int, added bool) {
	if t.isFull() {
		t.grow()
	}
	id, free := t.probe(key, hash)
	if id >= 0 {
		return id, false
	}
	id = t.len
	t.store(key)
	*free = tagOf(hash, t.mask()) | uint32(id+1)
	return id, true
}

// grow doubles the slots. They do not hold whole hashes, so every key is hashed again.
func (t *Table) grow() {
	t.slots = make([]uint32, max(2*len(t.slots), fewestSlots))
	mask := t.mask()

	var hashes [blockKeys]uint64
	for first := 0; first < t.len; first += blockKeys {
		batch := hashes[:min(t.len-first, blockKeys)]
		for k := range batch {
			batch[k] = Hash(t.Key(first + k))
		}
		// This is apart from the hashing, so that the processor can fetch many slots side by side.
		for k, hash := range batch {
			i := uint32(hash) & mask
			for t.slots[i] != 0 {
				i = (i + 1) & mask
			}
			t.slots[i] = tagOf(hash, mask) | uint32(first+k+1)
		}
	}
}

// Seal gives the memory of the slots to the caller, as one zeroed uint32 for each key. After that Key still works, but
// Find finds nothing, and Add must not be called.
func (t *Table) Seal() []uint32 {
	spare := t.slots[:t.len]
	t.bytes += slotBytes * len(t.slots)
	t.slots = nil
	clear(spare)
	return spare
}
