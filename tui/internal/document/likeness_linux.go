package document

import (
	"io/fs"
	"maps"
	"os"
	"strings"
	"syscall"
)

// makeLike gives a new file the owner and mode of an old one. It reports whether
// the new one can then take its place with nothing lost: no link, ACL or other attribute.
func makeLike(f *os.File, path string, old fs.FileInfo) bool {
	stat, ok := old.Sys().(*syscall.Stat_t)
	if !ok || stat.Nlink > 1 || f.Chown(int(stat.Uid), int(stat.Gid)) != nil || f.Chmod(old.Mode()) != nil {
		return false
	}
	return maps.Equal(attributes(path), attributes(f.Name()))
}

// attributes returns a file's extended attributes, among which is its ACL. One that cannot be read is like no other.
func attributes(path string) map[string]string {
	const most = 64 << 10 // that Linux allows
	all, buffer := map[string]string{}, make([]byte, most)
	n, _ := syscall.Listxattr(path, buffer)
	for name := range strings.FieldsFuncSeq(string(buffer[:max(n, 0)]), func(r rune) bool { return r == 0 }) {
		all[name] = path
		if n, err := syscall.Getxattr(path, name, buffer); err == nil {
			all[name] = string(buffer[:n])
		}
	}
	return all
}
