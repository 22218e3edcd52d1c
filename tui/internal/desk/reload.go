package desk

import (
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

const reloadedNews = "Reloaded: the file has changed."

// watch reloads a document whenever its file changes.
func (d *Desk) watch(s *sheet) mode.Request {
	s.stopWatching()
	if s.Path() == "" {
		return nil
	}
	s.watcher = document.Watch(s.File())
	return onChange(s.watcher, func() mode.Request { return d.reload(s.Document) })
}

func (s *sheet) stopWatching() {
	if s.watcher != nil {
		s.watcher.Close()
		s.watcher = nil
	}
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

// reload reads a document's file again in the background, and takes in what has changed.
func (d *Desk) reload(doc *document.Document) mode.Request {
	path := doc.File()
	saved := doc.Saved()
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case !d.isOpen(doc) || doc.File() != path:
				return nil
			case d.inUsersEditor: // the file is read when that ends
				return nil
			case doc.Saved() != saved: // it was saved meanwhile, so what was read may be older than that
				return d.reload(doc)
			case err != nil:
				return markGone(doc, err)
			}
			return d.takeStored(doc, text)
		}
	})
}

// markGone marks a document as unsaved because its file cannot be read, and tells the user.
func markGone(doc *document.Document, why error) mode.Request {
	doc.NoteGone()
	return mode.Complain("The file cannot be read again: " + document.Explain(why) + " Its text is kept, as unsaved.")
}

// takeStored takes in the text that a document's file holds, but never over unsaved edits.
func (d *Desk) takeStored(doc *document.Document, stored notation.Text) mode.Request {
	changed := stored.Content != doc.Saved()
	if changed && doc.Edited() && stored.Content != doc.Content() {
		return mode.Complain("The file has changed on disk. It is not reloaded, since you have unsaved edits.")
	}
	doc.NoteStored(stored) // even with the same content, it may be back after having gone, or in another encoding
	if !changed {
		return nil
	}
	return d.replaceContent(doc, stored.Content, reloadedNews)
}

// replaceContent takes in text that was written elsewhere, as an edit that can be undone. news is the notice to show if
// the text is a program.
func (d *Desk) replaceContent(doc *document.Document, content, news string) mode.Request {
	doc.Buffer.Replace(content)
	return d.parseOrComplain(func() mode.Request {
		return say(news, d.takeLosses(), d.warning())
	})
}
