package projection

import (
	"strconv"

	"krdbg/model"
)

// An Op is a kind of instruction of some notation.
type Op uint8

// The kinds of instruction.
const (
	Primitive Op = iota // a, +a, -a, !, !t or !f, and K_r's repeater
	Forward             // #l
	Backward            // \#l
	Absolute            // ##l
	Label               // Ll
	Goto                // ##Ll
	If                  // +a{ or -a{
	Else                // }{
	EndIf               // }
	While               // +a{* or -a{*
	Loop                // {*
	EndLoop             // *}
	Right               // /a, +/a or -/a
	Left                // \a, +\a or -\a
	JumpRight           // /#l
	Abort               // #
)

// marks are what is written for each Op, beside an instruction's action or number.
var marks = [...]string{
	Forward:   "#",
	Backward:  `\#`,
	Absolute:  "##",
	Label:     "L",
	Goto:      "##L",
	If:        "{",
	Else:      "}{",
	EndIf:     "}",
	While:     "{*",
	Loop:      "{*",
	EndLoop:   "*}",
	Right:     "/",
	Left:      `\`,
	JumpRight: "/#",
	Abort:     "#",
}

// Added is the origin of the instructions that a projection appends.
const Added = -1

// An Instruction is one of any notation.
type Instruction struct {
	Op     Op
	Origin int32             // the index of the source instruction that it came from, or Added
	Does   model.Instruction // of Primitive, If, While, Right and Left
	Number int64             // a counter or a label
}

// IsJump reports whether u is a jump by a counter or to a position.
func (u Instruction) IsJump() bool {
	return u.Op == Forward || u.Op == Backward || u.Op == Absolute || u.Op == JumpRight || u.Op == Abort
}

// Closes reports whether u is }{, } or *}.
func (u Instruction) Closes() bool { return u.Op == Else || u.Op == EndIf || u.Op == EndLoop }

// opens reports whether a block starts after u.
func (u Instruction) opens() bool {
	return u.Op == If || u.Op == Else || u.Op == While || u.Op == Loop
}

// isPlainTest reports whether u is +a or -a, with no brace.
func (u Instruction) isPlainTest() bool { return u.Op == Primitive && u.Does.IsTest() }

// numberLimit bounds counters and labels. It leaves a projection room to move the labels up.
const numberLimit = 1 << 60

// wellFormed reports whether u has the action or number that its Op needs, in a notation that has that Op.
func (u Instruction) wellFormed(n Notation) bool {
	switch u.Op {
	case Primitive:
		if u.Does.IsAction() {
			return n != C // there an action must say which way to go on
		}
		return u.Does.Op() == model.OpTermination
	case If, While:
		return u.Does.IsTest()
	case Right, Left:
		return u.Does.IsAction()
	default:
		return 0 <= u.Number && u.Number < numberLimit
	}
}

// String returns u as it is written.
func (u Instruction) String() string {
	mark := marks[u.Op]
	switch u.Op {
	case Primitive, If, While:
		return u.Does.String() + mark
	case Right, Left:
		written := u.Does.String()
		if u.Does.IsTest() {
			sign, action := written[:1], written[1:]
			return sign + mark + action
		}
		return mark + written
	case Else, EndIf, Loop, EndLoop, Abort:
		return mark
	default:
		return mark + strconv.FormatInt(u.Number, 10)
	}
}

// as returns a new instruction with this Op and this counter or label, and with u's origin.
func (u Instruction) as(op Op, number int64) Instruction {
	return Instruction{Op: op, Origin: u.Origin, Number: number}
}

// asPrimitive returns a primitive instruction with u's origin.
func (u Instruction) asPrimitive(does model.Instruction) Instruction {
	return Instruction{Op: Primitive, Origin: u.Origin, Does: does}
}

// negated returns the plain test that skips an instruction when u's block is to be entered.
func (u Instruction) negated() Instruction {
	if u.Does.Op() == model.OpPositiveTest {
		return u.asPrimitive(model.NegativeTest(u.Does.Action()))
	}
	return u.asPrimitive(model.PositiveTest(u.Does.Action()))
}
