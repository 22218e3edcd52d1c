package model

import "strconv"

// An Op is a kind of instruction.
type Op uint8

// The five primitive instructions, and the repeater.
const (
	OpJump         Op = iota // #k
	OpBasic                  // a
	OpPositiveTest           // +a
	OpNegativeTest           // -a
	OpTermination            // !, !t and !f
	OpRepeater               // \\#n
)

// An instruction is one word. The low bits are its Op, and the rest its operand:
// a counter, an action's id, or the value that a termination delivers.
const (
	opBits       = 3
	opMask       = 1<<opBits - 1
	counterLimit = 1 << (64 - opBits) // the least counter that does not fit
)

// An Instruction is a primitive instruction or a repeater. Instructions that
// are written alike are ==, and the zero value is #0.
type Instruction struct{ bits uint64 }

func instruction(op Op, operand uint64) Instruction {
	return Instruction{operand<<opBits | uint64(op)}
}

// Basic returns the basic instruction a.
func Basic(a Action) Instruction { return instruction(OpBasic, uint64(a.id)) }

// PositiveTest returns +a.
func PositiveTest(a Action) Instruction { return instruction(OpPositiveTest, uint64(a.id)) }

// NegativeTest returns -a.
func NegativeTest(a Action) Instruction { return instruction(OpNegativeTest, uint64(a.id)) }

// Termination returns the termination instruction.
func Termination() Instruction { return instruction(OpTermination, 0) }

// The operands of !t and !f.
const (
	deliversTrue = 1 + iota
	deliversFalse
)

// Delivery returns SPISA's !t or !f, which terminates and delivers a value.
func Delivery(value bool) Instruction {
	if value {
		return instruction(OpTermination, deliversTrue)
	}
	return instruction(OpTermination, deliversFalse)
}

// Delivers returns the value of !t or !f, and reports false for any other instruction.
func (u Instruction) Delivers() (value, ok bool) {
	value = u == Delivery(true)
	return value, value || u == Delivery(false)
}

// Jump returns #k. It panics unless 0 ≤ k < 2^61.
func Jump(k int64) Instruction {
	if k < 0 || k >= counterLimit {
		panic("model: jump counter out of range")
	}
	return instruction(OpJump, uint64(k))
}

// Repeater returns \\#n. It panics unless 0 < n < 2^61.
func Repeater(n int64) Instruction {
	if n <= 0 || n >= counterLimit {
		panic("model: repeat counter out of range")
	}
	return instruction(OpRepeater, uint64(n))
}

// Op returns the kind of u.
func (u Instruction) Op() Op { return Op(u.bits & opMask) }

// IsTest reports whether u is +a or -a.
func (u Instruction) IsTest() bool {
	return u.Op() == OpPositiveTest || u.Op() == OpNegativeTest
}

// IsAction reports whether u is a basic instruction or a test.
func (u Instruction) IsAction() bool { return u.Op() == OpBasic || u.IsTest() }

// Action returns the action of a basic instruction or test, and otherwise the zero Action.
func (u Instruction) Action() Action {
	if !u.IsAction() {
		return Action{}
	}
	return Action{uint32(u.bits >> opBits)}
}

// Counter returns the counter of a jump or repeater, and otherwise 0.
func (u Instruction) Counter() int64 {
	if op := u.Op(); op != OpJump && op != OpRepeater {
		return 0
	}
	return int64(u.bits >> opBits)
}

// Advance returns how many places execution moves on from u: by the paper's equations for thread extraction, executing
// u at j leads to j + u.Advance(reply). Only a test heeds the reply. It is 0 for ! and #0, where execution ends.
func (u Instruction) Advance(reply bool) int64 {
	switch u.Op() {
	case OpBasic:
		return 1
	case OpPositiveTest:
		if reply {
			return 1
		}
		return 2
	case OpNegativeTest:
		if reply {
			return 2
		}
		return 1
	case OpJump:
		return int64(u.bits >> opBits)
	default:
		return 0
	}
}

// String returns u in plain K_r.
func (u Instruction) String() string { return string(u.appendTo(nil)) }

// appendTo appends u in plain K_r.
func (u Instruction) appendTo(text []byte) []byte {
	switch u.Op() {
	case OpBasic:
		text = append(text, u.Action().String()...)
	case OpPositiveTest:
		text = append(text, '+')
		text = append(text, u.Action().String()...)
	case OpNegativeTest:
		text = append(text, '-')
		text = append(text, u.Action().String()...)
	case OpJump:
		text = append(text, '#')
		text = strconv.AppendInt(text, u.Counter(), 10)
	case OpRepeater:
		text = append(text, `\\#`...)
		text = strconv.AppendInt(text, u.Counter(), 10)
	case OpTermination:
		text = append(text, '!')
		switch u {
		case Delivery(true):
			text = append(text, 't')
		case Delivery(false):
			text = append(text, 'f')
		}
	}
	return text
}
