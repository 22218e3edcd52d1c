package tui

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"krdbg/model/proof"
)

// BenchmarkMoves compares listing every move of a program of 200 instructions with drawing a frame of the debugger on
// that program. It also times the slowest key that chooses a rule, with its frame.
func BenchmarkMoves(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	var random strings.Builder
	for range 100 {
		fmt.Fprintf(&random, "+a;#%d;", r.IntN(300))
	}
	for name, code := range map[string]string{
		"random":     random.String(),
		"one-action": strings.Repeat("a;", 200),
		"only-#0":    strings.Repeat("#0;", 200), // (4) fits each two of them
	} {
		text := code + `\\#100`
		line := program(b, text).Source.Expression()
		debugger, byHand := debugging(b, Options{}, text), deriving(b, text, "")
		b.Run(name, func(b *testing.B) {
			var frames, listings []time.Duration
			keys := map[proof.Rule][]time.Duration{}
			moves := 0
			for b.Loop() {
				for range 50 {
					moves = 0
					frames = append(frames, timed(func() { debugger.app.View() }))
					listings = append(listings, timed(func() {
						for _, rule := range proof.Rules() {
							moves += len(proof.Moves(rule, line))
						}
					}))
					for _, rule := range proof.Rules() {
						keys[rule] = append(keys[rule], timed(func() { byHand.press(rule.String()[:1]).app.View() }))
					}
				}
			}

			slowestKey := 0.0
			for _, times := range keys {
				slowestKey = max(slowestKey, median(times))
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(moves), "moves")
			b.ReportMetric(median(listings)/1000, "µs/listing")
			b.ReportMetric(median(listings)/median(frames), "×frame")
			b.ReportMetric(slowestKey/median(frames), "×frame/key")
		})
	}
}
