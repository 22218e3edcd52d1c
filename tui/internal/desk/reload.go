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
	d.watcher = document.Watch(d.stage.Doc.File())
	return onChange(d.watcher, d.reload)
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
	path, saved := doc.File(), doc.Saved()
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case d.stage.Doc != doc || doc.File() != path || d.away:
				return nil
			case doc.Saved() != saved: // saved meanwhile
				return d.reload()
			case err != nil:
				doc.NoteGone()
				return mode.Complain("The file cannot be read again: " + document.Explain(err) + " Its text is kept, as unsaved.")
			case text.Content != saved && doc.Edited() && text.Content != doc.Content():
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
	d.stage.Doc.Buffer.Replace(content)
	return d.reread(func() mode.Request { return mode.All{mode.Say(news), d.mention(), d.mourn()} })
}
