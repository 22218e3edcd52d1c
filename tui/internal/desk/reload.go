package desk

import (
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

// Close stops watching the file.
func (d *Desk) Close() {
	if d.watcher != nil {
		d.watcher.Close()
		d.watcher = nil
	}
}

// watch reloads the document whenever its file changes.
func (d *Desk) watch() mode.Request {
	if d.Close(); d.stage.Doc.Path() == "" {
		return nil
	}
	w, err := document.Watch(d.stage.Doc.Path())
	if err != nil {
		return mode.Complain("Changes to the file will not be noticed: " + document.Explain(err))
	}
	d.watcher = w
	return onChange(w, d.reload)
}

// onChange does something each time that a file changes, until its watcher is closed.
func onChange(w *document.Watcher, then mode.Then) mode.Request {
	return mode.Await(func() mode.Then {
		if !w.Wait() {
			return nil
		}
		return func() mode.Request { return mode.All{then, onChange(w, then)} }
	})
}

// reload takes in a change on disk, but never over unsaved edits.
func (d *Desk) reload() mode.Request {
	doc := d.stage.Doc
	path, saved := doc.Path(), doc.Saved()
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case d.stage.Doc != doc || doc.Path() != path:
				return nil
			case doc.Saved() != saved: // saved meanwhile
				return d.reload()
			case err != nil:
				return mode.Complain("The file cannot be read again: " + document.Explain(err) + " Its text is kept.")
			case text.Content != saved && doc.Dirty() && text.Content != doc.Content():
				return mode.Complain("The file has changed on disk. It is not reloaded, since you have unsaved edits.")
			}
			if doc.NoteStored(text); text.Content == saved {
				return nil
			}
			return d.replaceContent(text.Content, "Reloaded: the file has changed.")
		}
	})
}

// replaceContent takes in text that was written elsewhere.
func (d *Desk) replaceContent(content, news string) mode.Request {
	var leave mode.Request
	if e, ok := d.stage.Front.(*mode.Editor); ok && !e.SetText(content) {
		leave = mode.Pick
	}
	d.stage.Doc.Replace(content)
	return mode.All{leave, d.parse(func() mode.Request {
		if d.stage.Problem != nil {
			return mode.Complain("Error at " + mode.Describe(*d.stage.Problem))
		}
		return mode.All{mode.Say(news), d.mention()}
	})}
}
