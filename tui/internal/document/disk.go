package document

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
)

// A file is the part of an [os.File] that saving uses.
type file interface {
	io.WriterAt
	Truncate(int64) error
	Sync() error
	Close() error
}

// A disk is the steps of saving that may fail. Tests make each of them do so.
type disk struct {
	open   func(*os.File) file // wraps a file that is open already
	rename func(from, to string) error
}

var realDisk = disk{
	open:   func(f *os.File) file { return f },
	rename: os.Rename,
}

// syncFolder syncs a folder, so that a new name in it outlives a crash. Where the system cannot do that, it returns
// nil.
func (d disk) syncFolder(dir string) error {
	f, err := os.Open(cmp.Or(dir, "."))
	if errors.Is(err, fs.ErrPermission) { // a folder that may not be read cannot be synced
		return nil
	}
	if err != nil {
		return err
	}
	defer f.Close()

	err = d.open(f).Sync()
	if runtime.GOOS == "windows" || errors.Is(err, syscall.EINVAL) || errors.Is(err, errors.ErrUnsupported) {
		return nil // this system does not sync folders
	}
	return err
}

// writeAndSync writes a text at an offset of a file, truncates the file to size bytes, and syncs it.
func writeAndSync(f file, text string, offset, size int) error {
	if _, err := f.WriteAt([]byte(text), int64(offset)); err != nil {
		return err
	}
	if err := f.Truncate(int64(size)); err != nil {
		return err
	}
	return f.Sync()
}

// fill writes the whole text of a new file. It closes the file, whatever happens.
func (d disk) fill(opened *os.File, encoded string) error {
	f := d.open(opened)
	if err := writeAndSync(f, encoded, 0, len(encoded)); err != nil {
		_ = f.Close()
		return err
	}
	return f.Close()
}

// temporaryFolder stands for the system's temporary folder, as in [os.CreateTemp].
const temporaryFolder = ""

// keep writes a text to a new file that only its owner can read, and that outlives a crash.
func (d disk) keep(dir, pattern, encoded string) (path string, err error) {
	f, err := os.CreateTemp(dir, pattern)
	if err != nil {
		return "", withoutPath(err)
	}
	err = d.fill(f, encoded)
	if err == nil {
		err = d.syncFolder(filepath.Dir(f.Name()))
	}
	if err != nil {
		_ = os.Remove(f.Name())
		return "", withoutPath(err)
	}
	return f.Name(), nil
}
