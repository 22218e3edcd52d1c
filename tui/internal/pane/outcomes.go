package pane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/load"
	"krdbg/model/search"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Outcomes shows what every schedule of a system leads to, and which outcomes are still ahead.
type Outcomes struct {
	Hidden *bool
	chosen int
	scroll canvas.Scroller
}

func (p *Outcomes) leads(v session.View) []session.Lead {
	if c := v.Whole.Check; c != nil && !*p.Hidden {
		return slices.Concat(c.Findings, c.Outcomes)
	}
	return nil
}

// Follow implements [Pane].
func (p *Outcomes) Follow() {}

// Press implements [Pane]. Past the last row that can be loaded, the text scrolls.
func (p *Outcomes) Press(v session.View, g Gesture) Request {
	leads := p.leads(v)
	switch n := p.chosen + g.rows(); {
	case g == Enter && p.chosen < len(leads):
		return Load(leads[p.chosen].Path)
	case n < 0 || n >= len(leads):
		p.scroll.Scroll(g.rows())
	default:
		p.chosen, p.scroll.Pinned = n, false
	}
	return nil
}

// Hints implements [Pane].
func (p *Outcomes) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("choose"), keys.HintFor("load it", keys.Enter), keys.HintFor("hide", keys.Hide)}
}

// Box implements [Pane].
func (p *Outcomes) Box(v session.View, r Room) canvas.Box {
	b, c := canvas.Box{Title: "Outcomes"}, v.Whole.Check
	switch {
	case *p.Hidden:
		b.Rows = hiddenRows("them")
		return b
	case c == nil:
		b.Rows = []canvas.Line{r.Theme.Working("trying every schedule")}
		return b
	case c.Refusal != nil:
		b.Rows = canvas.Wrap(canvas.Alarm, strings.ReplaceAll(c.Refusal.Error(), "\n", ". "), r.Width)
		return b
	}
	const aheadMark = " ◀ ahead"
	leads, labels := p.leads(v), 0
	p.chosen = max(min(p.chosen, len(leads)-1), 0)
	for _, l := range leads {
		labels = max(labels, canvas.NewSpan(canvas.Plain, l.Label).Width)
	}
	mark := canvas.Text(canvas.Accent, aheadMark)
	if labels+2+6+mark.Width() > r.Width {
		mark = canvas.Text(canvas.Accent, " ◀")
	}
	labels = min(labels, r.Width-mark.Width())
	standing, _ := v.Whole.Standing()
	var rows []canvas.Line
	for i, l := range leads {
		ink, outcome := canvas.Plain, i-len(c.Findings)
		if r.Focused && i == p.chosen {
			ink = canvas.Current
		} else if outcome < 0 {
			ink = canvas.Alarm
		}
		row := canvas.Text(ink, l.Label).Fit(labels)
		if room := r.Width - labels - 2 - mark.Width(); room > 3 {
			schedule := l.Schedule[:min(len(l.Schedule), room+1)].Format(len(v.Whole.Run.Now().At))
			row = row.Add(canvas.Dim, "  "+ansi.Truncate(schedule, room, "…"))
		}
		if outcome >= 0 && standing.Ahead>>outcome&1 == 1 {
			row = row.Join(mark)
		} else if l.HoldsAt(v.Whole.Run.Now()) {
			row = row.Add(canvas.Alarm, " ◀ now")
		}
		rows = append(rows, row.OnClick(Click(func() Request {
			p.chosen = i
			return Load(l.Path)
		})))
	}
	if notes := summary(c, r.Width); len(rows) > 0 && len(rows)+len(notes) < r.Height {
		rows = append(append(rows, nil), notes...)
	} else {
		rows = append(rows, notes...)
	}
	if b.Footer = canvas.Text(canvas.Dim, canvas.Count(c.Result.States, "configuration")); !c.Result.Complete() {
		b.Footer = canvas.Text(canvas.Padded, "gave up after "+fmt.Sprint(c.Result.States))
	}
	return p.scroll.ShowRows(b, rows, p.chosen, r.Height)
}

// summary says that something cannot happen only if all configurations were visited.
func summary(c *session.Check, width int) (rows []canvas.Line) {
	say := func(ink canvas.Ink, words string) { rows = append(rows, canvas.Wrap(ink, words, width)...) }
	r := c.Result
	if more := r.OutcomeCount - len(c.Outcomes); more > 0 {
		say(canvas.Plain, fmt.Sprintf("and %d more", more))
	}
	if r.NoOutput != "" {
		say(canvas.Dim, "output is left out")
	}
	if !r.Complete() {
		say(canvas.Padded, "This may not be all. Not every configuration was visited: "+r.GaveUp+". "+further(r)+".")
		return rows
	}
	if len(r.Outcomes) == 0 {
		say(canvas.Plain, "no run ends")
	}
	for _, words := range c.Holding {
		say(canvas.Yes, words)
	}
	for _, words := range c.Doubts {
		say(canvas.Padded, words)
	}
	return rows
}

// further says how a search that gave up could go on.
func further(r *search.Result) string {
	if r.Halt == search.StateLimit || r.Halt == search.MemoryLimit {
		return "krdbg check goes further"
	}
	return load.Advice(r)
}
