//go:build linux

package main

import (
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// counter returns n programs that each add 1 to x, k times, by way of a copy: for krdbg, and in Promela with a statement for each action.
func counter(n, k int) (system, promela string) {
	init := "init:\n x = 0\n"
	for i := range n {
		init += fmt.Sprintf(" t%d = 0; n%[1]d = %d\n", i, k)
		system += fmt.Sprintf("program p%d:\n +decr n%[1]d {* t%[1]d = x; incr t%[1]d; x = t%[1]d *}; t%[1]d = 0\n", i)
	}
	return init + system, fmt.Sprintf(`byte x;
active [%d] proctype p() {
  byte t, n = %d;
  do
  :: d_step { n > 0 -> n-- }; t = x; t++; x = t
  :: else -> break
  od;
  t = 0
}`, n, k)
}

func philosophers(n int) (system string) {
	init := "init:\n"
	for i := range n {
		init += fmt.Sprintf(" f%d = new\n", i)
		system += fmt.Sprintf("program p%d:\n {* -f%[1]d.+held {* *}; -f%[2]d.+held {* *}; eat; f%[1]d.-held; f%[2]d.-held *}\n", i, (i+1)%n)
	}
	return init + system
}

func BenchmarkCheckAgainstSPIN(b *testing.B) {
	b.Chdir(b.TempDir())
	system, promela := counter(3, 5)
	writeFile(b, "counter.kr", system)
	writeFile(b, "counter.pml", promela)
	if out, err := exec.Command("sh", "-c", "spin -a counter.pml && gcc -O2 -DSAFETY -DNOREDUCE -o pan pan.c").CombinedOutput(); err != nil {
		b.Skipf("this needs spin and gcc: %s", out)
	}
	b.Log(regexp.MustCompile(`\d+ states, stored`).FindString(shell(".", "./pan -w24")))
	b.Run("two-cores", func(b *testing.B) { compareCosts(b, "krdbg check counter.kr >/dev/null", "./pan -w24 >/dev/null") })
	b.Run("one-core", func(b *testing.B) {
		compareCosts(b, "GOMAXPROCS=1 krdbg check counter.kr >/dev/null", "./pan -w24 >/dev/null")
	})
}

// BenchmarkCheckScales compares the cost of a configuration in other systems with that in the counter.
func BenchmarkCheckScales(b *testing.B) {
	b.Chdir(b.TempDir())
	states := func(name, system string) float64 {
		writeFile(b, name, system)
		n, _ := strconv.ParseFloat(strings.Fields(shell(".", "krdbg check "+name))[0], 64)
		return n
	}
	large, _ := counter(3, 5)
	tenth, _ := counter(2, 13)
	whole := states("counter", large)
	for name, system := range map[string]string{"a-tenth": tenth, "philosophers-11": philosophers(11), "philosophers-12": philosophers(12)} {
		b.Run(name, func(b *testing.B) {
			var c []cost
			n := states(name, system)
			for b.Loop() {
				c = measure(b, 5, "krdbg check "+name+" >/dev/null || true", "krdbg check counter >/dev/null")
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(n, "configurations")
			b.ReportMetric(c[0].seconds, "s")
			b.ReportMetric(c[0].seconds/n/(c[1].seconds/whole), "×time-each")
			b.ReportMetric(c[0].megabytes/n/(c[1].megabytes/whole), "×memory-each")
		})
	}
}
