package tui

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/load"
	"krdbg/model/search"
	"krdbg/samples"
)

// randomRun opens the paper's construction of a random thread, and runs it on random replies.
func randomRun(b *testing.B, instructions int, steps int64) *screen {
	r := rand.New(rand.NewPCG(1, 2))
	states := (instructions + 2) / 3
	var text strings.Builder
	for i := range states {
		fmt.Fprintf(&text, "+%c;#%d;#%d;\n", 'a'+i%4, 3*r.IntN(states)+2, 3*r.IntN(states)+1)
	}
	s := debugging(b, Options{}, fmt.Sprintf(`%s\\#%d`, &text, 3*states)).press("111 222 333 444")
	s.app.stage.Session.Executor().GoTo(steps, steps)
	return s
}

func median(times []time.Duration) float64 {
	slices.Sort(times)
	return float64(times[len(times)/2].Nanoseconds())
}

func timed(f func()) time.Duration {
	start := time.Now()
	f()
	return time.Since(start)
}

// listRun builds a list of atoms, and then walks it again and again, counting in each.
func listRun(b *testing.B, atoms int, steps int64) *screen {
	s := debugging(b, Options{}, fmt.Sprintf(`n = %d;
		+decr n {* c = new; c.+next = list; c.+seen:int; list = c *};
		{* c = list; Console.println(again); +c? {* incr c.seen; c = c.next *} *}`, atoms))
	s.app.stage.Session.Executor().GoTo(steps, steps)
	return s
}

type view struct{ name, keys string }

// compareKeys compares some keys and their frames on two screens.
func compareKeys(b *testing.B, small, huge *screen, keys ...tea.KeyType) {
	frame := func(s *screen, k tea.KeyType) time.Duration {
		return timed(func() {
			s.app.Update(tea.KeyMsg{Type: k})
			s.app.View()
		})
	}
	var base, large []time.Duration
	for b.Loop() {
		for _, k := range keys {
			for range 400 / len(keys) {
				base = append(base, frame(small, k))
				large = append(large, frame(huge, k))
			}
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(large)/1000, "µs/frame")
	b.ReportMetric(median(large)/median(base), "×small")
	b.ReportMetric(float64(slices.Max(append(large, base...)).Microseconds()), "µs/slowest")
}

// compareFrames compares a step and its frame on a huge run with the same on a small one, in each view.
func compareFrames(b *testing.B, small, huge *screen, back string, views []view) {
	for _, size := range [][2]int{{80, 24}, {140, 40}} {
		for _, view := range views {
			small.size(size[0], size[1]).press(view.keys)
			huge.size(size[0], size[1]).press(view.keys)
			b.Run(fmt.Sprintf("%dx%d/%s", size[0], size[1], view.name), func(b *testing.B) {
				compareKeys(b, small, huge, tea.KeyLeft, tea.KeyRight)
			})
		}
		small.press(back)
		huge.press(back)
	}
	b.Run("go-to-step", func(b *testing.B) {
		r := rand.New(rand.NewPCG(1, 2))
		run := huge.size(80, 24).app.stage.Session.Executor()
		var seeks, frames []time.Duration
		for b.Loop() {
			for range 400 {
				seeks = append(seeks, timed(func() { run.GoTo(r.Int64N(manySteps), manySteps) }))
				frames = append(frames, timed(func() { huge.app.View() }))
			}
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(seeks)/median(frames), "×frame")
	})
}

const manySteps = 10_000_000

func BenchmarkFrame(b *testing.B) {
	compareFrames(b, randomRun(b, 300, 2000), randomRun(b, 3_000_000, manySteps), "z esc", []view{
		{"so-far", ""},
		{"equations", "v"},
		{"minimal", "v"},
		{"minimal-other", "V"},
		{"so-far-other", "v"},
		{"working", "X"},
		{"zoomed-tape", "X V z"},
		{"zoomed-so-far", "tab"},
		{"zoomed-other", "V"},
		{"zoomed-minimal", "V v v"},
		{"zoomed-forms", "v tab"},
		{"zoomed-trace", "tab"},
		{"zoomed-replies", "tab"},
		{"zoomed-source", "tab"},
	})
}

func BenchmarkFrameWithAtoms(b *testing.B) {
	compareFrames(b, listRun(b, 100, 20_000), listRun(b, 1_000_000, manySteps), "z esc", []view{
		{"source", ""},
		{"state", "tab down enter down enter"},
		{"molecule", "V"},
		{"zoomed-molecule", "z"},
		{"zoomed-state", "V"},
		{"zoomed-output", "tab"},
	})
}

func BenchmarkMovingAPicture(b *testing.B) {
	small := listRun(b, 100, 20_000).press("tab V z").shows("shift+arrows")
	huge := listRun(b, 1_000_000, manySteps).press("tab V z").shows("shift+arrows")
	round := []tea.KeyType{tea.KeyShiftRight, tea.KeyShiftDown, tea.KeyShiftLeft, tea.KeyShiftUp}
	compareKeys(b, small, huge, slices.Repeat(round, 20)...)
}

// BenchmarkFrameOfASystem compares 32 programs, while their search runs, with one of them.
// Those with a lock cost more, since a frame must find out which of them wait.
func BenchmarkFrameOfASystem(b *testing.B) {
	for _, c := range []struct{ name, program string }{
		{"racing", "{*\n t = x;\n incr t;\n x = t\n*}"},
		{"locking", "{*\n -decr free {* *};\n incr x;\n incr free\n*}"},
	} {
		for _, size := range [][2]int{{80, 24}, {140, 40}} {
			b.Run(fmt.Sprintf("%s/%dx%d", c.name, size[0], size[1]), func(b *testing.B) {
				compareSystem(b, c.program, size)
			})
		}
	}
}

func compareSystem(b *testing.B, one string, size [2]int) {
	open := func(programs string) *screen {
		s := debugging(b, Options{}, "// krdbg: --state x=0 --state free=1\n"+programs)
		return s.size(size[0], size[1]).press("g 2000 enter")
	}
	small := open(one)
	huge := open(one + strings.Repeat(" || "+one, 31))
	searches, stop := context.WithCancel(b.Context())
	defer stop()
	go func(s *load.System) {
		for searches.Err() == nil {
			_, _ = s.Search(searches, search.Options{MaxStates: 1_000_000, OneCore: true, Standings: true})
		}
	}(huge.app.stage.Session.Shared.Systems[0])
	compareKeys(b, small, huge, tea.KeyLeft, tea.KeyRight)
}

// BenchmarkOutcomes compares the slowest of the samples' searches with a frame.
func BenchmarkOutcomes(b *testing.B) {
	slowest := 0.0
	for b.Loop() {
		for _, sample := range samples.All() {
			s := debugging(b, Options{}, sample.Name)
			system := s.app.stage.Session.Shared.Systems[0]
			if !system.IsParallel() {
				continue
			}
			var searches, frames []time.Duration
			for range 21 {
				searchAll := func() { _, _ = system.Search(b.Context(), load.Options(system.Flags)) }
				searches = append(searches, timed(searchAll))
				frames = append(frames, timed(func() { s.app.View() }))
			}
			slowest = max(slowest, median(searches)/median(frames))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slowest, "×frame")
}
