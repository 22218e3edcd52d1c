// Package memory makes a stated limit on memory true of the whole process.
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

// Limit has garbage collected early enough for the process to stay within so many bytes, from now on.
// It gives way while more than that is really held, as for a huge program, and to a limit in the environment.
func Limit(bytes int64) {
	if os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	stated.Store(bytes)
	adjust()
	watching.Do(func() { go watch() })
}

// watch follows what is held, for as long as the process lives.
func watch() {
	for range time.Tick(100 * time.Millisecond) {
		adjust()
	}
}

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
