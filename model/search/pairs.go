package search

import (
	"encoding/binary"

	"krdbg/model/internal/table"
)

// A pairTable numbers pairs of numbers, in the order in which they come.
type pairTable struct{ keys table.Table }

func pairKey(first, second int) [2 * numberBytes]byte {
	var key [2 * numberBytes]byte
	binary.BigEndian.PutUint32(key[:], uint32(first))
	binary.BigEndian.PutUint32(key[numberBytes:], uint32(second))
	return key
}

func (t *pairTable) len() int { return t.keys.Len() }

func (t *pairTable) bytes() int { return t.keys.Bytes() }

// add returns the number of a pair, and whether it is new.
func (t *pairTable) add(first, second int) (id int, added bool) {
	key := pairKey(first, second)
	return t.keys.Add(key[:], table.Hash(key[:]))
}

// find returns the number of a pair, if it is there.
func (t *pairTable) find(first, second int) (id int, ok bool) {
	key := pairKey(first, second)
	return t.keys.Find(key[:])
}

// at returns a pair by its number.
func (t *pairTable) at(id int) (first, second int) {
	key := t.keys.Key(id)
	return int(binary.BigEndian.Uint32(key)), int(binary.BigEndian.Uint32(key[numberBytes:]))
}
