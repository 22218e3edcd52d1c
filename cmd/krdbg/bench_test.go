//go:build linux

package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"krdbg/model"
	"krdbg/model/thread"
)

// A cost is a whole process's time and peak memory; for several, the most memory that one takes.
type cost struct{ seconds, megabytes float64 }

// measure runs shell commands in turn, several times, and returns their median costs.
func measure(b *testing.B, rounds int, commands ...string) []cost {
	// GNU time stands between, since a child's peak would count this process's memory as well.
	if _, err := exec.LookPath("time"); err != nil {
		b.Skip("this needs GNU time")
	}
	seconds, megabytes := make([][]float64, len(commands)), make([][]float64, len(commands))
	for range rounds {
		for i, command := range commands {
			start := time.Now()
			out, err := exec.Command("time", "-f", "%M", "sh", "-c", command).CombinedOutput()
			seconds[i] = append(seconds[i], time.Since(start).Seconds())
			kilobytes, unreadable := strconv.ParseFloat(strings.TrimSpace(string(out)), 64)
			if err != nil || unreadable != nil {
				b.Fatalf("%s: %v: %s", command, err, out)
			}
			megabytes[i] = append(megabytes[i], kilobytes/1024)
		}
	}
	costs := make([]cost, len(commands))
	for i := range costs {
		slices.Sort(seconds[i])
		slices.Sort(megabytes[i])
		costs[i] = cost{seconds[i][rounds/2], megabytes[i][rounds/2]}
	}
	return costs
}

// compareCosts reports a command's cost, and its ratio to a yardstick's.
func compareCosts(b *testing.B, command, yardstick string) {
	var c []cost
	for b.Loop() {
		c = measure(b, 5, command, yardstick)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(c[0].seconds, "s")
	b.ReportMetric(c[0].megabytes, "MiB")
	b.ReportMetric(c[0].seconds/c[1].seconds, "×time")
	b.ReportMetric(c[0].megabytes/c[1].megabytes, "×memory")
}

// randomStates returns n states with four actions. A random tree makes all reachable; the other branches go anywhere.
func randomStates(r *rand.Rand, n int) []thread.State {
	states := make([]thread.State, n)
	var free []*thread.ID
	for i := range states {
		states[i] = thread.State{
			Kind:   thread.Postconditional,
			Action: model.NewAction(string(rune('a' + r.IntN(4)))),
			True:   thread.ID(r.IntN(n)),
			False:  thread.ID(r.IntN(n)),
		}
		if i > 0 {
			k := r.IntN(len(free))
			*free[k] = thread.ID(i)
			last := len(free) - 1
			free[k] = free[last]
			free = free[:last]
		}
		free = append(free, &states[i].True, &states[i].False)
	}
	return states
}

// writeShuffled writes a thread, renumbered at random, as name.kr and as the acceptor name.txt.
func writeShuffled(b *testing.B, r *rand.Rand, name string, states []thread.State) {
	place := r.Perm(len(states))
	place[slices.Index(place, 0)], place[0] = place[0], 0
	shuffled := make([]thread.State, len(states))
	for i, s := range states {
		s.True, s.False = thread.ID(place[s.True]), thread.ID(place[s.False])
		shuffled[place[i]] = s
	}
	t, err := thread.New(shuffled)
	if err != nil {
		b.Fatal(err)
	}
	var acceptor strings.Builder
	for i, s := range shuffled {
		label := 2*int(s.String()[0]-'a') + 1 // for true; the next is for false
		fmt.Fprintf(&acceptor, "%d %d %d\n%[1]d %[4]d %d\n%[1]d\n", i, s.True, label, s.False, label+1)
	}
	writeFile(b, name+".kr", t.Program().String())
	writeFile(b, name+".txt", acceptor.String())
}

// BenchmarkOpenFst compares minimising and deciding equivalence with OpenFst's tools, on a million states.
func BenchmarkOpenFst(b *testing.B) {
	if _, err := exec.LookPath("fstcompile"); err != nil {
		b.Skip("this needs OpenFst's tools")
	}
	b.Chdir(b.TempDir())
	r := rand.New(rand.NewPCG(1, 2))
	states := randomStates(r, 1_000_000)
	writeShuffled(b, r, "a", states)
	writeShuffled(b, r, "b", states)
	b.Run("minimal", func(b *testing.B) {
		compareCosts(b, "krdbg thread --minimal --format linear a.kr >ours",
			"fstcompile --acceptor a.txt | fstminimize | fstprint --acceptor >theirs")
		// OpenFst prints two arcs and a final weight for each state.
		ours, theirs := shell(".", "wc -l <ours"), shell(".", "echo $(($(wc -l <theirs) / 3))")
		if ours != theirs {
			b.Fatalf("krdbg finds %s states, and OpenFst %s", ours, theirs)
		}
		found, _ := strconv.ParseFloat(strings.TrimSpace(ours), 64)
		b.ReportMetric(found, "states")
	})
	b.Run("equiv", func(b *testing.B) {
		compareCosts(b, "krdbg equiv a.kr b.kr >ours",
			"fstcompile --acceptor a.txt a.fst && fstcompile --acceptor b.txt b.fst && fstequivalent a.fst b.fst")
	})
}

// shapes give, for about n instructions, a hard program and one that behaves alike but is not written alike.
var shapes = []struct {
	name string
	pair func(n int) (string, string)
}{
	{"jump-chain", func(n int) (string, string) {
		return strings.Repeat("#1;", n) + "a;!", strings.Repeat("#2;#1;", n/2) + "a;!"
	}},
	{"rolling-prefix", func(n int) (string, string) {
		return strings.Repeat("a;#3;", n/2) + `a;#1;\\#2`, strings.Repeat("a;#1;", n/2) + `\\#2`
	}},
	{"almost-periodic", func(n int) (string, string) {
		text := strings.Repeat("a;b;", n/2) + fmt.Sprintf(`a;\\#%d`, n+1)
		return text, "#1;" + text
	}},
	{"line-of-actions", func(n int) (string, string) {
		return strings.Repeat("a;", n) + "!", "#1;" + strings.Repeat("a;", n) + "!"
	}},
	{"coprime-cycles", func(n int) (string, string) {
		cycle := func(n int) string { return fmt.Sprintf(`%s#1;\\#%d`, strings.Repeat("a;", n), n+1) }
		return cycle(n), cycle(n + 1)
	}},
}

// BenchmarkScaling compares each command on some instructions with the same on a tenth of them.
func BenchmarkScaling(b *testing.B) {
	b.Chdir(b.TempDir())
	commands := []struct{ name, line string }{
		{"canon", "canon %s.kr"},
		{"thread", "thread --minimal %s.kr"},
		{"working", "thread --explain %s.kr"},
		{"equiv", "equiv %s.kr %[1]s2.kr"},
		{"bc", "equiv --relation bc %s.kr %[1]s2.kr" + mayBeNo},
		{"check", "check %s.kr"},
	}
	for _, n := range []int{1_000_000, 9_000_000} {
		for _, shape := range shapes {
			for size, n := range map[string]int{"large": n, "small": n / 10} {
				first, second := shape.pair(n)
				writeFile(b, size+".kr", first)
				writeFile(b, size+"2.kr", second)
			}
			for _, command := range commands {
				b.Run(fmt.Sprintf("%d/%s/%s", n, shape.name, command.name), func(b *testing.B) {
					line := "krdbg >/dev/null " + command.line
					compareCosts(b, fmt.Sprintf(line, "large"), fmt.Sprintf(line, "small"))
				})
			}
		}
	}
}

// mayBeNo lets a command before it end with the exit status for no.
const mayBeNo = " || test $? = 1"

// BenchmarkContexts compares deciding behavioural congruence with plain equiv, on a million instructions.
func BenchmarkContexts(b *testing.B) {
	b.Chdir(b.TempDir())
	const n = 1_000_000
	run := func(name, first, second string) {
		writeFile(b, "a.kr", first)
		writeFile(b, "b.kr", second)
		b.Run(name, func(b *testing.B) {
			const plain = "krdbg >/dev/null equiv a.kr b.kr"
			compareCosts(b, plain+" --relation bc"+mayBeNo, plain+mayBeNo)
		})
	}
	for _, shape := range shapes {
		first, second := shape.pair(n)
		run(shape.name, first, second)
	}
	actions := strings.Repeat("a;", n)
	run("coprime-tests", actions+`+a;\\#1000001`, "-a;"+actions+`a;\\#1000002`)
	run("parting-at-the-end", actions+"a", actions+"+a")
	run("huge-jump", actions+"#1000000000000", actions+"#999999999999")
}

// BenchmarkHugeJump compares the working and the context of a program with a huge jump with those for a short one.
func BenchmarkHugeJump(b *testing.B) {
	for name, command := range map[string]string{
		"working": `thread --explain -e 'a;#%d;b;\\#3'`,
		"bc":      `equiv --relation bc -e 'a;#0' -e 'a;#%d'` + mayBeNo,
	} {
		b.Run(name, func(b *testing.B) {
			line := "krdbg >/dev/null " + command
			compareCosts(b, fmt.Sprintf(line, 1_000_000_000_000), fmt.Sprintf(line, 4))
		})
	}
}

// BenchmarkFarJumps compares the working of a program whose jumps all go far past its end with a tenth of that.
func BenchmarkFarJumps(b *testing.B) {
	b.Chdir(b.TempDir())
	for size, n := range map[string]int{"large": 1_000_000, "small": 100_000} {
		var text strings.Builder
		for i := range n / 2 {
			fmt.Fprintf(&text, "+a;#%d;", 999_000_000_000+i)
		}
		writeFile(b, size+".kr", fmt.Sprintf(`%s\\#%d`, &text, n))
	}
	compareCosts(b, "krdbg >/dev/null thread --explain large.kr", "krdbg >/dev/null thread --explain small.kr")
}

// BenchmarkLongRun compares a run on counters with one that is a hundredth as long.
func BenchmarkLongRun(b *testing.B) {
	const command = "krdbg run -e '{*; smnnc:x.succ; -smnnc:y.pred; smnnc:y.succ; *}' >/dev/null --max-steps "
	compareCosts(b, command+"100000000", command+"1000000")
}

// BenchmarkRunaway gives the peak memory of programs that grow until they meet a limit.
func BenchmarkRunaway(b *testing.B) {
	for name, text := range map[string]string{
		"stack":   `{* smnns.push(1) *}`,
		"list":    `{* c = new; c.+next = list; list = c *}`,
		"strings": `n = 0; {* c = new; c.+next = list; c.+s:str = "item "; str n t; append c.s t; incr n; list = c *}`,
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command("krdbg", "run", "-e", text)
				if out, err := cmd.Output(); err != nil || !bytes.HasPrefix(out, []byte("limit")) {
					b.Fatalf("%.100s: %v", out, err)
				}
				b.ReportMetric(float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)/1024, "MiB")
			}
		})
	}
}

// initLine matches what the runtime says of a package's start-up: its name, and its time in milliseconds.
var initLine = regexp.MustCompile(`(?m)^init (\S+) @\S+ ms, (\S+) ms clock`)

// BenchmarkStart compares the start-up of all that lessons have brought in with a whole run of krdbg --version.
func BenchmarkStart(b *testing.B) {
	isForLessons := regexp.MustCompile(`goldmark|lesson|progress|player|recorder|beat|caption|samples`)
	var ours, whole []float64
	for b.Loop() {
		for range 100 {
			cmd := exec.Command("krdbg", "--version")
			cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
			start := time.Now()
			trace, err := cmd.CombinedOutput()
			if err != nil {
				b.Fatal(err)
			}
			whole = append(whole, time.Since(start).Seconds()*1000)

			sum := 0.0
			for _, m := range initLine.FindAllStringSubmatch(string(trace), -1) {
				if ms, _ := strconv.ParseFloat(m[2], 64); isForLessons.MatchString(m[1]) {
					sum += ms
				}
			}
			ours = append(ours, sum)
		}
	}
	slices.Sort(ours)
	slices.Sort(whole)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours[len(ours)/2], "ms")
	b.ReportMetric(ours[len(ours)/2]/whole[len(whole)/2], "×whole")
}
