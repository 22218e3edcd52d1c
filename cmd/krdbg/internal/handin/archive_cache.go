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

// An archiveCache keeps one archive open at each depth. Answers are read in the order of their names, so that is
// enough, and memory does not grow with the number of archives.
type archiveCache struct {
	mu   sync.Mutex // is held by clear, files and read, which call the other methods
	open [mostNested]opened
}

// An opened is an archive whose list of files has been read.
type opened struct {
	archive *archive
	files   []*zip.File
	onDisk  *os.File // nil for an archive inside another
}

var (
	errDamaged     = fault.New("this archive is damaged, or is no zip", "Download it again, or ask for it again")
	errDamagedFile = fault.New("this file is damaged in its archive", "Download that again, or ask for it again")

	errMethod    = cannotUnpack("this archive is packed by a method that krdbg does not know")
	errLongIndex = cannotUnpack("this archive's list of files is longer than the limit of %d MiB", longestIndexMiB)
)

func (c *archiveCache) clear() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for depth := range c.open {
		c.put(depth, opened{})
	}
}

// put closes the archive that is open at a depth, and leaves another in its place.
func (c *archiveCache) put(depth int, o opened) {
	if file := c.open[depth].onDisk; file != nil {
		file.Close()
	}
	c.open[depth] = o
}

// files returns the entries of an archive. Use only their headers: the archive may be closed at any time, and reading
// an entry then fails.
func (c *archiveCache) files(a *archive) ([]*zip.File, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.load(a)
}

// read returns the first n bytes of a file.
func (c *archiveCache) read(p *packed, n int64) ([]byte, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.unpack(p, n)
}

// load returns the entries of an archive, which it opens unless that is open already.
func (c *archiveCache) load(a *archive) ([]*zip.File, error) {
	if c.open[a.depth].archive == a {
		return c.open[a.depth].files, nil
	}
	c.put(a.depth, opened{}) // first, so that two are never held at once
	open := openOnDisk
	if a.isInner() {
		open = c.openInside
	}
	o, err := open(a)
	if err != nil {
		return nil, err
	}
	c.put(a.depth, o)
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

func (c *archiveCache) openInside(a *archive) (opened, error) {
	stored, err := c.unpack(a.inside, a.inside.size)
	if err != nil {
		return opened{}, err
	}
	files, err := readIndex(bytes.NewReader(stored), int64(len(stored)))
	return opened{archive: a, files: files}, err
}

// unpack returns the first n bytes of a file.
func (c *archiveCache) unpack(p *packed, n int64) ([]byte, error) {
	files, err := c.load(p.archive)
	if err != nil {
		return nil, err
	}
	if p.index >= len(files) { // the archive on disk was replaced meanwhile
		return nil, errDamagedFile
	}
	return unzip(files[p.index], n, p.size)
}

// unzip returns the first n bytes of a file of some size. If those are the whole file, it also verifies the checksum.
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

// longestIndexMiB bounds the list of files, which archive/zip reads into memory before the entries can be counted.
const longestIndexMiB = 12

// readIndex reads an archive's list of files.
func readIndex(stored io.ReaderAt, size int64) ([]*zip.File, error) {
	limited := &limitedReaderAt{ReaderAt: stored, left: longestIndexMiB * mebibyte}
	r, err := zip.NewReader(limited, size)
	if limited.left < 0 {
		return nil, errLongIndex
	}
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		return nil, errDamaged
	}
	limited.isUnlimited = true // for the files themselves
	return r.File, nil
}

// A limitedReaderAt fails after so many bytes. Reads do not count once isUnlimited is set.
type limitedReaderAt struct {
	io.ReaderAt
	left        int
	isUnlimited bool
}

func (r *limitedReaderAt) ReadAt(p []byte, offset int64) (int, error) {
	if !r.isUnlimited {
		r.left -= len(p)
	}
	if r.left < 0 {
		return 0, errLongIndex
	}
	return r.ReaderAt.ReadAt(p, offset)
}
