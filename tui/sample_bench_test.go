package tui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// BenchmarkFrameOfASample times a key and its frame on each kind of screen.
// To compare two versions, copy this file to the other, and run the two in turn.
func BenchmarkFrameOfASample(b *testing.B) {
	for _, c := range []struct{ text, keys string }{
		{"retry", "f t right"},
		{"list", "g 41 enter"},
		{"philosophers", "right s right"},
		{"peterson", "right right s right right"},
		{"retry vs retry", "f t right"},
		{"cash-machine", "e"},
		{"peterson", "e"},
	} {
		for _, size := range [][2]int{{80, 24}, {140, 40}} {
			name := fmt.Sprintf("%s/%s/%dx%d", c.text, strings.Fields(c.keys)[0], size[0], size[1])
			b.Run(name, func(b *testing.B) {
				s := debugging(b, Options{}, c.text).size(size[0], size[1]).press(c.keys)
				b.ReportMetric(medianFrame(b, s)/1000, "µs/frame")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}

func medianFrame(b *testing.B, s *screen) float64 {
	var times []time.Duration
	for b.Loop() {
		for range 200 {
			for _, k := range []tea.KeyType{tea.KeyLeft, tea.KeyRight} {
				times = append(times, timed(func() {
					s.app.Update(tea.KeyMsg{Type: k})
					s.app.View()
				}))
			}
		}
	}
	return median(times)
}
