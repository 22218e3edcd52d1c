package handin

import (
	"archive/zip"

	"krdbg/internal/fault"
)

// This file makes a zip archive look like a folder, within limits.

const (
	mostNested  = 3 // how many archives may be nested, counting the outermost
	longestName = 1024
)

var (
	errEncrypted = fault.New("this archive is encrypted, or this part of it", "Make it again with no password")
	errTooDeep   = cannotUnpack("this archive lies in %d others, which is past the limit", mostNested)
	errLongName  = cannotUnpack("this archive has a name of more than the limit of %d bytes", longestName)
)

// An archive is a zip file, on disk or in another archive.
type archive struct {
	path   string
	inside *packed // its file in the archive around it; nil on disk
	depth  int     // how many archives are around it

	allowed, used allowance
}

// A packed is a file in an archive.
type packed struct {
	archive *archive
	index   int   // in the archive's list of files
	size    int64 // when unpacked, as the archive states it
}

func newArchive(e entry) *archive {
	if e.packed == nil {
		return &archive{path: e.path, allowed: outerAllowance}
	}
	return &archive{path: e.path, inside: e.packed, depth: e.packed.archive.depth + 1, allowed: innerAllowance}
}

func (a *archive) isInner() bool { return a.inside != nil }

func (a *archive) outermost() *archive {
	for a.isInner() {
		a = a.inside.archive
	}
	return a
}

func (f *Finder) walkArchive(e entry) []Answer {
	a := newArchive(e)
	top, err := f.openArchive(a)
	if err != nil {
		return f.asOneAnswer(e, err)
	}
	e.list = top.list
	found, _ := f.walkFolder(e)

	// The archives inside may have used up its allowance. An inner archive is then refused as a whole,
	// but the outermost keeps the answers that were found.
	if err := a.checkAllowance(); err != nil && a.isInner() {
		return f.asOneAnswer(e, err)
	}
	return found
}

// openArchive reads the names in an archive, and returns the folder at its top.
func (f *Finder) openArchive(a *archive) (*packedFolder, error) {
	if a.depth == mostNested {
		return nil, errTooDeep
	}
	if a.isInner() { // then it is itself unpacked first
		if err := a.spend(allowance{bytes: a.inside.size}); err != nil {
			return nil, err
		}
	}
	files, err := f.archives.files(a)
	if err != nil {
		return nil, err
	}
	return a.sortIntoFolders(files, f.mostPacked())
}

// sortIntoFolders returns the top folder, and charges the archive for all that reading its answers will unpack.
func (a *archive) sortIntoFolders(files []*zip.File, mostBytes int64) (*packedFolder, error) {
	top := &packedFolder{path: a.path}
	var cost allowance
	var hasEncrypted, hasPlain bool
	for i, file := range files {
		if len(file.Name) > longestName {
			return nil, errLongName
		}
		p := &packed{archive: a, index: i, size: statedSize(file)}
		cost.entries += top.add(file, p)
		cost.bytes += bytesToRead(p.size, mostBytes)
		if cost.entries > a.allowed.entries {
			break // spend will refuse it
		}
		if isEncrypted(file) {
			hasEncrypted = true
		} else if p.size > 0 {
			hasPlain = true
		}
	}
	if hasEncrypted && !hasPlain {
		return nil, errEncrypted
	}
	return top, a.spend(cost)
}

// statedSize returns the unpacked size that a file's header states. It is capped, far beyond any allowance, so that no
// sum of sizes overflows.
func statedSize(file *zip.File) int64 {
	const most = 1 << 40
	return int64(min(file.UncompressedSize64, most))
}

func isEncrypted(file *zip.File) bool {
	const encryptedFlag = 1
	return file.Flags&encryptedFlag != 0
}
