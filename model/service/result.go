package service

import (
	"fmt"
	"strings"
)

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
