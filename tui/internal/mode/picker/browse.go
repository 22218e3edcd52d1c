package picker

import (
	"os"
	"strings"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

// previewBytes is the size of the largest file that the picker shows.
const previewBytes = 1 << 20

// browse offers the files of a folder.
func browse(stage *mode.Stage, folder string) mode.Request {
	return stage.WhileInFront(func() mode.Then {
		items, err := listFolder(stage, folder)
		if err != nil {
			return mode.Just(mode.Complain("Could not read the folder: " + document.Explain(err)))
		}
		return func() mode.Request {
			s := newScreen(stage, "Open a file in "+folder)
			s.items = items
			s.folder = folder
			s.leave = mode.ShowPicker{}
			s.refilter()
			return mode.All{mode.Switch{To: s}, s.makePreview()}
		}
	})
}

// listFolder returns an item for each entry that is not hidden, and one for the folder above.
func listFolder(stage *mode.Stage, folder string) ([]item, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, entry.Name())
		}
	}
	names = append(names, "..")

	var items []item
	for _, name := range names {
		if it, ok := fileItem(stage, name, document.JoinUncleaned(folder, name)); ok {
			items = append(items, it)
		}
	}
	return items, nil
}

// typedPath returns the item for the file or folder whose path is typed in the filter, or nil if there is none.
func (s *screen) typedPath() []item {
	typed := s.filter.Content()
	if typed == "" {
		return nil
	}
	path := document.JoinUncleaned(s.folder, document.ExpandHome(typed))
	if it, ok := fileItem(s.stage, typed, path); ok {
		return []item{it}
	}
	return nil
}

// fileItem returns the item for a file or a folder, if there is one at the path.
func fileItem(stage *mode.Stage, name, path string) (item, bool) {
	info, err := os.Stat(path)
	if err != nil {
		return item{}, false
	}
	if info.IsDir() {
		enter := func() mode.Request { return browse(stage, document.Resolve(path)) }
		return item{name: name, description: "folder", open: enter}, true
	}
	read := func() string { return readForPreview(path, info.Size()) }
	return item{name: name, read: read, open: mode.Just(mode.OpenFile(path))}, true
}

// readForPreview returns a file's text, or else a comment that says why not.
func readForPreview(path string, size int64) string {
	if size > previewBytes {
		return "// too large to preview"
	}
	text, err := document.Read(path)
	if err != nil {
		return "// " + document.Explain(err)
	}
	return text.Content
}
