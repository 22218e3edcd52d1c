package desk

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"time"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

// An outing is a text that is open in the user's own editor.
type outing struct {
	doc      *document.Document
	editor   document.Editor
	path     string
	isCopy   bool
	before   string
	answered bool              // whether a change has come back from it
	watcher  *document.Watcher // of a copy whose editor may still have it open
}

// editExternally opens the user's editor: on the file itself if that holds the
// text, and otherwise on a copy, which comes back as unsaved edits.
func (d *Desk) editExternally() mode.Request {
	doc := d.stage.Doc
	o := &outing{doc: doc, editor: document.UsersEditor(), path: document.Resolve(doc.File()), before: doc.Content()}
	if o.isCopy = doc.Path() == "" || doc.Dirty(); o.isCopy {
		var err error
		if o.path, err = document.Keep(o.before); err != nil {
			return mode.Complain("Could not make a copy to edit: " + document.Explain(err))
		}
	}
	d.outings, d.away = append(d.outings, o), true
	start := time.Now()
	return mode.Execute{Command: o.editor.Command(o.path), Then: func(err error) mode.Request {
		d.away = false
		return d.comeBack(o, err, time.Since(start) < 2*time.Second)
	}}
}

func (d *Desk) comeBack(o *outing, failure error, atOnce bool) mode.Request {
	text, err := document.Read(o.path)
	if err != nil {
		return mode.Complain("Could not read " + o.path + " back: " + document.Explain(err))
	}
	changed, news := text.Content != o.before, "Edited, but not yet saved: ctrl+s saves."
	if !o.isCopy {
		o.doc.NoteStored(text)
		news = "Reloaded: the file has changed."
	}
	take := func() mode.Request {
		o.before, o.answered = text.Content, true
		return mode.All{d.linger(o), d.replaceContent(o.doc, text.Content, news)}
	}
	failed := mode.Complain(fmt.Sprintf("The editor failed: `%s` ended with %s", o.editor, document.Explain(cmp.Or(failure, os.ErrInvalid))))
	switch {
	case changed && failure == nil:
		return mode.Then(take)
	case changed: // until they are taken, a copy stays where it is
		return mode.All{failed, prompt.Choose("Take its changes all the same?",
			prompt.Choice{Key: "y", Does: "take", Then: take}, prompt.Choice{Key: "n", Does: "keep my text"})}
	case failure == nil && atOnce:
		return mode.All{d.linger(o), mode.Say(fmt.Sprintf("`%s` returned at once. What you save there still comes in here. "+
			"To make krdbg wait, add the editor's flag for that, as in `code --wait`.", o.editor))}
	case failure == nil:
		return d.linger(o)
	}
	if d.finish(o); document.IsMissing(failure) {
		return mode.Complain(fmt.Sprintf("The editor `%s` was not found, or cannot be run. Set $VISUAL or $EDITOR to one that works.", o.editor))
	}
	return failed + " Nothing has changed."
}

// linger goes on taking in a copy's changes, since its editor may have it open in a window of its
// own. How long the command took says nothing of that.
func (d *Desk) linger(o *outing) mode.Request {
	if !o.isCopy {
		return nil
	}
	doc := o.doc
	o.watcher = document.Watch(o.path)
	return onChange(o.watcher, func() mode.Request {
		text, err := document.Read(o.path)
		if err != nil || text.Content == o.before || !d.isOpen(doc) {
			return nil
		}
		if doc.Content() != o.before {
			return mode.Complain("The copy " + o.path + " has changed. It is not taken in, since you have edited here too.")
		}
		o.before = text.Content
		return d.replaceContent(doc, text.Content, "Edited, but not yet saved: ctrl+s saves.")
	})
}

// finish ends an outing whose copy is needed no more.
func (d *Desk) finish(o *outing) {
	if d.outings = slices.DeleteFunc(d.outings, func(other *outing) bool { return other == o }); o.isCopy {
		_ = os.Remove(o.path)
	}
}
