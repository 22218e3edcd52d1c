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

var marks = [...]string{
	Forward: "#", Backward: `\#`, Absolute: "##", Label: "L", Goto: "##L", If: "{", Else: "}{", EndIf: "}",
	While: "{*", Loop: "{*", EndLoop: "*}", Right: "/", Left: `\`, JumpRight: "/#", Abort: "#",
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

func (u Instruction) opens() bool { return u.Op == If || u.Op == Else || u.Op == While || u.Op == Loop }

func (u Instruction) isPlainTest() bool { return u.Op == Primitive && u.Does.IsTest() }

// String returns u as it is written.
func (u Instruction) String() string {
	switch mark := marks[u.Op]; u.Op {
	case Primitive, If, While:
		return u.Does.String() + mark
	case Right, Left:
		if written := u.Does.String(); u.Does.IsTest() {
			return written[:1] + mark + written[1:]
		}
		return mark + u.Does.String()
	case Else, EndIf, Loop, EndLoop, Abort:
		return mark
	default:
		return mark + strconv.FormatInt(u.Number, 10)
	}
}

// as returns another instruction with u's origin.
func (u Instruction) as(op Op, number int64) Instruction {
	return Instruction{Op: op, Origin: u.Origin, Number: number}
}

// doing returns a primitive instruction with u's origin.
func (u Instruction) doing(does model.Instruction) Instruction {
	return Instruction{Origin: u.Origin, Does: does}
}

// negated returns the test that skips when u's block is to be entered.
func (u Instruction) negated() Instruction {
	if u.Does.Op() == model.OpPositiveTest {
		return u.doing(model.NegativeTest(u.Does.Action()))
	}
	return u.doing(model.PositiveTest(u.Does.Action()))
}
