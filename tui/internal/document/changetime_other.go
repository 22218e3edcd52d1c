//go:build !unix

package document

import "time"

// changeTime returns the zero time, since it is not known here. The watcher reads the file again now and then instead.
func changeTime(string) time.Time { return time.Time{} }
