//go:build !unix

package document

import (
	"io/fs"
	"os"
)

// Here a file's information tells neither its links nor its owner.

func hasOtherNames(fs.FileInfo) bool { return false }

func keepOwner(*os.File, fs.FileInfo) {}
