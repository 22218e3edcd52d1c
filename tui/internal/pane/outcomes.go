package pane

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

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
	chosen int
	scroll canvas.Scroller
}

// scenarios returns the runs that can be loaded: the findings, and then the outcomes.
func (p *Outcomes) scenarios(v session.View) []session.Scenario {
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
	scenarios := p.scenarios(v)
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

	scenarios := p.scenarios(v)
	p.chosen = nearestRow(p.chosen, len(scenarios))
	rows := p.scenarioRows(v, scenarios, r)
	notes := searchSummary(check, r.Width)
	if len(rows) > 0 && len(rows)+len(notes) < r.Height {
		rows = append(rows, nil)
	}
	rows = append(rows, notes...)

	if check.Result.Complete() {
		b.Footer = canvas.Text(canvas.Dim, words.Count(check.Result.States, "configuration"))
	} else {
		b.Footer = canvas.Text(canvas.Padded, fmt.Sprintf("gave up after %d", check.Result.States))
	}
	return p.scroll.ShowRows(b, rows, p.chosen, r.Height)
}

// scenarioRows gives each scenario a row: its label, its schedule, and whether it lies ahead or holds now.
func (p *Outcomes) scenarioRows(v session.View, scenarios []session.Scenario, r Room) []canvas.Line {
	columns := scenarioColumnsFor(scenarios, r.Width)
	now := v.Shared.Timeline.Now()
	standing, _ := v.Shared.Standing()

	var rows []canvas.Line
	for i, scenario := range scenarios {
		outcome := i - len(v.Shared.Check.Findings)
		isFinding := outcome < 0
		ink := canvas.Plain
		switch {
		case r.Focused && i == p.chosen:
			ink = canvas.Current
		case isFinding:
			ink = canvas.Alarm
		}

		row := columns.row(scenario, ink, len(now.At))
		switch {
		case !isFinding && standing.Ahead&(1<<outcome) != 0:
			row = row.Join(columns.aheadMark)
		case scenario.HoldsAt(now):
			row = row.Add(canvas.Alarm, " ◀ now")
		}
		rows = append(rows, row.OnClick(p.loadOnClick(i, &scenarios[i].Path)))
	}
	return rows
}

// loadOnClick returns a click that chooses a row, and loads its run.
func (p *Outcomes) loadOnClick(row int, path *search.Path) Click {
	return func() Request {
		p.chosen = row
		return Load(*path)
	}
}

// scenarioColumns says how the scenarios share the width of a row.
type scenarioColumns struct {
	label, schedule int
	aheadMark       canvas.Line
}

func scenarioColumnsFor(scenarios []session.Scenario, width int) scenarioColumns {
	const (
		gap           = 2
		shortSchedule = 6 // the mark loses its word if a schedule would have less than this
	)
	longest := 0
	for _, scenario := range scenarios {
		longest = max(longest, canvas.Width(scenario.Label))
	}
	mark := canvas.Text(canvas.Accent, " ◀ ahead")
	if longest+gap+shortSchedule+mark.Width() > width {
		mark = canvas.Text(canvas.Accent, " ◀")
	}
	label := min(longest, width-mark.Width())
	return scenarioColumns{label: label, schedule: width - label - gap - mark.Width(), aheadMark: mark}
}

// row writes a scenario's label, and as much as fits of its schedule for so many programs.
func (c scenarioColumns) row(scenario session.Scenario, ink canvas.Ink, programs int) canvas.Line {
	const leastSchedule = 4 // that is worth showing
	row := canvas.Text(ink, scenario.Label).Fit(c.label)
	if c.schedule < leastSchedule {
		return row
	}
	// A turn takes at least one cell, so one turn more than there are cells is sure to be cut.
	turns := scenario.Schedule[:min(len(scenario.Schedule), c.schedule+1)]
	return row.Add(canvas.Dim, "  "+ansi.Truncate(turns.Format(programs), c.schedule, "…"))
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
	for _, property := range check.Holding {
		say(canvas.Yes, property)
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
