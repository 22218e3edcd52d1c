package systemtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// What random systems are made of. An entry that is listed twice is chosen twice as often.
var (
	actions = []string{
		"x = 0", "x = 1", "x = y", "y = x", "y = 300",
		"critical", "critical", "Console.println(a)", "Console.println(b)",
		"m.+held", "m.-held", "m = new", "k = m", "m = k", "m.+next = k",
		`s = "ab"`, "delfirst s", "smbr.set(true)", "smnns.pop", "aux:1.com",
		"L1", "!", "##L1",
	}
	tests = []string{"+x == 1", "-y == 0", "+ask", "-m.+held", "+m == k", "+decr x", "+aux:1.get", "+smnns.topEq(2)"}
)

func pick(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

// RandomSystem returns two or three small programs with few configurations, and every kind of value.
func RandomSystem(r *rand.Rand) string {
	programs := 2
	if r.IntN(4) == 3 {
		programs = 3
	}
	var text strings.Builder
	text.WriteString("// krdbg: --notation pglecw --state smnns=1,2\ninit:\n x = 0; y = 0; m = new; k = m\n")
	for i := range programs {
		fmt.Fprintf(&text, "program p%d:\n %s\n", i, randomBlock(r, 0))
	}
	return text.String()
}

// randomBlock returns one to three statements, for a block that is nested in depth others.
func randomBlock(r *rand.Rand, depth int) string {
	statements := make([]string, 1+r.IntN(3))
	for i := range statements {
		statements[i] = randomStatement(r, depth)
	}
	return strings.Join(statements, "; ")
}

// randomStatement returns an action, a wait, a loop or a conditional.
func randomStatement(r *rand.Rand, depth int) string {
	const deepest = 2
	test := pick(r, tests...)
	form := r.IntN(1 + 5*(deepest-depth))
	switch {
	case depth == deepest || form > 3:
		return pick(r, actions...)
	case form == 0:
		return test + " {* *}"
	case form == 1:
		return test + " {* " + randomBlock(r, depth+1) + " *}"
	default:
		return test + " { " + randomBlock(r, depth+1) + " }"
	}
}

// RandomLock returns a system of two attempts at a lock, as students write them: wait loops whose
// bodies may perform actions.
func RandomLock(r *rand.Rand) string {
	var text strings.Builder
	text.WriteString("// krdbg: --notation pglecw\ninit:\n x = 0; y = 0\n")
	fmt.Fprintf(&text, "program x:\n %s\n", randomAttempt(r, "x", "y"))
	fmt.Fprintf(&text, "program y:\n %s\n", randomAttempt(r, "y", "x"))
	return text.String()
}

// randomAttempt returns a program that raises its own flag, and waits on the other's.
func randomAttempt(r *rand.Rand, own, other string) string {
	raise := own + " = 1"
	lower := own + " = 0"

	body := pick(r, "", "skip", "Console.println(a)", "+ask { pause }", lower+"; pause; "+raise)
	wait := "+" + other + " == " + pick(r, "1", "1", "0") + " {* " + body + " *}"
	before := pick(r, "", "rest; ", "+idle {* *}; ")
	after := pick(r, "; "+lower, "; "+lower, "")

	round := before + raise + "; " + wait + "; critical" + after
	return pick(r, round, round, "{* "+round+" *}", round+"; {* rest *}")
}
