package search_test

import (
	"testing"

	"krdbg/model/search"
	"krdbg/model/systemtest"
)

// BenchmarkSearch is for profiling. The figures in the manual come from whole processes.
func BenchmarkSearch(b *testing.B) {
	systems := map[string]string{
		"counter":      systemtest.Counter(3, 5),
		"philosophers": systemtest.Philosophers(12),
		"stopwatch":    systemtest.Stopwatch(1_000_000),
	}
	for name, text := range systems {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				r := check(b, text, search.Options{Listed: 20})
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(r.States), "ns/configuration")
			}
		})
	}
}
