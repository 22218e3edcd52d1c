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
func browse(stage *mode.Stage, dir string) mode.Request {
	from := stage.Front
	return mode.Background(func() mode.Then {
		p, err := list(stage, dir)
		return func() mode.Request {
			switch {
			case stage.Front != from:
				return nil
			case err != nil:
				return mode.Complain("Could not read the folder: " + document.Explain(err))
			}
			p.refilter()
			return mode.All{mode.Switch{To: p}, p.look()}
		}
	})
}

func list(stage *mode.Stage, dir string) (*picker, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	p := &picker{stage: stage, title: "Open a file in " + dir, leave: mode.ShowPicker{}, thread: previewThread()}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			p.items = append(p.items, fileItem(stage, entry.Name(), document.Within(dir, entry.Name()))...)
		}
	}
	p.items = append(p.items, fileItem(stage, "..", document.Within(dir, ".."))...)
	p.typed = func(name string) []item {
		if name == "" {
			return nil
		}
		return fileItem(stage, name, document.Within(dir, document.ExpandHome(name)))
	}
	return p, nil
}

// fileItem returns the item for a file or folder, or nothing if there is none.
func fileItem(stage *mode.Stage, name, path string) []item {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil
	case info.IsDir():
		return []item{{"", name, "folder", nil, func() mode.Request { return browse(stage, document.Resolve(path)) }}}
	}
	return []item{{"", name, "", func() string {
		if info.Size() > previewBytes {
			return "// too large to preview"
		}
		text, err := document.Read(path)
		if err != nil {
			return "// " + document.Explain(err)
		}
		return text.Content
	}, func() mode.Request { return mode.OpenFile(path) }}}
}
