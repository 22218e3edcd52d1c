package handin

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// This file makes a zip archive look like a folder, within limits.

// An allowance is how many files and folders an archive may hold, and how many bytes may be unpacked from it.
// The archives inside it count too.
type allowance struct{ entries, bytes int64 }

// One student's archive gets a small share, so that it cannot use up that of the class.
var (
	outerAllowance = allowance{entries: 50_000, bytes: 1 << 30}
	innerAllowance = allowance{entries: 5_000, bytes: 64 << 20}
)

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

// passed says which limit an archive has passed, if it has.
func (a *archive) passed() error {
	if a.used.entries > a.allowed.entries {
		return fmt.Errorf("this archive holds more than the limit of %d files and folders"+unpackIt, a.allowed.entries)
	}
	if a.used.bytes > a.allowed.bytes {
		return fmt.Errorf("this archive unpacks to more than the limit of %d MiB"+unpackIt, a.allowed.bytes>>20)
	}
	return nil
}

// spend charges an archive and all round it, unless one of them has no room.
func (a *archive) spend(cost allowance) error {
	a.used.entries += cost.entries
	a.used.bytes += cost.bytes
	if err := a.passed(); err != nil || a.inside == nil {
		return err
	}
	if err := a.inside.archive.spend(cost); err != nil {
		return errors.New("the archives round this one hold too much already" + unpackIt)
	}
	return nil
}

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

// A packedFolder is one in an archive, which may have an entry of its own or only be part of names.
type packedFolder struct {
	path    string
	entries []entry
	folders map[string]*packedFolder
}

func (d *packedFolder) list() ([]entry, error) { return d.entries, nil }

// pathOf is no filepath.Join, for which .. would mean something.
func (d *packedFolder) pathOf(name string) string { return d.path + string(filepath.Separator) + name }

// add files an entry of the archive under its name, and returns how many files and folders that makes.
func (d *packedFolder) add(file *zip.File, p *packed) (made int64) {
	name := nameOf(file)
	parts := strings.FieldsFunc(name, func(r rune) bool { return r == '/' })
	last := ""
	if !strings.HasSuffix(name, "/") && !file.Mode().IsDir() {
		last = "(no name)"
		if len(parts) > 0 {
			parts, last = parts[:len(parts)-1], parts[len(parts)-1]
		}
	}
	for _, part := range parts {
		if part == "." {
			continue
		}
		if d.folders[part] == nil {
			d.addFolder(part, p)
			made++
		}
		d = d.folders[part]
	}
	if last == "" {
		return made
	}
	e := entry{path: d.pathOf(last), name: last, packed: p}
	if isEncrypted(file) {
		e.trouble = errEncrypted
	} else if file.Mode()&fs.ModeSymlink != 0 {
		e.trouble = errLink
	}
	d.entries = append(d.entries, e)
	return made + 1
}

func (d *packedFolder) addFolder(name string, p *packed) {
	folder := &packedFolder{path: d.pathOf(name)}
	if d.folders == nil {
		d.folders = map[string]*packedFolder{}
	}
	d.folders[name] = folder
	d.entries = append(d.entries, entry{path: folder.path, name: name, list: folder.list, packed: p})
}

// nameOf reads a name as Windows may have written it: in the format's first character set, and with backslashes.
func nameOf(file *zip.File) string {
	name := file.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte is a character there
	}
	return strings.ReplaceAll(name, `\`, "/")
}
