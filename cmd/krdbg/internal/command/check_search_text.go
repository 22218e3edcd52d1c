package command

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	layout "krdbg/model/picture"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// mostOutcomes is how many the text lists.
const mostOutcomes = 20

func (s survey) write(w io.Writer) error {
	switch {
	case !s.Complete() && s.OutcomeCount == 0:
		fmt.Fprintf(w, "%s, which are not all.\n", words.Count(s.States, "configuration"))
	case !s.Complete():
		fmt.Fprintf(w, "%s in the first %s, which are not all.\n", words.Count(s.OutcomeCount, "outcome"), words.Count(s.States, "configuration"))
	case len(s.Outcomes) == 0:
		fmt.Fprintf(w, "%s, and no outcome: no run ends.\n", words.Count(s.States, "configuration"))
	default:
		fmt.Fprintf(w, "%s, and %s:\n", words.Count(s.States, "configuration"), words.Count(s.OutcomeCount, "outcome"))
	}
	s.writeOutcomes(w)
	for _, words := range load.Holding(s.Result, s.options) {
		fmt.Fprintf(w, "%s%s.\n", strings.ToUpper(words[:1]), notation.Printable(words[1:]))
	}
	for _, f := range s.Findings {
		if err := s.writeFinding(w, f); err != nil {
			return err
		}
	}
	return nil
}

func (s survey) writeOutcomes(w io.Writer) {
	if len(s.Outcomes) == 0 {
		return
	}
	var places []service.Place
	if s.system.Use {
		places = load.Differing(s.Result, s.options.Results)
	}
	prints := slices.ContainsFunc(s.Outcomes, func(o search.Outcome) bool { return o.Output != "" })
	asks := slices.ContainsFunc(s.Outcomes, func(o search.Outcome) bool { return len(o.Replies) > 0 })
	row := func(ends string, values []string, output, schedule, replies string) []string {
		cells := append([]string{ends}, values...)
		if prints {
			cells = append(cells, output)
		}
		if cells = append(cells, schedule); asks {
			cells = append(cells, replies)
		}
		return cells
	}
	rows := [][]string{row("ends", names(places), "output", "schedule", "replies")}
	for _, o := range s.Outcomes {
		var values []string
		if len(places) > 0 {
			v := s.Replay(o.Path)
			for _, p := range places {
				values = append(values, v.Describe(p))
			}
		}
		rows = append(rows, row(thread.State{Kind: o.Kind}.String(), values, quoted(o.Output), shortened(s.schedule(o.Path)), shortened(output.Letters(o.Replies))))
	}
	(&output.Table{Indent: "  ", Gap: 2}).Write(w, rows)
	if more := s.OutcomeCount - len(s.Outcomes); more > 0 {
		fmt.Fprintf(w, "  and %d more, which --json lists as far as there is room; --result NAME tells fewer apart\n", more)
	}
	if s.NoOutput != "" {
		fmt.Fprintf(w, "  The output is left out, since %s.\n", s.NoOutput)
	}
}

// quoted puts what a program has printed on one line.
func quoted(output string) string {
	const most = 60
	if len(output) > most {
		return strconv.Quote(strings.ToValidUTF8(output[:most], "")) + "..."
	}
	return strconv.Quote(output)
}

func shortened(text string) string {
	if len(text) > output.MostListed {
		return text[:40] + "... (--json has it whole)"
	}
	return text
}

// writeFinding replays a finding in lanes, one for each program that takes a turn.
func (s survey) writeFinding(w io.Writer, f search.Finding) error {
	const first, last, cellWidth = 10, 40, 48
	whole := f.Whole()
	if len(whole.Schedule) == 0 {
		fmt.Fprintf(w, "\n%s from the start:\n", tell.Title(f.Property))
	} else {
		fmt.Fprintf(w, "\n%s, with --schedule %s", tell.Title(f.Property), shortened(s.schedule(whole)))
		if len(whole.Replies) > 0 {
			fmt.Fprint(w, " --replies ", shortened(output.Letters(whole.Replies)))
		}
		fmt.Fprintln(w)
	}
	system, err := s.system.Bind()
	if err != nil {
		return err
	}
	t := debugger.NewTimeline(system, parallel.Cyclic, 0)
	if err := t.Load(whole.Schedule, whole.Replies); err != nil {
		return err
	}
	lanes, rows := slices.Compact(slices.Sorted(slices.Values(whole.Schedule))), [][]string{{"turn"}}
	for _, p := range lanes {
		rows[0] = append(rows[0], s.system.Title(int(p)))
	}
	turn := 0
	for e := range t.Entries(0) {
		turn++
		if turn == len(f.Schedule)+1 && f.Property == search.Starvation {
			rows = append(rows, []string{"loop:"})
		}
		if left := len(whole.Schedule) - turn; turn > first && left >= last {
			if turn == first+1 {
				rows = append(rows, []string{"..."})
			}
			continue
		}
		row := append(make([]string, 1+slices.Index(lanes, uint8(e.Program))), layout.Clip(s.system.Members[e.Program].Source.Written(e.Index), cellWidth))
		if told := t.Tell(e); told != "" {
			row[len(row)-1] += "   " + told
		}
		row[0], rows = fmt.Sprint(turn), append(rows, row)
	}
	if turn > 0 {
		(&output.Table{Indent: "  ", Gap: 3}).Write(w, rows)
	}
	told := tell.Finding{Finding: f, Members: s.system.Members, Result: s.Result}
	fmt.Fprintf(w, "  Now %s.\n", notation.Printable(told.Cause()))
	if certain := told.Certain(); certain != "" {
		fmt.Fprintln(w, "  "+certain)
	}
	return nil
}
