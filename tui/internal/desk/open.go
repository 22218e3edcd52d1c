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

func (d *Desk) setDocuments(plan session.Plan) mode.Request {
	if d.Close(); d.debug != nil {
		d.debug.Reset()
	}
	plan.Programs = slices.Clone(plan.Programs)
	*d = Desk{stage: d.stage, usual: d.usual, outings: d.outings, plan: plan, debug: debug.New(d.stage)}
	d.stage.Docs, d.stage.Session, d.stage.Problem = nil, nil, nil
	var all mode.All
	for _, p := range plan.Programs {
		if p.Source != nil {
			p.Text = p.Source.Text
		}
		s := &sheet{Document: document.New(p.Text, p.Path, p.Sample)}
		d.sheets, d.stage.Docs, all = append(d.sheets, s), append(d.stage.Docs, s.Document), append(all, d.watch(s), d.offerRescued(s))
	}
	d.stage.Doc = d.stage.Docs[0]
	return all
}

// open replaces the documents with one. If that is no program, it opens in the editor, with its error marked.
func (d *Desk) open(p load.Program, o notation.Options) mode.Request {
	p.Language, p.Dialect, p.Use = o.Language, o.Dialect, o.Use
	return mode.All{d.setDocuments(session.Plan{Programs: []load.Program{p}, Seed: d.stage.Seed}), mode.Then(func() mode.Request {
		return d.parse(func() mode.Request { return mode.All{d.show(), d.mention()} })
	})}
}

func (d *Desk) openFile(path string) mode.Request {
	from := d.stage.Front
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case err != nil:
				return mode.Complain("Could not open " + path + ": " + document.Explain(err))
			case d.stage.Front != from:
				return nil
			}
			return d.open(load.Program{Text: text, Path: path}, d.usual)
		}
	})
}
