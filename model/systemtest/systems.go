// Package systemtest writes the systems that tests and benchmarks share.
package systemtest

import (
	"fmt"
	"strings"
)

// Counter returns a system in which n programs each add 1 to x, k times, by way of a copy.
func Counter(n, k int) string {
	var text strings.Builder
	text.WriteString("init:\n x = 0\n")
	for i := range n {
		fmt.Fprintf(&text, " t%d = 0; n%[1]d = %d\n", i, k)
	}
	for i := range n {
		fmt.Fprintf(&text, "program p%d:\n", i)
		fmt.Fprintf(&text, " +decr n%[1]d {* t%[1]d = x; incr t%[1]d; x = t%[1]d *}; t%[1]d = 0\n", i)
	}
	return text.String()
}

// Philosophers returns a system of n dining philosophers, with their forks as atoms.
func Philosophers(n int) string {
	var text strings.Builder
	text.WriteString("init:\n")
	for i := range n {
		fmt.Fprintf(&text, " f%d = new\n", i)
	}
	for i := range n {
		left, right := i, (i+1)%n
		fmt.Fprintf(&text, "program p%d:\n", i)
		fmt.Fprintf(&text, " {* -f%[1]d.+held {* *}; -f%[2]d.+held {* *}; eat; f%[1]d.-held; f%[2]d.-held *}\n",
			left, right)
	}
	return text.String()
}

// Stopwatch returns a system in which one program counts up to n until
// the other stops it, so that outcomes grow as configurations do.
func Stopwatch(n int) string {
	const format = `init:
 x = 0; done = 0; n = %d
program counting:
 -done == 1 {* -decr n { ! }; incr x *}
program stopping:
 done = 1
`
	return fmt.Sprintf(format, n)
}
