package tui

import (
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/disk"
)

// previewBytes is the size of the largest file that the picker shows.
const previewBytes = 1 << 20

// browse offers the files of a folder.
func (a *app) browse(dir string) tea.Cmd {
	entries, err := os.ReadDir(dir)
	if err != nil {
		a.complain("Could not read the folder: " + explain(err))
		return nil
	}
	p := &pickerMode{app: a, title: "Open a file in " + dir, filter: newInput(), leave: a.pick}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			p.items = append(p.items, a.fileItem(entry.Name(), filepath.Join(dir, entry.Name()))...)
		}
	}
	p.items = append(p.items, a.fileItem("..", filepath.Join(dir, ".."))...)
	p.typed = func(name string) []item {
		if name == "" {
			return nil
		}
		path := expandHome(name)
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		return a.fileItem(name, path)
	}
	p.refilter()
	a.mode = p
	return nil
}

// fileItem returns the item for a file or folder, or nothing if there is none.
func (a *app) fileItem(name, path string) []item {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil
	case info.IsDir():
		return []item{{name, "folder", nil, func() tea.Cmd { return a.browse(path) }}}
	}
	return []item{{name, "", func() string {
		if info.Size() > previewBytes {
			return "// too large to preview"
		}
		text, err := disk.Open(path)
		if err != nil {
			return "// " + explain(err)
		}
		return text.Content
	}, func() tea.Cmd { return a.openFile(path) }}}
}

func (a *app) openFile(path string) tea.Cmd {
	from := a.mode
	// Ask before reading: saving the edits may change this very file.
	return a.guardEdits(func() tea.Cmd {
		return a.background(func() resume {
			text, err := disk.Open(path)
			return func() tea.Cmd {
				if err != nil {
					a.complain("Could not open " + path + ": " + explain(err))
				}
				if err != nil || a.mode != from {
					return nil
				}
				return a.open(&document{text: text, reading: a.options.reading(), path: path})
			}
		})
	})
}
