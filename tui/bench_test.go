package tui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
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
	s.app.stage.Session.Executor.GoTo(steps, steps)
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

// BenchmarkFrame compares a key press and its frame on a huge run with the same on a small one.
func BenchmarkFrame(b *testing.B) {
	const steps = 10_000_000
	small, huge := randomRun(b, 100, 2000), randomRun(b, 1_000_000, steps)
	frame := func(s *screen, k tea.KeyType) time.Duration {
		return timed(func() {
			s.app.Update(tea.KeyMsg{Type: k})
			s.app.View()
		})
	}
	compare := func(b *testing.B) {
		var base, large []time.Duration
		for b.Loop() {
			for _, k := range []tea.KeyType{tea.KeyLeft, tea.KeyRight} {
				for range 200 {
					base, large = append(base, frame(small, k)), append(large, frame(huge, k))
				}
			}
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(large)/1000, "µs/frame")
		b.ReportMetric(median(large)/median(base), "×small")
	}
	views := []struct{ name, keys string }{
		{"tree", ""}, {"equations", "v"}, {"minimal", "v"}, {"zoomed-tape", "v z"},
		{"zoomed-tree", "tab"}, {"zoomed-equations", "v"}, {"zoomed-minimal", "v"},
		{"zoomed-forms", "v tab"}, {"zoomed-trace", "tab"}, {"zoomed-replies", "tab"}, {"zoomed-source", "tab"},
	}
	for _, size := range [][2]int{{80, 24}, {140, 40}} {
		for _, view := range views {
			small.size(size[0], size[1]).press(view.keys)
			huge.size(size[0], size[1]).press(view.keys)
			b.Run(fmt.Sprintf("%dx%d/%s", size[0], size[1], view.name), compare)
		}
		small.press("tab z")
		huge.press("tab z")
	}
	b.Run("go-to-step", func(b *testing.B) {
		r := rand.New(rand.NewPCG(1, 2))
		var seeks, frames []time.Duration
		huge.size(80, 24)
		for b.Loop() {
			for range 400 {
				seeks = append(seeks, timed(func() { huge.app.stage.Session.Executor.GoTo(r.Int64N(steps), steps) }))
				frames = append(frames, timed(func() { huge.app.View() }))
			}
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(seeks)/median(frames), "×frame")
	})
}
