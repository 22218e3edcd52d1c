package document

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"krdbg/model/notation"
)

// Read reads a regular file. Anything else, such as a pipe, might never answer.
func Read(path string) (notation.Text, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return notation.Text{}, errors.New("it is not an ordinary file")
	}
	f, err := os.Open(path)
	if err != nil {
		return notation.Text{}, reason(err)
	}
	defer f.Close()
	return notation.Read(path, f)
}

// save replaces a file at one stroke, keeping its mode, owner and symbolic links.
func save(path string, t notation.Text) error {
	stored, err := t.Encode()
	if err != nil {
		return err
	}
	return reason(replace(resolve(path), []byte(stored)))
}

func replace(path string, stored []byte) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not an ordinary file")
	case old.Mode().Perm()&0o222 == 0: // renaming would go right past that
		return errors.New("it is read-only")
	}
	temp := filepath.Join(filepath.Dir(path), ".krdbg-"+rand.Text())
	if err := create(temp, stored, old); err != nil {
		_ = os.Remove(temp)
		return err
	}
	if old != nil && hasOtherNames(old) {
		// Renaming would part the file from its hard links. The copy stands in while it is rewritten.
		if err := os.WriteFile(path, stored, old.Mode()); err != nil {
			return fmt.Errorf("%w; the text is in %s", reason(err), temp)
		}
		return os.Remove(temp)
	}
	if err = os.Rename(temp, path); err != nil {
		_ = os.Remove(temp)
	}
	return err
}

// create writes a new file that is like the old one, if there is one.
func create(path string, stored []byte, old fs.FileInfo) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		keepOwner(f, old)
		err = f.Chmod(old.Mode())
	}
	if err == nil {
		_, err = f.Write(stored)
	}
	if err == nil {
		err = f.Sync()
	}
	return cmp.Or(err, f.Close())
}

// resolve follows symbolic links, even to a file that is not there.
func resolve(path string) string {
	for range 40 {
		dir, err := filepath.EvalSymlinks(filepath.Dir(path))
		if err != nil {
			break
		}
		target, err := os.Readlink(path)
		if err != nil {
			return filepath.Join(dir, filepath.Base(path))
		}
		if path = target; !filepath.IsAbs(target) {
			path = filepath.Join(dir, target)
		}
	}
	return path
}

// Keep writes a text to a new temporary file, and returns its path.
func Keep(content string) (string, error) {
	f, err := os.CreateTemp("", "krdbg-*.kr")
	if err != nil {
		return "", err
	}
	_, err = f.WriteString(content)
	return f.Name(), cmp.Or(err, f.Close())
}

// reason drops the operation and path from an error: the path may be a temporary one.
func reason(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err
	}
	return err
}
