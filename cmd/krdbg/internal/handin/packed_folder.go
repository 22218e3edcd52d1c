package handin

import (
	"archive/zip"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A packedFolder is a folder in an archive. It may have an entry of its own, or only occur in the names of files.
type packedFolder struct {
	path    string
	entries []entry
	folders map[string]*packedFolder
}

func (d *packedFolder) list() ([]entry, error) { return d.entries, nil }

// pathOf returns the path of a name in the folder. It avoids filepath.Join, which would resolve "..".
func (d *packedFolder) pathOf(name string) string { return d.path + string(filepath.Separator) + name }

// add puts an entry of the archive where its name says, and returns how many new files and folders that makes.
func (d *packedFolder) add(file *zip.File, p *packed) (made int64) {
	folders, name := splitName(file)
	parent := d
	for _, folder := range folders {
		if folder == "." {
			continue
		}
		if parent.folders[folder] == nil {
			parent.addFolder(folder, p)
			made++
		}
		parent = parent.folders[folder]
	}
	if name != "" {
		parent.addFile(name, file, p)
		made++
	}
	return made
}

// splitName returns the folders in an entry's name, and then the file's own name, which is "" if the entry is a folder.
func splitName(file *zip.File) (folders []string, name string) {
	path := nameOf(file)
	parts := strings.FieldsFunc(path, func(r rune) bool { return r == '/' })
	switch {
	case strings.HasSuffix(path, "/") || file.Mode().IsDir():
		return parts, ""
	case len(parts) == 0:
		return nil, "(no name)"
	}
	last := len(parts) - 1
	return parts[:last], parts[last]
}

func (d *packedFolder) addFile(name string, file *zip.File, p *packed) {
	e := entry{path: d.pathOf(name), name: name, packed: p}
	switch {
	case isEncrypted(file):
		e.trouble = errEncrypted
	case file.Mode()&fs.ModeSymlink != 0:
		e.trouble = errLink
	}
	d.entries = append(d.entries, e)
}

func (d *packedFolder) addFolder(name string, p *packed) {
	folder := &packedFolder{path: d.pathOf(name)}
	if d.folders == nil {
		d.folders = map[string]*packedFolder{}
	}
	d.folders[name] = folder
	d.entries = append(d.entries, entry{path: folder.path, name: name, list: folder.list, packed: p})
}

// nameOf returns an entry's name in UTF-8 and with slashes. Windows may have written it in code page 437, and with
// backslashes.
func nameOf(file *zip.File) string {
	name := file.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte is a character there
	}
	return strings.ReplaceAll(name, `\`, "/")
}
