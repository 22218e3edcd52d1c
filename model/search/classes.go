package search

import (
	"bytes"
	"context"
	"encoding/binary"
	"math/bits"
	"slices"

	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Classes sort the final configurations by all that tells outcomes apart, but for the output.
type classes struct {
	results []service.Place
	keys    table.Table // by class; their order as bytes is that in which outcomes are listed
	of      list        // by final configuration, for as many as there was room

	first   [][]byte // by result: its value in the first class
	differs []bool   // the same: whether some other class has another
}

func (c *classes) bytes() int { return c.keys.Bytes() + c.of.bytes() + endingBytes*c.keys.Len() }

// classify stops when it has used up the spare memory.
func (s *space) classify(ctx context.Context) (*classes, error) {
	c := &classes{results: s.options.Results}
	if len(c.results) == 0 {
		for i := range s.state.Now().Roots() {
			p, _ := s.state.Now().Root(i)
			c.results = append(c.results, p)
		}
	}
	room := s.spare() - s.options.MaxBytes/64 // the rest is for the outcomes that are listed
	var key []byte
	for i := 0; i < s.finals.len && (i == 0 || c.bytes() < room); i++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		node := int(s.finals.at(i))
		v := s.visit(node)
		key = c.appendKey(key[:0], parallel.Ending(s.places(node)), v)
		class, added := c.keys.Add(key, table.Hash(key))
		c.of.add(uint32(class))
		if added && len(s.options.Results) == 0 {
			c.compare(v)
		}
	}
	return c, nil
}

// appendKey puts S before D, and then goes by the results as numbers, since that is how people expect them.
func (c *classes) appendKey(key []byte, kind thread.Kind, v service.View) []byte {
	if kind == thread.D {
		key = append(key, 1)
	} else {
		key = append(key, 0)
	}
	var atoms []int64
	for _, p := range c.results {
		x := v.Value(p)
		n := x.Int()
		if x.Kind() == service.String {
			continue
		}
		if x.Kind() == service.Atom { // its own number may depend on values that are no results
			if !slices.Contains(atoms, n) {
				atoms = append(atoms, n)
			}
			n = int64(slices.Index(atoms, n)) + 1
		}
		key = appendOrdered(key, uint64(n))
	}
	key = append(key, 0)
	key = v.AppendValues(key, c.results)
	return append(key, byte(kind))
}

// appendOrdered writes a number so that a greater one has greater bytes. They never start with 0.
func appendOrdered(key []byte, n uint64) []byte {
	var digits [8]byte
	binary.BigEndian.PutUint64(digits[:], n)
	size := (bits.Len64(n) + 7) / 8
	key = append(key, byte(size+1))
	return append(key, digits[len(digits)-size:]...)
}

// compare notes in which results a new class differs from the first.
func (c *classes) compare(v service.View) {
	var value []byte
	for i := range c.results {
		switch {
		case i == len(c.first):
			c.first = append(c.first, v.AppendValues(nil, c.results[i:i+1]))
			c.differs = append(c.differs, false)
		case !c.differs[i]:
			value = v.AppendValues(value[:0], c.results[i:i+1])
			c.differs[i] = !bytes.Equal(value, c.first[i])
		}
	}
}
