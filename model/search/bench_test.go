package search_test

import (
	"testing"

	"krdbg/model/internal/modeltest"
	"krdbg/model/search"
)

// BenchmarkSearch is for profiling. The figures in the manual come from whole processes.
func BenchmarkSearch(b *testing.B) {
	for name, text := range map[string]string{"counter": modeltest.Counter(3, 5), "philosophers": modeltest.Philosophers(12)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				r := check(b, text, search.Options{})
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(r.States), "ns/configuration")
			}
		})
	}
}
