//go:build !unix

package document

import "time"

// touched is not known here, so the watcher reads the file again now and then.
func touched(string) time.Time { return time.Time{} }
