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

// errUnlike says that a new file could not be given all that the old one has: its owner, mode, links and attributes.
var errUnlike = errors.New("it cannot be replaced")

// An inDoubt is a failure after which the file may have changed. Its message says what the file holds.
type inDoubt struct{ error }

// save replaces a file by an atomic rename where that loses nothing, and otherwise rewrites it in place.
// After any error but an inDoubt, the file is as it was.
func (d disk) save(path string, t notation.Text) error {
	encoded, err := t.Encode()
	if err != nil {
		return err
	}

	const anyWriter = 0o222
	path = Resolve(path)
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return d.replace(path, encoded, nil)
	case err != nil:
		return withoutPath(err)
	case !old.Mode().IsRegular():
		return errIrregular
	case old.Mode().Perm()&anyWriter == 0: // even for root
		return errors.New("it is read-only")
	}

	// A rename would succeed even without the right to write the file, so check that right by opening it.
	f, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return withoutPath(err)
	}
	defer f.Close()

	// Any other error, such as a full disk, is no cause to rewrite: that would fail too, and worse.
	err = d.replace(path, encoded, old)
	if errors.Is(err, errUnlike) || isForbidden(err) {
		return d.rewrite(f, encoded)
	}
	return err
}

// isForbidden reports whether the folder lets no file be made or renamed, as when just the file is mounted.
func isForbidden(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) || errors.Is(err, syscall.EBUSY)
}

// replace writes a new file and renames it to path. old describes the file that is there, and is nil if there is none.
func (d disk) replace(path, encoded string, old fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	f, err := os.OpenFile(dir+".krdbg-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return withoutPath(err)
	}
	if err := d.putInPlace(f, path, encoded, old); err != nil {
		_ = os.Remove(f.Name())
		return withoutPath(err)
	}
	if err := d.syncFolder(dir); err != nil {
		return inDoubt{fmt.Errorf("the file holds the new text, but a crash may yet undo that: %w", withoutPath(err))}
	}
	return nil
}

// putInPlace makes a new file like the old one, fills it, and renames it. It closes the file, whatever happens.
func (d disk) putInPlace(f *os.File, path, encoded string, old fs.FileInfo) error {
	if old != nil && !makeLike(f, path, old) {
		if err := f.Close(); err != nil {
			return err
		}
		return errUnlike
	}
	if err := d.fill(f, encoded); err != nil {
		return err
	}
	return d.rename(f.Name(), path)
}

// rewrite writes over a file, but only once a copy of the new text is safe, for [Rescued] to find after a crash.
// If it fails, it puts the old text back. If even that fails, the copy stays.
func (d disk) rewrite(opened *os.File, encoded string) error {
	old, err := io.ReadAll(opened)
	if err != nil {
		return withoutPath(err)
	}
	spare, err := d.keepSpare(opened.Name(), encoded)
	if err != nil {
		return err
	}

	f := d.open(opened)
	damaged, err := overwrite(f, string(old), encoded)
	if err != nil {
		if restoreErr := writeAndSync(f, damaged, 0, len(old)); restoreErr != nil {
			const format = "%w, and the file may be damaged. The new text is whole in %s"
			return inDoubt{fmt.Errorf(format, withoutPath(err), spare)}
		}
	}
	_ = os.Remove(spare)
	return withoutPath(err)
}

// keepSpare keeps a copy of a file's new text beside it or, if that is forbidden, in the temporary folder.
func (d disk) keepSpare(path, encoded string) (spare string, err error) {
	spare, err = d.keep(filepath.Dir(path), hiddenRescuePattern(path), encoded)
	if isForbidden(err) {
		return d.keep(temporaryFolder, rescuePattern(path), encoded)
	}
	return spare, err
}

// overwrite changes a file's text in place. If it fails, it returns as much of the old text as must be written again.
//
// What goes past the old end is written first. That secures the room, so a full disk shows before any old byte is lost.
func overwrite(f file, old, encoded string) (damaged string, err error) {
	overlap := min(len(old), len(encoded))
	if err := writeAndSync(f, encoded[overlap:], overlap, max(len(old), len(encoded))); err != nil {
		return "", err
	}
	if err := writeAndSync(f, encoded[:overlap], 0, len(encoded)); err != nil {
		return old, err
	}
	return "", nil
}
