package handin

import (
	"archive/zip"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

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
