package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/disk"
)

func (doc *document) unwatch() {
	if doc.watcher != nil {
		doc.watcher.Close()
		doc.watcher = nil
	}
}

// watch reloads the document whenever its file changes.
func (a *app) watch() tea.Cmd {
	doc := a.doc
	if doc.unwatch(); doc.path == "" {
		return nil
	}
	w, err := disk.Watch(doc.path)
	if err != nil {
		a.complain("Changes to the file will not be noticed: " + explain(err))
		return nil
	}
	doc.watcher = w
	var wait tea.Cmd
	wait = func() tea.Msg {
		if !w.Wait() {
			return nil
		}
		return resume(func() tea.Cmd { return tea.Batch(a.reload(doc), wait) })
	}
	return wait
}

// reload takes in a change on disk, but never over unsaved edits.
func (a *app) reload(doc *document) tea.Cmd {
	path, saved := doc.path, doc.saved
	return a.background(func() resume {
		text, err := disk.Open(path)
		return func() tea.Cmd {
			switch {
			case a.doc != doc || doc.path != path:
			case doc.saved != saved: // saved meanwhile
				return a.reload(doc)
			case err != nil:
				a.complain("The file cannot be read again: " + explain(err) + " Its text is kept.")
			case text.Content == doc.saved:
				doc.text.Encoding = text.Encoding
			case doc.dirty() && text.Content != doc.text.Content:
				a.complain("The file has changed on disk. It is not reloaded, since you have unsaved edits.")
			default:
				doc.saved, doc.text.Encoding = text.Content, text.Encoding
				return a.replaceContent(text.Content, "Reloaded: the file has changed.")
			}
			return nil
		}
	})
}

// replaceContent takes in text that was written elsewhere.
func (a *app) replaceContent(content, news string) tea.Cmd {
	if e, ok := a.mode.(*editorMode); ok && !e.setText(content) {
		e.leave()
	}
	return a.setContent(content, func() tea.Cmd {
		if a.doc.problem != nil {
			a.complain("Error at " + describe(*a.doc.problem))
		} else {
			a.say(news)
			a.mention(a.debug.source.Warnings)
		}
		return nil
	})
}
