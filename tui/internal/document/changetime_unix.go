//go:build unix

package document

import (
	"time"

	"golang.org/x/sys/unix"
)

// changeTime returns when anything about a file last changed, or the zero time if there is no file.
func changeTime(path string) time.Time {
	var stat unix.Stat_t
	if err := unix.Stat(path, &stat); err != nil {
		return time.Time{}
	}
	return time.Unix(stat.Ctim.Unix())
}
