package document

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"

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

// A file is the part of an [os.File] that saving uses.
type file interface {
	io.WriterAt
	Truncate(int64) error
	Sync() error
	Close() error
}

// A disk is the steps of saving that may fail. Tests make each of them do so.
type disk struct {
	open   func(*os.File) file
	rename func(from, to string) error
}

var realDisk = disk{func(f *os.File) file { return f }, os.Rename}

// errUnlike says that a new file could not be all that the old one is.
var errUnlike = errors.New("it cannot be replaced")

// An inDoubt is a failure after which the file is not simply as it was. It says what the file holds.
type inDoubt struct{ error }

// save replaces a file at one stroke where that loses nothing, and otherwise rewrites it.
// After any error but an inDoubt, the file is as it was.
func (d disk) save(path string, t notation.Text) error {
	stored, err := t.Encode()
	if err != nil {
		return err
	}
	path = Resolve(path)
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return d.replace(path, stored, nil)
	case err != nil:
		return reason(err)
	case !old.Mode().IsRegular():
		return errIrregular
	case old.Mode().Perm()&0o222 == 0: // even for root
		return errors.New("it is read-only")
	}
	// Renaming needs no right to the file itself, so ask for that as the shell would.
	f, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return reason(err)
	}
	defer f.Close()
	// A full disk is no cause to rewrite: that would fail too, and worse.
	if err := d.replace(path, stored, old); !errors.Is(err, errUnlike) && !isForbidden(err) {
		return err
	}
	return d.rewrite(f, stored)
}

// isForbidden reports whether the folder lets no file be made or renamed, as when just the file is mounted.
func isForbidden(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) || errors.Is(err, syscall.EBUSY)
}

// replace renames a new file over the old one, which may be nil.
func (d disk) replace(path, stored string, old fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	f, err := os.OpenFile(dir+".krdbg-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return reason(err)
	}
	if old != nil && !makeLike(f, path, old) {
		err = cmp.Or(f.Close(), errUnlike)
	} else if err = d.create(f, stored); err == nil {
		err = d.rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name())
		return reason(err)
	}
	if err := d.syncFolder(dir); err != nil {
		return inDoubt{fmt.Errorf("the file holds the new text, but a crash may yet undo that: %w", reason(err))}
	}
	return nil
}

// syncFolder makes a new name outlive a crash, where the system can be asked to.
func (d disk) syncFolder(dir string) error {
	f, err := os.Open(cmp.Or(dir, "."))
	if errors.Is(err, fs.ErrPermission) { // a folder that may not be read cannot be synced
		return nil
	} else if err != nil {
		return err
	}
	defer f.Close()
	if err := d.open(f).Sync(); runtime.GOOS != "windows" && !errors.Is(err, syscall.EINVAL) && !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	return nil
}

// rewrite writes over a file, but only once a copy is safe and the room is secured. If it fails, it puts the old text back.
func (d disk) rewrite(opened *os.File, stored string) error {
	old, err := io.ReadAll(opened)
	if err != nil {
		return reason(err)
	}
	spare, err := d.keep(filepath.Dir(opened.Name()), "."+rescuePattern(opened.Name()), stored)
	if isForbidden(err) {
		spare, err = d.keep("", rescuePattern(opened.Name()), stored)
	}
	if err != nil {
		return err
	}
	f, shared, touched := d.open(opened), min(len(old), len(stored)), ""
	if err = write(f, stored[shared:], shared, max(len(old), len(stored))); err == nil {
		touched, err = string(old), write(f, stored[:shared], 0, len(stored))
	}
	if err != nil && write(f, touched, 0, len(old)) != nil {
		return inDoubt{fmt.Errorf("%w, and the file may be damaged. The new text is whole in %s", reason(err), spare)}
	}
	_ = os.Remove(spare)
	return reason(err)
}

// write puts a text at an offset of a file, and makes sure that the file is on the disk at a size.
func write(f file, text string, offset, size int) error {
	if _, err := f.WriteAt([]byte(text), int64(offset)); err != nil {
		return err
	}
	if err := f.Truncate(int64(size)); err != nil {
		return err
	}
	return f.Sync()
}

// create fills a new file, and closes it.
func (d disk) create(opened *os.File, stored string) error {
	f := d.open(opened)
	return cmp.Or(write(f, stored, 0, len(stored)), f.Close())
}

// keep writes a text to a new file that only its owner can read, in a folder or else the temporary one.
func (d disk) keep(dir, pattern, stored string) (path string, err error) {
	f, err := os.CreateTemp(dir, pattern)
	if err != nil {
		return "", reason(err)
	}
	if err := cmp.Or(d.create(f, stored), d.syncFolder(filepath.Dir(f.Name()))); err != nil {
		_ = os.Remove(f.Name())
		return "", reason(err)
	}
	return f.Name(), nil
}

// Keep writes a text to a new temporary file, and returns its path.
func Keep(content string) (string, error) { return realDisk.keep("", "krdbg-*.kr", content) }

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

// reason drops the operation and path from an error: the path may be a temporary one.
func reason(err error) error {
	return cmp.Or(errors.Unwrap(err), err)
}
