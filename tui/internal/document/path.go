package document

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
)

// JoinUncleaned returns the path of a name in a folder. Unlike [filepath.Join] it
// leaves .. alone, since after a symbolic link only the system knows where that leads.
func JoinUncleaned(dir, name string) string {
	if isRooted(name) || dir == "." {
		return name
	}
	const separator = string(filepath.Separator)
	return strings.TrimSuffix(dir, separator) + separator + name
}

// isRooted reports whether a path does not simply start in the working folder: it is absolute or, on Windows, like C:a
// or \a.
func isRooted(path string) bool {
	startsAtRoot := path != "" && os.IsPathSeparator(path[0])
	return startsAtRoot || filepath.IsAbs(path) || filepath.VolumeName(path) != ""
}

// Resolve follows symbolic links and .. as the system does, even to a file that is not there.
// If a folder is missing or the links form a loop, it returns the path as far as it has got.
func Resolve(path string) string {
	const mostLinks = 40 // as in Linux; more are taken to be a loop
	for range mostLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if err != nil {
			return path
		}
		target, err := os.Readlink(path)
		if err != nil { // it is no link
			return filepath.Join(dir, name)
		}
		path = JoinUncleaned(dir, target)
	}
	return path
}

// absolute returns a path joined to the working folder, unless it is rooted already. It leaves "" as it is.
func absolute(path string) string {
	dir, err := os.Getwd()
	if err != nil || path == "" {
		return path
	}
	return JoinUncleaned(dir, path)
}

// ExpandHome reads a path that starts with ~/ as a shell would.
func ExpandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}
