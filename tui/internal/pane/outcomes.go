package pane

import (
	"cmp"
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/search"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Outcomes shows what every schedule of a system leads to, and which outcomes are still ahead.
type Outcomes struct {
	Now *session.Situation // for the marks; nil for none

	chosen int
	scroll canvas.Scroller
}

// scenariosOf returns the runs that can be loaded: the findings, and then the outcomes.
func scenariosOf(v session.View) []session.Scenario {
	check := v.Shared.Check
	if check == nil {
		return nil
	}
	return slices.Concat(check.Findings, check.Outcomes)
}

// Follow implements [Pane].
func (p *Outcomes) Follow() {}

// Press implements [Pane]. Past the last row that can be loaded, the text scrolls.
func (p *Outcomes) Press(v session.View, g Gesture) Request {
	scenarios := scenariosOf(v)
	if g == Enter && p.chosen < len(scenarios) {
		return Load(scenarios[p.chosen].Path)
	}

	next := p.chosen + g.rows()
	if next < 0 || next >= len(scenarios) {
		p.scroll.Scroll(g.rows())
		return nil
	}
	p.chosen = next
	p.scroll.Pinned = false
	return nil
}

// Hints implements [Pane].
func (p *Outcomes) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("choose"), keys.HintFor("load it", keys.Enter)}
}

// Box implements [Pane].
func (p *Outcomes) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Outcomes"}
	check := v.Shared.Check
	switch {
	case r.Hidden:
		b.Rows = hiddenRows("them")
		return b
	case check == nil:
		b.Rows = []canvas.Line{r.Theme.Working("trying every schedule")}
		return b
	case check.Refusal != nil:
		b.Rows = canvas.Wrap(canvas.Alarm, fault.OneLine(check.Refusal), r.Width)
		return b
	}

	p.chosen = nearestRow(p.chosen, len(check.Findings)+len(check.Outcomes))
	rows, chosenRow := p.rows(v, r)
	if check.Result.Complete() {
		b.Footer = canvas.Text(canvas.Dim, words.Count(check.Result.States, "configuration"))
	} else {
		b.Footer = canvas.Text(canvas.Padded, fmt.Sprintf("gave up after %d", check.Result.States))
	}
	return p.scroll.ShowRows(b, rows, chosenRow, r.Height)
}

// rows writes the scenarios, and the notes below them. It also returns the first row of the chosen scenario.
func (p *Outcomes) rows(v session.View, r Room) (rows []canvas.Line, chosenRow int) {
	check := v.Shared.Check
	columns := scenarioColumnsFor(v)
	now := cmp.Or(p.Now, &session.Situation{})

	for i, scenario := range scenariosOf(v) {
		isFinding := i < len(check.Findings)
		ink := canvas.Plain
		switch {
		case r.Focused && i == p.chosen:
			ink = canvas.Current
		case isFinding:
			ink = canvas.Alarm
		}
		if i == p.chosen {
			chosenRow = len(rows)
		}

		own := columns.rows(v, scenario, ink, r.Width)
		last := &own[len(own)-1]
		markInk := canvas.Accent
		if isFinding {
			markInk = canvas.Alarm
		}
		*last = last.Add(markInk, scenarioMark(now, scenario, r.Width-last.Width()))
		for _, row := range own {
			rows = append(rows, row.OnClick(p.loadOnClick(i, scenario.Path)))
		}
	}
	return append(rows, searchSummary(check, r.Width)...), chosenRow
}

// loadOnClick returns a click that chooses a row, and loads its run.
func (p *Outcomes) loadOnClick(row int, path search.Path) Click {
	return func() Request {
		p.chosen = row
		return Load(path)
	}
}

// searchSummary writes the notes below the scenarios.
// It says that something cannot happen only if all configurations were visited.
func searchSummary(check *session.Check, width int) []canvas.Line {
	var rows []canvas.Line
	say := func(ink canvas.Ink, note string) { rows = append(rows, canvas.Wrap(ink, note, width)...) }

	result := check.Result
	if more := result.OutcomeCount - len(check.Outcomes); more > 0 {
		say(canvas.Plain, fmt.Sprintf("and %d more", more))
	}
	if result.NoOutput != "" {
		say(canvas.Dim, "output is left out")
	}
	if !result.Complete() {
		const caveat = "This may not be all. Not every configuration was visited: "
		say(canvas.Padded, caveat+result.GaveUp+". "+howToGoFurther(result)+".")
		return rows
	}

	if len(result.Outcomes) == 0 {
		say(canvas.Plain, "no run ends")
	}
	allClear := canvas.Yes
	if len(check.Findings) > 0 { // from afar, green would say that all is well
		allClear = canvas.Dim
	}
	for _, property := range check.Holding {
		say(allClear, property)
	}
	for _, doubt := range check.Doubts {
		say(canvas.Padded, doubt)
	}
	return rows
}

// howToGoFurther says how a search that gave up could go on.
func howToGoFurther(r *search.Result) string {
	if r.Halt == search.StateLimit || r.Halt == search.MemoryLimit {
		return "krdbg check goes further"
	}
	return load.Advice(r)
}
