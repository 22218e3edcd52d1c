package tui

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/disk"
	"krdbg/tui/internal/keys"
)

// guardEdits goes on at once, or after asking what is to become of unsaved edits.
func (a *app) guardEdits(then resume) tea.Cmd {
	if !a.doc.dirty() {
		return then()
	}
	return a.choose("You have unsaved edits. Save them first?",
		choice{keys.Hint{Keys: "y", Does: "save"}, func() tea.Cmd { return a.save(then) }},
		choice{keys.Hint{Keys: "n", Does: "discard"}, then})
}

// save saves the document, and then calls then unless that is nil. A save that fails calls nothing.
func (a *app) save(then resume) tea.Cmd {
	doc := a.doc
	if doc.path == "" {
		return a.saveAs(then)
	}
	write := func() tea.Cmd { return a.write(doc.path, doc.text, then) }
	if onDisk, err := disk.Open(doc.path); errors.Is(err, fs.ErrNotExist) || err == nil && onDisk.Content == doc.saved {
		return write()
	}
	return a.choose("The file has changed on disk. Overwrite it?",
		choice{keys.Hint{Keys: "y", Does: "overwrite"}, write},
		choice{keys.Hint{Keys: "n", Does: "save as"}, func() tea.Cmd { return a.saveAs(then) }})
}

func (a *app) saveAs(then resume) tea.Cmd {
	return a.ask("Save as:", func(name string) tea.Cmd {
		path, text := expandHome(strings.TrimSpace(name)), a.doc.text
		if path == "" {
			return a.saveAs(then)
		}
		if _, err := text.Encode(); err != nil {
			text.Encoding = notation.Encoding{}
		}
		write := func() tea.Cmd { return a.write(path, text, then) }
		if _, err := os.Lstat(path); err != nil {
			return write()
		}
		return a.choose(canvas.Clip(filepath.Base(path), nameWidth)+" exists. Overwrite it?",
			choice{keys.Hint{Keys: "y", Does: "overwrite"}, write},
			choice{keys.Hint{Keys: "n", Does: "other name"}, func() tea.Cmd { return a.saveAs(then) }})
	})
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}

func (a *app) write(path string, text notation.Text, then resume) tea.Cmd {
	if err := disk.Save(path, text); err != nil {
		a.complain("Could not save " + path + ": " + explain(err) + " Your text is kept.")
		return a.saveAs(then)
	}
	doc := a.doc
	doc.text.Name, doc.text.Encoding, doc.saved, doc.sample = path, text.Encoding, text.Content, false
	a.say("Saved " + path + ".")
	var cmd tea.Cmd
	if doc.path != path {
		doc.path = path
		cmd = a.watch()
	}
	if then != nil {
		cmd = tea.Batch(cmd, then())
	}
	return cmd
}
