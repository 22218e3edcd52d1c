//go:build unix

package document

import (
	"time"

	"golang.org/x/sys/unix"
)

func touched(path string) time.Time {
	var stat unix.Stat_t
	if unix.Stat(path, &stat) != nil {
		return time.Time{}
	}
	return time.Unix(stat.Ctim.Unix())
}
