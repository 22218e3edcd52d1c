package document

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"krdbg/model/notation"
)

var errIrregular = errors.New("it is not an ordinary file")

// Read reads a regular file. Anything else, such as a pipe, might never answer.
func Read(path string) (notation.Text, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return notation.Text{}, errIrregular
	}
	f, err := os.Open(path)
	if err != nil {
		return notation.Text{}, reason(err)
	}
	defer f.Close()
	return notation.Read(path, f)
}

// save replaces a file at one stroke where that loses nothing, and otherwise rewrites it.
func save(path string, t notation.Text) error {
	stored, err := t.Encode()
	if err != nil {
		return err
	}
	path = Resolve(path)
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return reason(replace(path, stored, nil))
	case err != nil:
		return reason(err)
	case !old.Mode().IsRegular():
		return errIrregular
	case old.Mode().Perm()&0o222 == 0: // even for root
		return errors.New("it is read-only")
	}
	// Renaming needs no right to the file itself, so ask for that as the shell would.
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return reason(err)
	}
	if replace(path, stored, old) == nil {
		return f.Close()
	}
	return rewrite(f, stored)
}

// replace renames a new file over the old one, which may be nil.
func replace(path, stored string, old fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	f, err := os.OpenFile(dir+".krdbg-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil && !makeLike(f, path, old) {
		err = cmp.Or(f.Close(), errors.ErrUnsupported)
	} else if err = fill(f, stored); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name())
	}
	return err
}

// rewrite writes over a file. A copy stands in for it meanwhile, if one can be made.
func rewrite(f *os.File, stored string) error {
	spare, noSpare := Keep(stored)
	err := reason(fill(f, stored))
	switch {
	case noSpare != nil:
		return err
	case err != nil:
		return fmt.Errorf("%w; the text is in %s", err, spare)
	}
	_ = os.Remove(spare)
	return nil
}

// fill makes a file hold a text, and closes it.
func fill(f *os.File, stored string) error {
	_, err := f.WriteString(stored)
	if err == nil {
		err = cmp.Or(f.Truncate(int64(len(stored))), f.Sync())
	}
	return cmp.Or(err, f.Close())
}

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

// Keep writes a text to a new temporary file, and returns its path.
func Keep(content string) (string, error) {
	f, err := os.CreateTemp("", "krdbg-*.kr")
	if err != nil {
		return "", reason(err)
	}
	if err := fill(f, content); err != nil {
		_ = os.Remove(f.Name())
		return "", reason(err)
	}
	return f.Name(), nil
}

// reason drops the operation and path from an error: the path may be a temporary one.
func reason(err error) error {
	return cmp.Or(errors.Unwrap(err), err)
}
