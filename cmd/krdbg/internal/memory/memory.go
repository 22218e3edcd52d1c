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

// program is what the process takes beside the memory that the collector knows of: mostly its own code.
const program = 12 << 20

var (
	stated   atomic.Int64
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
	watching.Do(func() {
		go func() {
			for range time.Tick(100 * time.Millisecond) {
				adjust()
			}
		}()
	})
}

func adjust() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	bytes := stated.Load()
	if int64(live[0].Value.Uint64()) > bytes {
		debug.SetMemoryLimit(math.MaxInt64) // or the collector would run all the time, in vain
	} else {
		debug.SetMemoryLimit(bytes - program)
	}
}
