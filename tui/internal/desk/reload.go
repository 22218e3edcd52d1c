package desk

import (
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

// Close stops watching the files, and all work in the background.
func (d *Desk) Close() {
	d.stage.Session.Close()
	for _, s := range d.sheets {
		s.stopWatching()
	}
}

func (s *sheet) stopWatching() {
	if s.watcher != nil {
		s.watcher.Close()
		s.watcher = nil
	}
}

// watch reloads a document whenever its file changes.
func (d *Desk) watch(s *sheet) mode.Request {
	if s.stopWatching(); s.Path() == "" {
		return nil
	}
	s.watcher = document.Watch(s.File())
	return onChange(s.watcher, func() mode.Request { return d.reload(s.Document) })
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
func (d *Desk) reload(doc *document.Document) mode.Request {
	path, saved := doc.File(), doc.Saved()
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case !d.isOpen(doc) || doc.File() != path || d.away:
				return nil
			case doc.Saved() != saved: // saved meanwhile
				return d.reload(doc)
			case err != nil:
				doc.NoteGone()
				return mode.Complain("The file cannot be read again: " + document.Explain(err) + " Its text is kept, as unsaved.")
			case text.Content != saved && doc.Edited() && text.Content != doc.Content():
				return mode.Complain("The file has changed on disk. It is not reloaded, since you have unsaved edits.")
			}
			if doc.NoteStored(text); text.Content == saved {
				return nil
			}
			return d.replaceContent(doc, text.Content, "Reloaded: the file has changed.")
		}
	})
}

// replaceContent takes in text that was written elsewhere.
func (d *Desk) replaceContent(doc *document.Document, content, news string) mode.Request {
	doc.Buffer.Replace(content)
	return d.reread(func() mode.Request { return mode.All{mode.Say(news), d.mention(), d.mourn()} })
}
