package thread

import "krdbg/model"

// A Rule is a line of the paper's Table 2, which extracts a thread.
type Rule uint8

// The rules. The two for tests count as one.
const (
	LapRule         Rule = iota // a position past the end is the same as one a period earlier
	TerminationRule             // !, !t and !f
	BasicRule                   // a
	TestRule                    // +a and -a
	DeadlockRule                // #0
	JumpRule                    // #k+1
)

var ruleNames = [...]string{
	LapRule:         "lap",
	TerminationRule: "termination",
	BasicRule:       "basic",
	TestRule:        "test",
	DeadlockRule:    "deadlock",
	JumpRule:        "jump",
}

// String returns the rule's name, such as "lap".
func (r Rule) String() string { return ruleNames[r] }

// An Equation is one use of Table 2. It says what |J,X| is, the thread of a program X from position J on.
type Equation struct {
	J           int64 // counts from 1
	Rule        Rule
	Instruction model.Instruction // the one at J, unless this is a lap
	True, False int64             // the positions on the right side, which differ only for a test; or 0

	// Default is whether this closes a round of jumps and laps. All its positions are then D, by the default rule.
	Default bool
}

// Next returns the distinct positions on the right side, that for true first.
func (e Equation) Next() []int64 {
	switch e.Rule {
	case TerminationRule, DeadlockRule:
		return []int64{}
	case TestRule:
		return []int64{e.True, e.False}
	default:
		return []int64{e.True}
	}
}

// lastPosition returns the number of instructions that Table 2 sees in a program. It gives a finite one ;#0;\\#1.
func lastPosition(p model.Program) int64 {
	if p.Period() == 0 {
		return int64(p.Len()) + 1
	}
	return int64(p.Len())
}

// equationAt returns the equation for a position, but for its Default. A lap goes all the way back at once.
func equationAt(p model.Program, j int64) Equation {
	index := p.Index(j - 1)
	if j > lastPosition(p) {
		back := int64(index) + 1
		return Equation{J: j, Rule: LapRule, True: back, False: back}
	}

	u := p.At(index)
	e := Equation{J: j, Rule: ruleFor(u), Instruction: u}
	if u.Advance(true) > 0 {
		e.True = j + u.Advance(true)
		e.False = j + u.Advance(false)
	}
	return e
}

func ruleFor(u model.Instruction) Rule {
	switch {
	case u.IsTest():
		return TestRule
	case u.IsAction():
		return BasicRule
	case u.Op() == model.OpTermination:
		return TerminationRule
	case u.Counter() == 0:
		return DeadlockRule
	}
	return JumpRule
}
