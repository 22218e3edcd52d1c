package tui

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/disk"
)

// editExternally opens the user's editor: on the file itself if that holds the
// text, and otherwise on a copy, which comes back as unsaved edits.
func (a *app) editExternally() tea.Cmd {
	doc := a.doc
	path, before := doc.path, doc.text.Content
	if path == "" || doc.dirty() {
		var err error
		if path, err = disk.Keep(before); err != nil {
			a.complain("Could not make a copy to edit: " + explain(err))
			return nil
		}
	}
	return tea.ExecProcess(editorCommand(path), func(err error) tea.Msg {
		return resume(func() tea.Cmd {
			if err != nil {
				a.complain("The editor failed: " + explain(err) + " Set $VISUAL or $EDITOR to one that works.")
			}
			if path == doc.path {
				return tea.Batch(tea.EnableMouseCellMotion, a.reload(doc))
			}
			return tea.Batch(tea.EnableMouseCellMotion, a.takeCopy(path, before))
		})
	})
}

func (a *app) takeCopy(path, before string) tea.Cmd {
	text, err := disk.Open(path)
	switch {
	case err != nil:
		a.complain("Could not read " + path + " back: " + explain(err))
	case text.Content != before:
		_ = os.Remove(path)
		return a.replaceContent(text.Content, "Edited, but not yet saved: ctrl+s saves.")
	default:
		_ = os.Remove(path)
	}
	return nil
}

// editorCommand leaves the editor's arguments to the shell, as other tools do.
func editorCommand(path string) *exec.Cmd {
	editor := cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), strings.TrimSpace(os.Getenv("EDITOR")))
	if absolute, err := filepath.Abs(path); err == nil { // so that it cannot pass for an option
		path = absolute
	}
	if runtime.GOOS == "windows" {
		words := strings.Fields(cmp.Or(editor, "notepad"))
		return exec.Command(words[0], append(words[1:], path)...)
	}
	return exec.Command("sh", "-c", cmp.Or(editor, "vi")+` "$1"`, "sh", path)
}
