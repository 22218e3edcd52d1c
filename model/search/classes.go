package search

import (
	"bytes"
	"context"
	"encoding/binary"
	"slices"

	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A classes groups the final configurations: two are in one class if they have the same ending and the same results,
// whatever was printed. The classes are numbered in the order of their first configurations.
type classes struct {
	results []service.Place // the values that count
	keys    table.Table     // by class; their order as bytes is that in which outcomes are listed
	ofFinal pagedList       // the class of each final configuration, for as many as there was room

	// These are by result, and are kept only if the options name no results.
	firstValues [][]byte // its value in the first class
	differs     []bool   // whether some other class has another
}

// bytes returns the memory that the classes take, with a packedOutcome for each.
func (c *classes) bytes() int {
	return c.keys.Bytes() + c.ofFinal.bytes() + packedOutcomeBytes*c.keys.Len()
}

// classify groups the final configurations into classes. It stops early if the spare memory runs out,
// but always classifies the first.
func (s *space) classify(ctx context.Context) (*classes, error) {
	c := &classes{results: s.options.Results}
	wholeState := len(c.results) == 0
	if wholeState {
		c.results = rootsOf(s.state.Now())
	}
	room := s.spare() - s.margin()/2 // the rest is for the outcomes that are listed

	var key []byte
	for i := range s.finals.len {
		if i > 0 && c.bytes() >= room {
			break
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		node := int(s.finals.at(i))
		v := s.visit(node)
		key = c.appendKey(key[:0], parallel.Ending(s.places(node)), v)
		class, added := c.keys.Add(key, table.Hash(key))
		c.ofFinal.add(uint32(class))
		if added && wholeState {
			c.markDifferences(class, v)
		}
	}
	return c, nil
}

// rootsOf returns every machine and focus of a state.
func rootsOf(v service.View) []service.Place {
	var roots []service.Place
	for i := range v.Roots() {
		root, _ := v.Root(i)
		roots = append(roots, root)
	}
	return roots
}

// appendKey appends the key of a class. Its second part, the results and the ending in full, tells classes apart.
// Its first part follows from the second, and only gives the order that people expect: S before D, and then by
// the results as numbers.
func (c *classes) appendKey(key []byte, kind thread.Kind, v service.View) []byte {
	if kind == thread.D {
		key = append(key, 1)
	} else {
		key = append(key, 0)
	}
	key = c.appendNumbers(key, v)
	key = append(key, 0) // no number starts with this

	key = v.AppendValues(key, c.results)
	return append(key, byte(kind))
}

// appendNumbers appends a number for each result that is not a string.
func (c *classes) appendNumbers(key []byte, v service.View) []byte {
	var atoms []int64
	for _, result := range c.results {
		value := v.Value(result)
		if value.Kind() == service.String {
			continue
		}
		n := value.Int()
		if value.Kind() == service.Atom {
			// An atom's own number may depend on values that are no results. So they are numbered afresh, from 1.
			if !slices.Contains(atoms, n) {
				atoms = append(atoms, n)
			}
			n = int64(slices.Index(atoms, n)) + 1
		}
		key = appendOrdered(key, uint64(n))
	}
	return key
}

// appendOrdered writes a number so that a greater one has greater bytes: its size plus 1, and then its digits.
func appendOrdered(key []byte, n uint64) []byte {
	var digits [8]byte
	binary.BigEndian.PutUint64(digits[:], n)
	size := bytesFor(n)
	key = append(key, byte(size+1))
	return append(key, digits[len(digits)-size:]...)
}

// markDifferences sets c.differs where a new class's results differ from class 0's, which it saves when given class 0.
func (c *classes) markDifferences(class int, v service.View) {
	if class == 0 {
		for i := range c.results {
			c.firstValues = append(c.firstValues, c.appendResult(nil, i, v))
		}
		c.differs = make([]bool, len(c.results))
		return
	}
	var value []byte
	for i := range c.results {
		if !c.differs[i] {
			value = c.appendResult(value[:0], i, v)
			c.differs[i] = !bytes.Equal(value, c.firstValues[i])
		}
	}
}

// appendResult appends the value of one result, in a form that can be compared between states.
func (c *classes) appendResult(value []byte, i int, v service.View) []byte {
	return v.AppendValues(value, c.results[i:i+1])
}
