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
