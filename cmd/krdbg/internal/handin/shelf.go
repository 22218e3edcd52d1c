package handin

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"sync"

	"krdbg/internal/fault"
)

// A shelf keeps one archive open at each depth. Answers are read in the order of
// their names, so that is enough, and memory does not grow with the number of archives.
type shelf struct {
	mu   sync.Mutex // is held by clear, files and read, which call the other methods
	open [deepest]opened
}

// An opened is an archive whose list of files has been read.
type opened struct {
	archive *archive
	files   []*zip.File
	onDisk  *os.File // or nil
}

var (
	errDamaged     = fault.New("this archive is damaged, or is no zip", "Download it again, or ask for it again")
	errDamagedFile = fault.New("this file is damaged in its archive", "Download that again, or ask for it again")

	errMethod    = cannotUnpack("this archive is packed by a method that krdbg does not know")
	errLongIndex = cannotUnpack("this archive's list of files is longer than the limit of %d MiB", longestIndexMiB)
)

func (s *shelf) clear() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for depth := range s.open {
		s.put(depth, opened{})
	}
}

// put closes the archive that is open at a depth, and leaves another in its place.
func (s *shelf) put(depth int, o opened) {
	if file := s.open[depth].onDisk; file != nil {
		file.Close()
	}
	s.open[depth] = o
}

// files returns the entries of an archive, of which only the headers may be used.
func (s *shelf) files(a *archive) ([]*zip.File, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.take(a)
}

// read returns the first bytes of a file.
func (s *shelf) read(p *packed, n int64) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.unpack(p, n)
}

// take returns the entries of an archive, which it opens unless that is open already.
func (s *shelf) take(a *archive) ([]*zip.File, error) {
	if s.open[a.depth].archive == a {
		return s.open[a.depth].files, nil
	}
	s.put(a.depth, opened{}) // first, so that two are never held at once
	open := openOnDisk
	if a.isInner() {
		open = s.openInside
	}
	o, err := open(a)
	if err != nil {
		return nil, err
	}
	s.put(a.depth, o)
	return o.files, nil
}

func openOnDisk(a *archive) (opened, error) {
	file, size, err := openFile(a.path)
	if err != nil {
		return opened{}, err
	}
	files, err := readIndex(file, size)
	if err != nil {
		file.Close()
		return opened{}, err
	}
	return opened{archive: a, files: files, onDisk: file}, nil
}

func (s *shelf) openInside(a *archive) (opened, error) {
	stored, err := s.unpack(a.inside, a.inside.size)
	if err != nil {
		return opened{}, err
	}
	files, err := readIndex(bytes.NewReader(stored), int64(len(stored)))
	return opened{archive: a, files: files}, err
}

// unpack returns the first n bytes of a file.
func (s *shelf) unpack(p *packed, n int64) ([]byte, error) {
	files, err := s.take(p.archive)
	if err != nil {
		return nil, err
	}
	if p.index >= len(files) { // it was replaced meanwhile
		return nil, errDamagedFile
	}
	return unzip(files[p.index], n, p.size)
}

// unzip returns the first n bytes of a file of some size. If that is all, it checks that they are sound.
func unzip(file *zip.File, n, size int64) ([]byte, error) {
	r, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errMethod
	}
	if err != nil {
		return nil, errDamagedFile
	}
	defer func() { _ = r.Close() }() // that only frees the unpacker

	stored := make([]byte, n)
	if _, err := io.ReadFull(r, stored); err != nil {
		return nil, errDamagedFile
	}
	if n < size {
		return stored, nil
	}
	// Only a read past the end checks the sum, and that the size was true.
	if _, err := io.CopyN(io.Discard, r, 1); !errors.Is(err, io.EOF) {
		return nil, errDamagedFile
	}
	return stored, nil
}

// longestIndexMiB bounds what archive/zip reads, and so keeps, before the entries can be counted.
const longestIndexMiB = 12

// readIndex reads an archive's list of files.
func readIndex(stored io.ReaderAt, size int64) ([]*zip.File, error) {
	rationed := &rationedReader{ReaderAt: stored, left: longestIndexMiB * mebibyte}
	r, err := zip.NewReader(rationed, size)
	if rationed.left < 0 {
		return nil, errLongIndex
	}
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		return nil, errDamaged
	}
	rationed.isFree = true // for the files themselves
	return r.File, nil
}

// A rationedReader fails after so many bytes, until it is set free.
type rationedReader struct {
	io.ReaderAt
	left   int
	isFree bool
}

func (r *rationedReader) ReadAt(p []byte, offset int64) (int, error) {
	if !r.isFree {
		r.left -= len(p)
	}
	if r.left < 0 {
		return 0, errLongIndex
	}
	return r.ReaderAt.ReadAt(p, offset)
}
