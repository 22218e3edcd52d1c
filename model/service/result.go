package service

import (
	"fmt"
	"strings"
)

// A Result is what came of an action. If it met a limit, it changed nothing and has no reply.
type Result struct {
	Reply   bool
	Limit   Limit
	Failure Failure
}

// done is the result of an action that did what it should.
var done = Result{Reply: true}

// A Failure is why a molecular action replied false. The zero value is none.
type Failure struct {
	reason  reason
	operand role
	depth   uint16 // how many of the operand's fields were followed
}

// A reason is what was wrong with an operand.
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
	falseTest // nothing was wrong: a test is simply false
)

func (f Failure) failed() bool { return f.reason != noReason }

// Why puts a failure of this call in words.
func (c *Call) Why(f Failure) string {
	o := c.written[f.operand]
	culprit := o.upTo(int(f.depth))
	switch f.reason {
	case noAtom:
		return culprit + " is no atom"
	case noField:
		next := min(int(f.depth)+1, len(o.path)-1)
		return fmt.Sprintf("%s has no field %s", culprit, o.path[next])
	case fieldExists:
		return culprit + " is there already"
	case otherType:
		return "the field " + culprit + " is of another type"
	case noNumber:
		return culprit + " is no number"
	case noString:
		return culprit + " is no string"
	case belowZero:
		return culprit + " would go below 0"
	case emptyString:
		return culprit + " is empty"
	default:
		return "it is a test, but has no + or -"
	}
}

// upTo returns the operand's text, with at most so many of its fields.
func (o writtenOperand) upTo(fields int) string {
	if o.path == nil {
		return o.literal.String()
	}
	names := min(1+fields, len(o.path))
	return strings.Join(o.path[:names], ".")
}
