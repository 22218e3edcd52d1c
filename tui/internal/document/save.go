package document

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"krdbg/model/notation"
)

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

	const anyWriter = 0o222
	path = Resolve(path)
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return d.replace(path, stored, nil)
	case err != nil:
		return reason(err)
	case !old.Mode().IsRegular():
		return errIrregular
	case old.Mode().Perm()&anyWriter == 0: // even for root
		return errors.New("it is read-only")
	}

	// Renaming needs no right to the file itself, so ask for that as the shell would.
	f, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return reason(err)
	}
	defer f.Close()

	// Any other error, such as a full disk, is no cause to rewrite: that would fail too, and worse.
	err = d.replace(path, stored, old)
	if errors.Is(err, errUnlike) || isForbidden(err) {
		return d.rewrite(f, stored)
	}
	return err
}

// isForbidden reports whether the folder lets no file be made or renamed, as when just the file is mounted.
func isForbidden(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) || errors.Is(err, syscall.EBUSY)
}

// replace renames a new file over the old one, which is nil if there is none.
func (d disk) replace(path, stored string, old fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	f, err := os.OpenFile(dir+".krdbg-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return reason(err)
	}
	if err := d.putInPlace(f, path, stored, old); err != nil {
		_ = os.Remove(f.Name())
		return reason(err)
	}
	if err := d.syncFolder(dir); err != nil {
		return inDoubt{fmt.Errorf("the file holds the new text, but a crash may yet undo that: %w", reason(err))}
	}
	return nil
}

// putInPlace makes a new file like the old one, fills it, and renames it. It closes the file, whatever happens.
func (d disk) putInPlace(f *os.File, path, stored string, old fs.FileInfo) error {
	if old != nil && !makeLike(f, path, old) {
		if err := f.Close(); err != nil {
			return err
		}
		return errUnlike
	}
	if err := d.fill(f, stored); err != nil {
		return err
	}
	return d.rename(f.Name(), path)
}

// rewrite writes over a file, but only once a copy of the new text is safe, for [Rescued] to find after a crash.
// If it fails, it puts the old text back. If even that fails, the copy stays.
func (d disk) rewrite(opened *os.File, stored string) error {
	old, err := io.ReadAll(opened)
	if err != nil {
		return reason(err)
	}
	spare, err := d.keepSpare(opened.Name(), stored)
	if err != nil {
		return err
	}

	f := d.open(opened)
	damaged, err := overwrite(f, string(old), stored)
	if err != nil {
		if restoreErr := write(f, damaged, 0, len(old)); restoreErr != nil {
			const format = "%w, and the file may be damaged. The new text is whole in %s"
			return inDoubt{fmt.Errorf(format, reason(err), spare)}
		}
	}
	_ = os.Remove(spare)
	return reason(err)
}

// keepSpare keeps a copy of a file's new text beside it, or in the temporary folder if it may not.
func (d disk) keepSpare(path, stored string) (spare string, err error) {
	spare, err = d.keep(filepath.Dir(path), hiddenRescuePattern(path), stored)
	if isForbidden(err) {
		return d.keep(temporaryFolder, rescuePattern(path), stored)
	}
	return spare, err
}

// overwrite changes a file's text in place. If it fails, it returns as much of the old text as must be written again.
//
// What goes past the old end is written first. That secures the room, so a full disk shows before any old byte is lost.
func overwrite(f file, old, stored string) (damaged string, err error) {
	overlap := min(len(old), len(stored))
	if err := write(f, stored[overlap:], overlap, max(len(old), len(stored))); err != nil {
		return "", err
	}
	if err := write(f, stored[:overlap], 0, len(stored)); err != nil {
		return old, err
	}
	return "", nil
}
