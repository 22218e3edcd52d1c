package desk

import (
	"fmt"
	"os"
	"slices"
	"time"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

const editedNews = "Edited, but not yet saved: ctrl+s saves."

// An editor that ends sooner than this has probably only passed the file on to a window of its own.
const shortestEdit = 2 * time.Second

// An externalEdit is a text that is open in the user's own editor.
type externalEdit struct {
	doc      *document.Document
	editor   document.Editor
	path     string            // of the file that the editor was given
	isCopy   bool              // whether that file is a copy, and not the document's own file
	known    string            // the content that was handed over, or last taken back
	tookBack bool              // whether a change was taken back when the editor ended
	watcher  *document.Watcher // of a copy that the editor may still have open, or nil
}

// editExternally opens the user's editor: on the file itself if that holds the
// text, and otherwise on a copy, which comes back as unsaved edits.
func (d *Desk) editExternally() mode.Request {
	doc := d.stage.Doc
	e := &externalEdit{
		doc:    doc,
		editor: document.UsersEditor(),
		path:   document.Resolve(doc.File()),
		isCopy: doc.Path() == "" || doc.Dirty(),
		known:  doc.Content(),
	}
	if e.isCopy {
		path, err := document.Keep(e.known)
		if err != nil {
			return mode.Complain("Could not make a copy to edit: " + document.Explain(err))
		}
		e.path = path
	}

	d.externalEdits = append(d.externalEdits, e)
	d.inUsersEditor = true
	start := time.Now()
	ended := func(failure error) mode.Request {
		d.inUsersEditor = false
		return d.readBack(e, failure, time.Since(start))
	}
	return mode.Execute{Command: e.editor.Command(e.path), Then: ended}
}

// readBack reads the file that the editor has left, and takes in any change. If the editor has failed, it asks first.
func (d *Desk) readBack(e *externalEdit, failure error, took time.Duration) mode.Request {
	text, err := document.Read(e.path)
	if err != nil {
		return mode.Complain("Could not read " + e.path + " back: " + document.Explain(err))
	}
	if !e.isCopy {
		e.doc.NoteStored(text)
	}
	if text.Content == e.known {
		return d.afterNoChange(e, failure, took)
	}

	take := func() mode.Request { return d.takeBack(e, text.Content) }
	if failure == nil {
		return mode.Then(take)
	}
	// Unless the changes are taken, a copy stays where it is.
	ask := prompt.Choose("Take its changes all the same?",
		prompt.Choice{Key: "y", Does: "take", Then: take},
		prompt.Choice{Key: "n", Does: "keep my text"},
	)
	return mode.All{mode.Complain(e.explain(failure)), ask}
}

// takeBack makes what the editor has left the document's text.
func (d *Desk) takeBack(e *externalEdit, content string) mode.Request {
	e.known = content
	e.tookBack = true
	if !e.isCopy {
		return d.replaceContent(e.doc, content, reloadedNews)
	}
	return mode.All{d.watchCopy(e), d.replaceContent(e.doc, content, editedNews)}
}

// afterNoChange handles an editor that has ended with the text unchanged. It reports a failure, and otherwise goes on
// watching a copy.
func (d *Desk) afterNoChange(e *externalEdit, failure error, took time.Duration) mode.Request {
	switch {
	case failure == nil && took < shortestEdit:
		const format = "`%s` returned at once. What you save there still comes in here. " +
			"To make krdbg wait, add the editor's flag for that, as in `code --wait`."
		return mode.All{d.watchCopy(e), mode.Say(fmt.Sprintf(format, e.editor))}
	case failure == nil:
		return d.watchCopy(e)
	}

	d.abandon(e)
	if document.IsMissing(failure) {
		const format = "The editor `%s` was not found, or cannot be run. Set $VISUAL or $EDITOR to one that works."
		return mode.Complain(fmt.Sprintf(format, e.editor))
	}
	return mode.Complain(e.explain(failure) + " Nothing has changed.")
}

func (e *externalEdit) explain(failure error) string {
	return fmt.Sprintf("The editor failed: `%s` ended with %s", e.editor, document.Explain(failure))
}

// watchCopy goes on taking in a copy's changes, since the editor may have it open in a window of
// its own, however long the command took. It does nothing for a document's own file, which is watched anyway.
func (d *Desk) watchCopy(e *externalEdit) mode.Request {
	if !e.isCopy {
		return nil
	}
	e.watcher = document.Watch(e.path)
	return onChange(e.watcher, func() mode.Request { return d.reloadCopy(e) })
}

// reloadCopy takes in a later change to a copy, but never over edits that were made here.
func (d *Desk) reloadCopy(e *externalEdit) mode.Request {
	text, err := document.Read(e.path)
	if err != nil || text.Content == e.known || !d.isOpen(e.doc) {
		return nil
	}
	if e.doc.Content() != e.known {
		return mode.Complain("The copy " + e.path + " has changed. It is not taken in, since you have edited here too.")
	}
	e.known = text.Content
	return d.replaceContent(e.doc, text.Content, editedNews)
}

// abandon ends an edit of which nothing has come, and removes its copy.
func (d *Desk) abandon(e *externalEdit) {
	d.externalEdits = slices.DeleteFunc(d.externalEdits, func(other *externalEdit) bool { return other == e })
	if e.isCopy {
		_ = os.Remove(e.path)
	}
}

// finish stops watching when krdbg ends, and reports whether a copy is left on disk. The copy is removed only if a
// change was taken back when the editor ended, and the copy has no later change that was not taken in.
func (e *externalEdit) finish() (copyIsLeft bool) {
	if e.watcher != nil {
		e.watcher.Close()
	}
	if !e.isCopy {
		return false
	}
	text, err := document.Read(e.path)
	if err != nil || !e.tookBack || text.Content != e.known {
		return true
	}
	_ = os.Remove(e.path)
	return false
}
