//go:build linux

package main

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

const factorial = "f = 1; - n == 0 {* g = f; i = n; decr i; + decr i {* incr f g *}; decr n *}"

// writeAnswers fills a folder with factorials, of which every third is wrong.
func writeAnswers(b *testing.B, folder string, n int) {
	if err := os.Mkdir(folder, 0o755); err != nil {
		b.Fatal(err)
	}
	for i := range n {
		answer := strings.ReplaceAll(factorial, "g", fmt.Sprint("helper", i))
		if i%3 == 0 {
			answer += "; + f == 720 { incr f }"
		}
		writeFile(b, fmt.Sprintf("%s/%05d.kr", folder, i), fmt.Sprintf("Student %07d\n%s\n", i, answer))
	}
}

func BenchmarkMark(b *testing.B) {
	b.Chdir(b.TempDir())
	writeFile(b, "model.kr", "// krdbg: --for n=0..12 --result f\n"+factorial)
	marking := func(folder string) string {
		return fmt.Sprintf("krdbg mark model.kr %[1]s > %[1]s.txt; [ $? = 1 ]", folder)
	}
	for _, n := range []int{60, 100, 1000} {
		writeAnswers(b, fmt.Sprint(n), n)
	}
	b.Run("two-cores", func(b *testing.B) {
		compareCosts(b, "GOMAXPROCS=2 "+marking("1000"), "GOMAXPROCS=1 "+marking("1000"))
	})
	b.Run("ten-times", func(b *testing.B) { compareCosts(b, marking("1000"), marking("100")) })
	zipFolder(b, "1000")
	b.Run("zip", func(b *testing.B) { compareCosts(b, marking("1000.zip"), marking("1000")) })
	b.Run("runaways", func(b *testing.B) {
		writeAnswers(b, "wild", 60)
		runaways := []string{
			"{* incr n *}",
			"{* smnns:s.push:1 *}",
			"{* x = new; x.+next = l; l = x *}",
			"{* incr n; Console.println(a long line, over and over) *}",
			`s = "ab"; i = 19; +decr i {* append s s *}; ` +
				`{* x = new; str n x.s; x.+s:str; str n x.s; incr n; append x.s s; x.+next = l; l = x *}`,
		}
		for i := range 10 {
			writeFile(b, fmt.Sprintf("wild/%05d.kr", i), runaways[i%len(runaways)])
		}
		compareCosts(b, marking("wild"), marking("60"))
		const verdicts = "sed -n 11,60p %s.txt | tr -s ' ' | cut -d / -f 2-"
		undecided := shell(".", "grep -c 'kr *undecided' wild.txt")
		wild, tame := shell(".", fmt.Sprintf(verdicts, "wild")), shell(".", fmt.Sprintf(verdicts, "60"))
		if undecided != "10\n" || wild != tame {
			b.Errorf("the runaways have changed a verdict, or %s are undecided", undecided)
		}
	})
}

// BenchmarkManyInputs compares two programs of 100 steps on a million inputs with one run of all those steps,
// and with a thousand inputs.
func BenchmarkManyInputs(b *testing.B) {
	const counting = "'i = %d; +decr i {* incr x *}'"
	each := func(n int) string {
		program := fmt.Sprintf(counting, 24)
		return fmt.Sprintf("krdbg equiv -e %s -e %[1]s --for x=1..%d --result x > /dev/null", program, n)
	}
	oneRun := fmt.Sprintf("krdbg run -e "+counting+" --state x=1 --max-steps 300000000 > /dev/null", 49_999_999)
	var c []cost
	for b.Loop() {
		c = measure(b, 1, each(1_000_000), oneRun, each(1000))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(c[0].seconds/c[1].seconds, "×time")
	b.ReportMetric(c[0].megabytes/c[2].megabytes, "×memory")
}
