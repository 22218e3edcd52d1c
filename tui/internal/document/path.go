package document

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
)

// Within returns the path of a name in a folder. Unlike [filepath.Join] it
// leaves .. alone, since after a symbolic link only the system knows where that leads.
func Within(dir, name string) string {
	if filepath.IsAbs(name) || filepath.VolumeName(name) != "" || name != "" && os.IsPathSeparator(name[0]) {
		return name
	}
	if dir == "." {
		return name
	}
	return strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator) + name
}

// Resolve follows symbolic links and .. as the system does, even to a file that is not there.
func Resolve(path string) string {
	for range 40 {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if err != nil {
			break
		}
		target, err := os.Readlink(path)
		if err != nil {
			return filepath.Join(dir, name)
		}
		path = Within(dir, target)
	}
	return path
}

func absolute(path string) string {
	if dir, err := os.Getwd(); err == nil && path != "" {
		return Within(dir, path)
	}
	return path
}

// ExpandHome reads a path that starts with ~/ as a shell would.
func ExpandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}
