package derivation

import (
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

// A derivation steps through a derivation.
type derivation struct {
	stage *mode.Stage
	proof.Derivation
	goal   string
	back   mode.Mode
	step   int // how many are shown
	widest int // of all lines, as far as that could matter
	scroll canvas.Scroller
}

// Show derives in the background, and says trivial if that takes no step.
func Show(stage *mode.Stage, goal, trivial string, derive func() (proof.Derivation, error)) mode.Request {
	back := stage.Front
	return mode.Background(func() mode.Then {
		d, err := derive()
		widest := 0
		for n := 0; n <= len(d.Steps) && err == nil; n++ {
			widest = max(widest, pane.ListExpression(d.Line(n)).Line(500).Width())
		}
		return func() mode.Request {
			switch {
			case stage.Front != back:
				return nil
			case err != nil:
				return mode.Complain("No derivation: " + err.Error() + ".")
			case len(d.Steps) == 0:
				return mode.Say(trivial)
			}
			return mode.Switch{To: &derivation{stage: stage, Derivation: d, goal: goal, back: back, step: 1, widest: widest}}
		}
	})
}

func (m *derivation) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	switch {
	case key.Matches(msg, keys.Step, keys.Derive, keys.Down):
		m.step = min(m.step+1, len(m.Steps))
	case key.Matches(msg, keys.Back, keys.Up):
		m.step = max(m.step-1, 0)
	case key.Matches(msg, keys.Restart):
		m.step = 0
	case key.Matches(msg, keys.Leave):
		return mode.Switch{To: m.back}
	default:
		return mode.Pass(msg)
	}
	return nil
}

func (m *derivation) Hints() []keys.Hint {
	return []keys.Hint{keys.HintStep, keys.HintFor("from the start", keys.Restart), keys.HintFor("leave", keys.Leave), keys.HintHelp, keys.HintQuit}
}

func (m *derivation) View(size image.Point) []canvas.Line {
	width, height := size.X, size.Y
	state := canvas.Text(canvas.Plain, canvas.Count(len(m.Steps)-m.step, "step")+" to go")
	if m.step == len(m.Steps) {
		state = canvas.Text(canvas.Yes, "derived")
	}
	rows := []canvas.Line{status.Line(canvas.Text(canvas.Strong, "Deriving the "+m.goal), canvas.Text(canvas.Plain, fmt.Sprintf("step %d of %d", m.step, len(m.Steps))), nil, state, width)}
	if mode.IsLarge(size) {
		const axiomsWidth = 64
		return append(rows, canvas.Beside(m.boxes(width-axiomsWidth, height), m.axioms().Draw(axiomsWidth, height-1, false))...)
	}
	return append(rows, m.boxes(width, height)...)
}

// axioms lists all rules, and points at the one that was just used.
func (m *derivation) axioms() canvas.Box {
	b := canvas.Box{Title: "The axioms"}
	for r := proof.Axiom1; r <= proof.Unfold; r++ {
		name := canvas.Text(canvas.Strong, r.Citation())
		if m.step > 0 && m.Steps[m.step-1].Rule == r {
			name = canvas.Text(canvas.Current, r.Citation())
		}
		left, right := r.Shape()
		b.Rows = append(b.Rows, name.Add(canvas.Dim, " "+r.Gist()), canvas.Text(canvas.Matched, "    "+left), canvas.Text(canvas.Matched, "  = "+right), nil)
	}
	return b
}

func (m *derivation) boxes(width, height int) []canvas.Line {
	const ruleHeight = 9 + canvas.BoxEnds
	top := min(ruleHeight, height-1)
	chain := m.scroll.Show(canvas.Box{Title: "Derivation"}, canvas.Numbered(m.step+1, func(n int) canvas.Line { return m.chainRow(n, width-canvas.BoxSides) }), m.step, height-1-top-canvas.BoxEnds)
	return slices.Concat(m.ruleBox(width-canvas.BoxSides).Draw(width, top, false), chain.Draw(width, height-1-top, false))
}

func (m *derivation) ruleBox(width int) canvas.Box {
	const labelWidth = len("matches  ")
	labelled := func(label string, value canvas.Line) canvas.Line {
		return canvas.Text(canvas.Dim, label).Fit(labelWidth).Join(value)
	}
	if m.step == 0 {
		return canvas.Box{Title: "Start", Detail: canvas.Text(canvas.Plain, "which axiom applies?"), Rows: pane.ListExpression(m.Start).Rows(width, 9)}
	}
	s := m.Steps[m.step-1]
	b := canvas.Box{Title: "Axiom " + s.Rule.Citation(), Detail: canvas.Text(canvas.Plain, s.Rule.Gist())}
	if s.Rule == proof.Unfold {
		b.Title = "Unfolding"
	}
	from, to := s.Rule.Shape()
	if s.Backward {
		from, to = to, from
		b.Footer = canvas.Text(canvas.Dim, "the paper states it from right to left")
	}
	before := pane.ListExpression(m.Line(m.step - 1))
	before.Focus = min(m.Changed(m.step).Start, s.Matched.End-1)
	before.Ink = func(i int) canvas.Ink {
		if s.Matched.Contains(i) {
			return canvas.Matched
		}
		return canvas.Plain
	}
	match, result := before.Line(width-labelWidth), m.result(m.step, s.Made).Line(width-labelWidth)
	b.Rows = []canvas.Line{
		nil, labelled("shape", canvas.Text(canvas.Accent, from)), labelled("       =", canvas.Text(canvas.Accent, to)), nil,
		labelled("matches", match), labelled("", match.Underlining()), labelled("gives", result), labelled("", result.Underlining()),
	}
	return b
}

// result lists line n with its change picked out, within a wider part if that is not empty.
func (m *derivation) result(n int, part proof.Span) pane.Listing {
	l, change := pane.ListExpression(m.Line(n)), m.Changed(n)
	l.Focus = change.Start
	l.Ink = func(i int) canvas.Ink {
		switch {
		case change.Contains(i):
			return canvas.Changed
		case part.Contains(i):
			return canvas.Matched
		}
		return canvas.Plain
	}
	return l
}

func (m *derivation) chainRow(n, width int) canvas.Line {
	const ruleWidth = len("  by unfolding <")
	room := max(min(width-ruleWidth-2, m.widest), 1)
	if n == 0 {
		return canvas.Blank(2).Join(pane.ListExpression(m.Start).Line(room))
	}
	row := canvas.Text(canvas.Dim, "= ").Join(m.result(n, proof.Span{}).Line(room).Fit(room)).Add(canvas.Plain, "  by "+m.Steps[n-1].Rule.Citation())
	if n == m.step {
		row = row.Join(pane.HereMark())
	}
	return row
}
