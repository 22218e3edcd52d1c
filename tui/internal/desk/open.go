package desk

import (
	"slices"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/session"
)

// openText opens an empty document and inserts the text, so that it counts as unsaved.
func (d *Desk) openText(text string) mode.Request {
	opened := d.open(load.Program{}, d.defaults)
	d.stage.Doc.Buffer.Insert(text)
	return opened
}

func (d *Desk) openSample(sample mode.OpenSample) mode.Request {
	options := notation.Options{Dialect: max(sample.Dialect, d.defaults.Dialect)}
	return d.open(load.Program{Text: sample.Text, Sample: true}, options)
}

// openFile reads a file in the background, and then opens it, unless another mode has come to the front meanwhile.
func (d *Desk) openFile(path string) mode.Request {
	front := d.stage.Front
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		if err != nil {
			return mode.Just(mode.Complain("Could not open " + path + ": " + document.Explain(err)))
		}
		return func() mode.Request {
			if d.stage.Front != front { // the user has gone on, and may have edited since
				return nil
			}
			return d.open(load.Program{Text: text, Path: path}, d.defaults)
		}
	})
}

// open replaces the documents with a single one, at once. Its text is parsed only when the request is carried out.
// If the text is no program, it opens in the editor, with its error marked.
func (d *Desk) open(p load.Program, o notation.Options) mode.Request {
	p.Language = o.Language
	p.Dialect = o.Dialect
	p.Use = o.Use
	watch := d.setDocuments(session.Plan{Programs: []load.Program{p}, Seed: d.stage.Seed})

	show := func() mode.Request { return mode.All{d.show(), d.tellWarning()} }
	parse := func() mode.Request { return d.parse(show) }
	return mode.All{watch, mode.Then(parse)}
}

// setDocuments replaces the documents with those of a plan. It returns the requests that watch their files, and that
// offer any rescued edits to them.
func (d *Desk) setDocuments(plan session.Plan) mode.Request {
	d.Clear()
	plan.Programs = slices.Clone(plan.Programs)
	d.workspace = workspace{plan: plan, screen: debug.New(d.stage)}

	var requests mode.All
	for _, p := range plan.Programs {
		text := p.Text
		if p.Source != nil {
			text = p.Source.Text
		}
		s := &sheet{Document: document.New(text, p.Path, p.Sample)}
		d.sheets = append(d.sheets, s)
		d.stage.Docs = append(d.stage.Docs, s.Document)
		requests = append(requests, d.watch(s), d.offerRescued(s))
	}
	d.stage.Doc = d.stage.Docs[0]
	return requests
}
