// Package systemtest writes the systems that tests and benchmarks share.
package systemtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Counter returns a system in which n programs each add 1 to x, k times, by way of a copy.
func Counter(n, k int) string {
	init, programs := "init:\n x = 0\n", ""
	for i := range n {
		init += fmt.Sprintf(" t%d = 0; n%[1]d = %d\n", i, k)
		programs += fmt.Sprintf("program p%d:\n +decr n%[1]d {* t%[1]d = x; incr t%[1]d; x = t%[1]d *}; t%[1]d = 0\n", i)
	}
	return init + programs
}

// Philosophers returns n of them, with their forks as atoms.
func Philosophers(n int) string {
	init, programs := "init:\n", ""
	for i := range n {
		init += fmt.Sprintf(" f%d = new\n", i)
		programs += fmt.Sprintf("program p%d:\n {* -f%[1]d.+held {* *}; -f%[2]d.+held {* *}; eat; f%[1]d.-held; f%[2]d.-held *}\n", i, (i+1)%n)
	}
	return init + programs
}

// RandomSystem returns two or three small programs with few configurations, and every kind of value.
func RandomSystem(r *rand.Rand) string {
	actions := strings.Split(`x = 0|x = 1|x = y|y = x|y = 300|critical|critical|Console.println(a)|Console.println(b)|m.+held|m.-held|m = new|k = m|m = k|m.+next = k|`+
		`s = "ab"|delfirst s|smbr.set(true)|smnns.pop|aux:1.com|L1|!|##L1`, "|")
	tests := strings.Split(`+x == 1|-y == 0|+ask|-m.+held|+m == k|+decr x|+aux:1.get|+smnns.topEq(2)`, "|")
	var block func(depth int) string
	block = func(depth int) string {
		parts := make([]string, 1+r.IntN(3))
		for i := range parts {
			switch test, n := tests[r.IntN(len(tests))], r.IntN(10-5*depth+1); {
			case depth == 2 || n > 3:
				parts[i] = actions[r.IntN(len(actions))]
			case n == 0:
				parts[i] = test + " {* *}"
			case n == 1:
				parts[i] = test + " {* " + block(depth+1) + " *}"
			default:
				parts[i] = test + " { " + block(depth+1) + " }"
			}
		}
		return strings.Join(parts, "; ")
	}
	var text strings.Builder
	text.WriteString("// krdbg: --notation pglecw --state smnns=1,2\ninit:\n x = 0; y = 0; m = new; k = m\n")
	for i := range 2 + r.IntN(4)/3 {
		fmt.Fprintf(&text, "program p%d:\n %s\n", i, block(0))
	}
	return text.String()
}

// RandomLock returns two attempts at a lock, as students write them: wait loops with bodies that can be seen.
func RandomLock(r *rand.Rand) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var text strings.Builder
	text.WriteString("// krdbg: --notation pglecw\ninit:\n x = 0; y = 0\n")
	for _, names := range [][2]string{{"x", "y"}, {"y", "x"}} {
		own, other := names[0], names[1]
		body := pick("", "skip", "Console.println(a)", "+ask { pause }", own+" = 0; pause; "+own+" = 1")
		entry := own + " = 1; +" + other + " == " + pick("1", "1", "0") + " {* " + body + " *}"
		round := pick("", "rest; ", "+idle {* *}; ") + entry + "; critical" + pick("; "+own+" = 0", "; "+own+" = 0", "")
		fmt.Fprintf(&text, "program %s:\n %s\n", own, pick(round, round, "{* "+round+" *}", round+"; {* rest *}"))
	}
	return text.String()
}

// Stopwatch returns a system in which one program counts up to n until the other stops it, so that outcomes grow as configurations do.
func Stopwatch(n int) string {
	return fmt.Sprintf("init:\n x = 0; done = 0; n = %d\nprogram counting:\n -done == 1 {* -decr n { ! }; incr x *}\nprogram stopping:\n done = 1\n", n)
}
