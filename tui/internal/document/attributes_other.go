//go:build !linux

package document

import (
	"io/fs"
	"os"
)

// makeLike always reports false. It cannot tell here whether a file has an ACL, so no new file may take its place.
func makeLike(*os.File, string, fs.FileInfo) bool { return false }
