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
	const compile = "spin -a counter.pml && gcc -O2 -DSAFETY -DNOREDUCE -o pan pan.c"
	if out, err := exec.Command("sh", "-c", compile).CombinedOutput(); err != nil {
		b.Skipf("this needs spin and gcc: %s", out)
	}
	b.Log(regexp.MustCompile(`\d+ states, stored`).FindString(shell(".", "./pan -w24")))
	b.Run("two-cores", func(b *testing.B) {
		compareCosts(b, "krdbg check counter.kr >/dev/null", "./pan -w24 >/dev/null")
	})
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
		"a-tenth":         systemtest.Counter(2, 13),
		"philosophers-11": systemtest.Philosophers(11),
		"philosophers-12": systemtest.Philosophers(12),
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

// BenchmarkManyOutcomes is for a system whose outcomes, if all were spelled out, would take the square of its size.
func BenchmarkManyOutcomes(b *testing.B) {
	b.Chdir(b.TempDir())
	writeFile(b, "small", systemtest.Stopwatch(100_000))
	writeFile(b, "large", systemtest.Stopwatch(1_000_000))
	compareCosts(b, "krdbg check large >/dev/null", "krdbg check small >/dev/null")
}

// BenchmarkStatedMemory reports the peak of a process that runs away, against the limit that the manual states for it.
func BenchmarkStatedMemory(b *testing.B) {
	const (
		stack    = "{* smnns:s.push:1; a *}"
		list     = "{* x = new; x.+next = l; l = x; a *}"
		text     = `s = "a"; {* append s "abcdefgh"; a *}`
		outcomes = "x = 0; - done == 1 {* incr x *} || done = 1"
		mark     = "mark --result x -e 'x = 0; a || x = 0' -e "
	)
	for name, c := range map[string]struct {
		arguments string
		megabytes float64
	}{
		"check-stack":    {"check -e '" + stack + " || b'", 2048},
		"check-list":     {"check -e '" + list + " || b'", 2048},
		"check-string":   {"check -e '" + text + " || b'", 2048},
		"check-programs": {"check -e '" + strings.Repeat("a || ", 31) + "a'", 2048},
		"check-outcomes": {"check --json -e '" + outcomes + "'", 2048},
		"thread-list":    {"thread --use -e '" + list + "'", 256},
		"thread-string":  {"thread --use -e '" + text + "'", 256},
		"mark-stack":     {mark + "'x = 0; " + stack + " || b'", 128},
		"mark-outcomes":  {mark + "'" + outcomes + "'", 128},
	} {
		b.Run(name, func(b *testing.B) {
			var peak cost
			for b.Loop() {
				peak = measure(b, 1, "krdbg "+c.arguments+" >/dev/null 2>&1 || true")[0]
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(peak.seconds, "s")
			b.ReportMetric(peak.megabytes/c.megabytes, "×memory")
		})
	}
}
