package pane

import (
	"strconv"
	"strings"

	"krdbg/model/parallel"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

const (
	scheduleGap  = 2  // before a schedule
	longSchedule = 20 // a longer one does not widen its pane
)

// The marks that may follow a scenario. The room for them is always kept, so that the rows stay as they are.
const (
	aheadMark, aheadMarkWidth = " ◀ ahead", 8
	nowMark, nowMarkWidth     = " ◀ now", 6
	shortMark                 = " ◀"
)

// scenarioMark says in some room whether a scenario holds now, or lies ahead. It is "" for neither.
func scenarioMark(now *session.Situation, s session.Scenario, room int) string {
	switch {
	case now.Has(s):
		return nowMark
	case !now.IsAhead(s):
		return ""
	case room < aheadMarkWidth:
		return shortMark
	}
	return aheadMark
}

// scenarioColumns is the widths of the widest label and schedule.
type scenarioColumns struct{ label, schedule int }

func scenarioColumnsFor(v session.View) scenarioColumns {
	var c scenarioColumns
	for _, scenario := range scenariosOf(v) {
		label := -len(" ")
		for _, part := range scenario.Label {
			label += canvas.Width(part) + len(" ")
		}
		c.label = max(c.label, label)
		c.schedule = max(c.schedule, scheduleOf(v, scenario, longSchedule).Width())
	}
	return c
}

// width returns the width in which each scenario takes one row.
func (c scenarioColumns) width() int { return c.label + scheduleGap + c.schedule + aheadMarkWidth }

// rows writes a scenario's label and its schedule, with room for a mark after them.
// They stand in columns if those fit. Otherwise they take as many rows as they need.
func (c scenarioColumns) rows(v session.View, scenario session.Scenario, ink canvas.Ink, width int) []canvas.Line {
	room := width - scheduleGap - nowMarkWidth
	rows := fillRows(scenario.Label, ink, width)
	last := len(rows) - 1
	schedule := scheduleOf(v, scenario, room)
	if c.label+max(c.schedule, schedule.Width()) <= room {
		return []canvas.Line{rows[last].Fit(c.label + scheduleGap).Join(schedule)}
	}

	switch {
	case schedule == nil:
	case rows[last].Width()+schedule.Width() <= room:
		rows[last] = rows[last].Join(canvas.Blank(scheduleGap), schedule)
	default:
		rows = append(rows, canvas.Blank(scheduleGap).Join(schedule))
	}
	return rows
}

// fillRows sets phrases side by side, and starts an indented row for one that does not fit.
func fillRows(phrases []string, ink canvas.Ink, width int) []canvas.Line {
	rows := []canvas.Line{canvas.Text(ink, phrases[0])}
	for _, phrase := range phrases[1:] {
		last := &rows[len(rows)-1]
		if last.Width()+len(" ")+canvas.Width(phrase) <= width {
			*last = last.Add(ink, " "+phrase)
		} else {
			rows = append(rows, canvas.Blank(foldIndent).Add(ink, phrase))
		}
	}
	return rows
}

// scheduleOf writes the turns of a scenario in at most a width.
func scheduleOf(v session.View, scenario session.Scenario, width int) canvas.Line {
	programs := len(v.Shared.Timeline.Now().At)
	written := func(s parallel.Schedule) canvas.Line {
		// A turn takes at least one cell, so one turn more than there are cells is sure to be cut.
		return ScheduleText(s[:clampBetween(width+1, 0, len(s))], programs)
	}
	once, repeated := scenario.Turns()
	text := written(once)
	switch {
	case repeated != nil:
		text = text.Add(canvas.Plain, "↺").Join(written(repeated))
	case len(once) == 0:
		text = canvas.Text(canvas.Dim, "at once")
	}
	return text.Cut(width)
}

// ScheduleText writes a schedule for so many programs, with each turn in its program's colour.
func ScheduleText(schedule parallel.Schedule, programs int) canvas.Line {
	var text canvas.Line
	rest := schedule.Format(programs)
	for _, program := range schedule {
		number := strconv.Itoa(int(program) + 1)
		separator, after, _ := strings.Cut(rest, number)
		rest = after
		if separator != "" {
			text = append(text, canvas.NewSpan(canvas.Dim, separator))
		}
		text = append(text, canvas.NewSpan(canvas.ProgramInk(int(program)), number))
	}
	return text
}
