package desk

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

// guardEdits goes on at once, or after asking what is to become of the unsaved edits of each document from one on.
func (d *Desk) guardEdits(first int, then mode.Then) mode.Request {
	n := first + slices.IndexFunc(d.stage.Docs[first:], (*document.Document).Dirty)
	if n < first {
		return then
	}
	doc, where := d.stage.Docs[n], ""
	if len(d.stage.Docs) > 1 {
		_, file := filepath.Split(doc.Path())
		where = " in " + canvas.Clip(cmp.Or(doc.Sample(), file, fmt.Sprint("program ", n+1)), 20)
	}
	rest := func() mode.Request { return d.guardEdits(n+1, then) }
	return prompt.Choose("You have unsaved edits"+where+". Save them first?",
		prompt.Choice{Key: "y", Does: "save", Then: func() mode.Request {
			d.stage.Doc = doc
			return d.save(rest)
		}},
		prompt.Choice{Key: "n", Does: "discard", Then: rest})
}

// save saves the document, and goes on with then unless that fails.
func (d *Desk) save(then mode.Then) mode.Request {
	switch doc := d.stage.Doc; {
	case doc.Path() == "":
		return d.saveAs(then)
	case doc.ChangedOnDisk():
		return d.askOverwrite("The file has changed on disk.", doc.Path(), "save as", then)
	default:
		return d.write(doc.Path(), then)
	}
}

func (d *Desk) saveAs(then mode.Then) mode.Request {
	return prompt.Line("Save as:", func(name string) mode.Request {
		path := document.ExpandHome(strings.TrimSpace(name))
		if path == "" {
			return d.saveAs(then)
		}
		if _, err := os.Lstat(path); err != nil {
			return d.write(path, then)
		}
		return d.askOverwrite(canvas.Clip(filepath.Base(path), 24)+" exists.", path, "other name", then)
	})
}

func (d *Desk) askOverwrite(why, path, otherwise string, then mode.Then) mode.Request {
	return prompt.Choose(why+" Overwrite it?",
		prompt.Choice{Key: "y", Does: "overwrite", Then: func() mode.Request { return d.write(path, then) }},
		prompt.Choice{Key: "n", Does: otherwise, Then: func() mode.Request { return d.saveAs(then) }})
}

func (d *Desk) write(path string, then mode.Then) mode.Request {
	if err := d.stage.Doc.SaveAs(path); err != nil {
		return mode.All{mode.Complain("Could not save " + path + ": " + document.Explain(err) + " Your text is kept."), d.saveAs(then)}
	}
	for _, rescued := range d.present().taken {
		_ = os.Remove(rescued)
	}
	return mode.All{mode.Say("Saved " + path + "."), d.watch(d.present()), then}
}
