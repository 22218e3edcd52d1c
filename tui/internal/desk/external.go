package desk

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

// editExternally opens the user's editor: on the file itself if that holds the
// text, and otherwise on a copy, which comes back as unsaved edits.
func (d *Desk) editExternally() mode.Request {
	doc := d.stage.Doc
	path, before := doc.Path(), doc.Content()
	if path == "" || doc.Dirty() {
		var err error
		if path, err = document.Keep(before); err != nil {
			return mode.Complain("Could not make a copy to edit: " + document.Explain(err))
		}
	}
	return mode.Execute{Command: editorCommand(path), Then: func(err error) mode.Request {
		var failure mode.Request
		if err != nil {
			failure = mode.Complain("The editor failed: " + document.Explain(err) + " Set $VISUAL or $EDITOR to one that works.")
		}
		if path == doc.Path() {
			return mode.All{failure, d.reload()}
		}
		text, err := document.Read(path)
		if err != nil {
			return mode.Complain("Could not read " + path + " back: " + document.Explain(err))
		}
		if _ = os.Remove(path); text.Content == before {
			return failure
		}
		return d.replaceContent(text.Content, "Edited, but not yet saved: ctrl+s saves.")
	}}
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
