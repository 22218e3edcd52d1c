// Package memory keeps the whole process within a stated limit on memory.
//
// The work that has such a limit counts only what it holds. Left alone, Go's collector
// lets as much garbage again pile up beside that.
package memory

import (
	"math"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

// overhead is what the process takes beside the memory that the collector knows of: mostly its own code.
const overhead = 12 << 20

var (
	stated   atomic.Int64 // the latest limit, in bytes
	watching sync.Once
)

// Limit has garbage collected early enough for the process to stay within so many bytes, from now on. The limit is
// lifted while live data exceeds it, as for a huge program. Limit does nothing if GOMEMLIMIT is set.
func Limit(bytes int64) {
	if os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	stated.Store(bytes)
	adjust()
	watching.Do(func() { go watch() })
}

// watch calls adjust ten times a second, for as long as the process lives.
func watch() {
	for range time.Tick(100 * time.Millisecond) {
		adjust()
	}
}

// adjust gives the collector the stated limit, or no limit while live data exceeds that.
func adjust() {
	limit := stated.Load()
	if heldBytes() > limit {
		debug.SetMemoryLimit(math.MaxInt64) // or the collector would run all the time, in vain
		return
	}
	debug.SetMemoryLimit(limit - overhead)
}

// heldBytes returns what the latest collection has found to be in use.
func heldBytes() int64 {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	return int64(live[0].Value.Uint64())
}
