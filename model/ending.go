package model

// An Ending says how execution ends: in S, or in D and why.
type Ending uint8

// The endings.
const (
	NoEnding    Ending = iota // execution goes on
	Terminated                // S, at !, !t or !f
	JumpZero                  // D, at #0
	OffEnd                    // D, past the end of a finite program
	DefaultRule               // D, since jumps come round with no action in between
	SilentCycle               // D, in a thread under use: the services answer for ever
)

// IsDeadlock reports whether e is one of the causes of D.
func (e Ending) IsDeadlock() bool { return e >= JumpZero }

var endingPhrases = [...]string{
	NoEnding:    "no ending",
	Terminated:  "termination at !",
	JumpZero:    "deadlock at #0",
	OffEnd:      "deadlock by running off the end",
	DefaultRule: "deadlock by the default rule",
	SilentCycle: "deadlock in an endless loop that only the services see",
}

// String puts e in words.
func (e Ending) String() string { return endingPhrases[e] }

// EndingAt returns how execution ends on reaching index i. The default rule
// needs more than one instruction: see [Chains].
func (p Program) EndingAt(i int) Ending {
	switch {
	case i >= len(p.code):
		return OffEnd
	case p.code[i].Op() == OpTermination:
		return Terminated
	case p.code[i] == Jump(0):
		return JumpZero
	}
	return NoEnding
}
