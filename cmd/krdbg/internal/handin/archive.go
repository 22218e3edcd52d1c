package handin

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
)

// This file makes a zip archive look like a folder, within limits.

const (
	deepest     = 3 // archives, one in the other
	longestName = 1024
	// usualPacked is the most bytes of an answer in an archive, if the finder has no limit.
	usualPacked = 16 << 20
)

func (f *Finder) mostPacked() int64 { return cmp.Or(f.MostBytes, usualPacked) }

// An archive is one on disk, or in another.
type archive struct {
	path   string
	inside *packed // or nil
	depth  int     // how many are round it

	allowed, used allowance
}

// A packed is a file in an archive.
type packed struct {
	archive *archive
	index   int
	size    int64 // unpacked
}

func (a *archive) outermost() *archive {
	for a.inside != nil {
		a = a.inside.archive
	}
	return a
}

const unpackIt = "\nUnpack it, and mark the files that matter"

var (
	errEncrypted = errors.New("this archive is encrypted, or this part of it\nMake it again with no password")
	errTooDeep   = fmt.Errorf("this archive lies in %d others, which is past the limit"+unpackIt, deepest)
	errLongName  = fmt.Errorf("this archive has a name of more than the limit of %d bytes"+unpackIt, longestName)
)

func (f *Finder) walkArchive(e entry) []Answer {
	a := &archive{path: e.path, inside: e.packed, allowed: outerAllowance}
	if a.inside != nil {
		a.depth = a.inside.archive.depth + 1
		a.allowed = innerAllowance
	}
	top, err := f.index(a)
	if err != nil {
		return []Answer{f.answer(e, err)}
	}
	e.list = top.list
	found, _ := f.walkFolder(e)
	// The class's archive keeps what was found in time. One student's is refused as a whole.
	if err := a.passed(); err != nil && a.inside != nil {
		return []Answer{f.answer(e, err)}
	}
	return found
}

// index reads the names in an archive, and returns the folder at its top.
func (f *Finder) index(a *archive) (*packedFolder, error) {
	if a.depth == deepest {
		return nil, errTooDeep
	}
	if a.inside != nil {
		if err := a.spend(allowance{bytes: a.inside.size}); err != nil {
			return nil, err
		}
	}
	files, err := f.shelf.files(a)
	if err != nil {
		return nil, err
	}
	top := &packedFolder{path: a.path}
	var cost allowance
	encrypted, plain := 0, 0
	for i, file := range files {
		if len(file.Name) > longestName {
			return nil, errLongName
		}
		p := &packed{a, i, int64(min(file.UncompressedSize64, 1<<40))}
		cost.entries += top.add(file, p)
		cost.bytes += toRead(p.size, f.mostPacked())
		if cost.entries > a.allowed.entries {
			break
		}
		if isEncrypted(file) {
			encrypted++
		} else if p.size > 0 {
			plain++
		}
	}
	if encrypted > 0 && plain == 0 {
		return nil, errEncrypted
	}
	return top, a.spend(cost)
}

func isEncrypted(file *zip.File) bool { return file.Flags&1 == 1 }
