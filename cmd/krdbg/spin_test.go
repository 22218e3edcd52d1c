//go:build linux

package main

import (
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"krdbg/model/systemtest"
)

// promela is systemtest.Counter(3, 5), with a statement for each action.
const promela = `byte x;
active [3] proctype p() {
  byte t, n = 5;
  do
  :: d_step { n > 0 -> n-- }; t = x; t++; x = t
  :: else -> break
  od;
  t = 0
}`

func BenchmarkCheckAgainstSPIN(b *testing.B) {
	b.Chdir(b.TempDir())
	writeFile(b, "counter.kr", systemtest.Counter(3, 5))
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
	whole := states("counter", systemtest.Counter(3, 5))
	for name, system := range map[string]string{
		"a-tenth": systemtest.Counter(2, 13), "philosophers-11": systemtest.Philosophers(11), "philosophers-12": systemtest.Philosophers(12),
	} {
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
