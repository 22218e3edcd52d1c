package desk

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

// askAboutUnsaved asks whether to save each document that has unsaved edits, and afterwards calls then.
// If a question is cancelled or a save fails, then is not called.
func (d *Desk) askAboutUnsaved(then mode.Then) mode.Request { return d.askAboutUnsavedFrom(0, then) }

func (d *Desk) askAboutUnsavedFrom(first int, then mode.Then) mode.Request {
	n := first
	for n < len(d.stage.Docs) && !d.stage.Docs[n].Dirty() {
		n++
	}
	if n >= len(d.stage.Docs) {
		return then
	}

	doc := d.stage.Docs[n]
	where := ""
	if len(d.stage.Docs) > 1 {
		_, file := filepath.Split(doc.Path())
		name := cmp.Or(doc.Sample(), file, fmt.Sprint("program ", n+1))
		where = " in " + canvas.Clip(name, 20)
	}
	rest := func() mode.Request { return d.askAboutUnsavedFrom(n+1, then) }
	save := func() mode.Request { return d.save(doc, rest) }
	return prompt.Choose("You have unsaved edits"+where+". Save them first?",
		prompt.Choice{Key: "y", Does: "save", Then: save},
		prompt.Choice{Key: "n", Does: "discard", Then: rest},
	)
}

// save saves a document. Here and in the functions below, then is called only once the file is written, and
// may be nil.
func (d *Desk) save(doc *document.Document, then mode.Then) mode.Request {
	switch {
	case doc.Path() == "":
		return d.saveAs(doc, then)
	case doc.ChangedOnDisk():
		return d.askOverwrite(doc, "The file has changed on disk.", doc.Path(), "save as", then)
	}
	return d.write(doc, doc.Path(), then)
}

func (d *Desk) saveAs(doc *document.Document, then mode.Then) mode.Request {
	return prompt.Line("Save as:", func(name string) mode.Request {
		path := document.ExpandHome(strings.TrimSpace(name))
		if path == "" {
			return d.saveAs(doc, then)
		}
		if _, err := os.Lstat(path); err == nil {
			return d.askOverwrite(doc, canvas.Clip(filepath.Base(path), 24)+" exists.", path, "other name", then)
		}
		return d.write(doc, path, then)
	})
}

// askOverwrite asks whether to overwrite the file at a path. The answer no, which is labelled noLabel, asks for another
// name.
func (d *Desk) askOverwrite(doc *document.Document, why, path, noLabel string, then mode.Then) mode.Request {
	return prompt.Choose(why+" Overwrite it?",
		prompt.Choice{Key: "y", Does: "overwrite", Then: func() mode.Request { return d.write(doc, path, then) }},
		prompt.Choice{Key: "n", Does: noLabel, Then: func() mode.Request { return d.saveAs(doc, then) }},
	)
}

// write saves a document at a path. If that fails, it asks for another.
func (d *Desk) write(doc *document.Document, path string, then mode.Then) mode.Request {
	if err := doc.SaveAs(path); err != nil {
		complaint := mode.Complain("Could not save " + path + ": " + document.Explain(err) + " Your text is kept.")
		return mode.All{complaint, d.saveAs(doc, then)}
	}
	saved := mode.Say("Saved " + path + ".")
	if !d.isOpen(doc) { // it is a derivation, or a slow file has been opened in its place while a question waited
		return saved
	}

	s := d.sheetOf(doc)
	for _, rescued := range s.rescued {
		_ = os.Remove(rescued)
	}
	return mode.All{saved, d.watch(s), then}
}
