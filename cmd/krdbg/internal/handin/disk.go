package handin

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"krdbg/internal/fault"
)

var (
	errLink   = fault.New("this is a link, which is not followed", "Hand in the file itself")
	errNoFile = errors.New("this is a pipe, a socket or a device, not a file")
)

// onDisk returns the entry at a path. Stat is [os.Stat] to follow a link, and otherwise [os.Lstat].
func (f *Finder) onDisk(path string, stat func(string) (fs.FileInfo, error)) entry {
	e := entry{path: path, name: filepath.Base(path)}
	info, err := stat(path)
	if err != nil {
		e.trouble = Cause(err)
		return e
	}
	e.isPassedOver = f.isPassedOver(info)
	e.trouble = checkFileMode(info.Mode())
	if info.IsDir() {
		e.list = func() ([]entry, error) { return f.listFolder(path) }
	}
	return e
}

func (f *Finder) listFolder(folder string) ([]entry, error) {
	listed, err := os.ReadDir(folder)
	if err != nil {
		return nil, Cause(err)
	}
	entries := make([]entry, len(listed))
	for i, e := range listed {
		// Not e.Info: on Windows that may lack what os.SameFile needs.
		entries[i] = f.onDisk(filepath.Join(folder, e.Name()), os.Lstat)
	}
	return entries, nil
}

// checkFileMode returns the error for a link, a pipe, a socket or a device, and nil for any other kind of file.
func checkFileMode(mode fs.FileMode) error {
	// Not fs.ModeIrregular: a file in Windows' cloud is that, and can be read.
	const noFile = fs.ModeNamedPipe | fs.ModeSocket | fs.ModeDevice
	switch {
	case mode&fs.ModeSymlink != 0:
		return errLink
	case mode&noFile != 0:
		return errNoFile
	}
	return nil
}

// Cause returns an error about a file without the file's name.
func Cause(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err
	}
	return err
}

// openFile opens a file for reading, and returns it with its size. It refuses a pipe or a device without blocking.
func openFile(path string) (file *os.File, size int64, err error) {
	file, err = os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, 0, fmt.Errorf("this cannot be opened: %w", Cause(err))
	}
	info, err := file.Stat()
	if err == nil {
		err = checkFileMode(info.Mode())
	}
	if err != nil {
		file.Close()
		return nil, 0, Cause(err)
	}
	return file, info.Size(), nil
}
