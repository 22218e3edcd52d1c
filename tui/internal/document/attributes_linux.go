package document

import (
	"io/fs"
	"maps"
	"os"
	"strings"
	"syscall"
)

// makeLike gives a new file the owner and mode of the old one at a path. It reports whether
// the new one can then take its place with nothing lost: no hard link, ACL or other attribute.
func makeLike(f *os.File, path string, old fs.FileInfo) bool {
	stat, ok := old.Sys().(*syscall.Stat_t)
	if !ok || stat.Nlink > 1 {
		return false
	}
	if err := f.Chown(int(stat.Uid), int(stat.Gid)); err != nil {
		return false
	}
	if err := f.Chmod(old.Mode()); err != nil {
		return false
	}
	return maps.Equal(attributes(path), attributes(f.Name()))
}

// attributes returns a file's extended attributes, among which is its ACL.
func attributes(path string) map[string]string {
	const mostBytes = 64 << 10 // that Linux allows
	buffer := make([]byte, mostBytes)
	n, err := syscall.Listxattr(path, buffer)
	if err != nil {
		return nil
	}
	names := strings.FieldsFunc(string(buffer[:n]), func(r rune) bool { return r == 0 })

	all := map[string]string{}
	for _, name := range names {
		n, err := syscall.Getxattr(path, name, buffer)
		if err != nil {
			all[name] = path // so that one which cannot be read is like no other file's
			continue
		}
		all[name] = string(buffer[:n])
	}
	return all
}
