//go:build unix

package document

import (
	"time"

	"golang.org/x/sys/unix"
)

// touched returns when anything about a file last changed, or the zero time if there is no file.
func touched(path string) time.Time {
	var stat unix.Stat_t
	if err := unix.Stat(path, &stat); err != nil {
		return time.Time{}
	}
	return time.Unix(stat.Ctim.Unix())
}
