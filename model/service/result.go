package service

import (
	"fmt"
	"strings"
)

// The limits on a state.
const (
	MaxString  = 16 << 20   // bytes in a string, and in the output
	MaxThings  = 10_000_000 // atoms made; fields; stack entries
	MaxStrings = 1 << 30    // bytes in all strings
	MaxHistory = 1 << 30    // bytes in a state's past
)

// A Limit is what an action would have gone past.
type Limit uint8

// The limits.
const (
	NoLimit Limit = iota
	NumberLimit
	StringLimit
	OutputLimit
	AtomLimit
	FieldLimit
	StackLimit
	StringsLimit
	HistoryLimit
)

var limits = [...]struct{ name, words string }{
	NumberLimit:  {"number", "would pass the limit of 2^63-1 on numbers"},
	StringLimit:  {"string", "would pass the limit of 16 MiB on a string"},
	OutputLimit:  {"output", "would pass the limit of 16 MiB on the output"},
	AtomLimit:    {"atoms", "would pass the limit of 10,000,000 atoms"},
	FieldLimit:   {"fields", "would pass the limit of 10,000,000 fields"},
	StackLimit:   {"stack", "would pass the limit of 10,000,000 stack entries"},
	StringsLimit: {"strings", "would pass the limit of 1 GiB on all strings together"},
	HistoryLimit: {"history", "would pass the limit of 1 GiB of history"},
}

// String returns the limit's name, such as "atoms".
func (l Limit) String() string { return limits[l].name }

// A Failure is why a molecular action replied false. The zero value is none.
type Failure struct {
	reason  reason
	operand uint8
	depth   uint16 // how many of the operand's fields were followed
}

type reason uint8

const (
	noReason reason = iota
	noAtom
	noField
	fieldExists
	otherType
	noNumber
	noString
	belowZero
	emptyString
	notSo // a test that is simply false
)

// A Result is what came of an action. If it met a limit, it changed nothing and has no reply.
type Result struct {
	Reply   bool
	Limit   Limit
	Failure Failure
}

var done = Result{Reply: true}

func (f Failure) failed() bool { return f.reason != noReason }

// Why puts a failure of this call in words.
func (c *Call) Why(f Failure) string {
	o := c.written[f.operand]
	at := strings.Join(o.path[:min(int(f.depth)+1, len(o.path))], ".")
	if o.path == nil {
		at = o.literal.String()
	}
	switch f.reason {
	case noAtom:
		return at + " is no atom"
	case noField:
		return fmt.Sprintf("%s has no field %s", at, o.path[min(int(f.depth)+1, len(o.path)-1)])
	case fieldExists:
		return at + " is there already"
	case otherType:
		return "the field " + at + " is of another type"
	case noNumber:
		return at + " is no number"
	case noString:
		return at + " is no string"
	case belowZero:
		return at + " would go below 0"
	case emptyString:
		return at + " is empty"
	default:
		return "it is a test, but has no + or -"
	}
}

// Subject returns the machine, focus or path that the call is about, as it was written.
func (c *Call) Subject() string {
	if c.machine != nil {
		return c.copy
	}
	return strings.Join(c.written[0].path, ".")
}

// Passing says which limit this call would pass, and with what.
func (c *Call) Passing(l Limit) string {
	if c.confined && l >= AtomLimit && l <= StringsLimit {
		return c.name + " would take more than its share of memory or time"
	}
	if l != NumberLimit && l != StringLimit {
		return c.name + " " + limits[l].words
	}
	return c.Subject() + " " + limits[l].words
}
