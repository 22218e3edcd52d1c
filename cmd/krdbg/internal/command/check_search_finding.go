package command

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model/parallel"
	"krdbg/model/picture"
	"krdbg/model/search"
)

// writeFinding prints the flags that replay a finding, its turns, and what is wrong after them.
func (r searchReport) writeFinding(w io.Writer, f search.Finding) error {
	path := f.Whole()
	fmt.Fprintf(w, "\n%s\n", r.findingHeading(f, path))

	timeline, err := r.timelineOf(path)
	if err != nil {
		return err
	}
	r.writeLanes(w, f, path, timeline)

	told := tell.Finding{Finding: f, Members: r.system.Members, Result: r.Result}
	fmt.Fprintf(w, "  Now %s.\n", words.Printable(told.Cause()))
	if certain := told.Certain(); certain != "" {
		fmt.Fprintf(w, "  %s\n", certain)
	}
	return nil
}

func (r searchReport) findingHeading(f search.Finding, path search.Path) string {
	title := tell.Title(f.Property)
	if len(path.Schedule) == 0 {
		return title + " from the start:"
	}
	heading := title + ", with --schedule " + output.Shortened(r.schedule(path))
	if len(path.Replies) > 0 {
		heading += " --replies " + output.Shortened(output.Letters(path.Replies))
	}
	return heading
}

// timelineOf returns a timeline that has recorded the system's run along a path.
func (r searchReport) timelineOf(path search.Path) (*debugger.Timeline, error) {
	bound, err := r.system.Bind()
	if err != nil {
		return nil, err
	}
	timeline := debugger.NewTimeline(bound, parallel.Cyclic, 0)
	return timeline, timeline.Load(path.Schedule, path.Replies)
}

// writeLanes prints a row for each turn, and a column for each program that takes one. A long path loses its middle.
func (r searchReport) writeLanes(w io.Writer, f search.Finding, path search.Path, timeline *debugger.Timeline) {
	const firstShown, lastShown = 10, 40
	lanes := slices.Compact(slices.Sorted(slices.Values(path.Schedule)))
	titles := []string{"turn"}
	for _, program := range lanes {
		titles = append(titles, r.system.Title(int(program)))
	}

	rows := [][]string{titles}
	turn := 0
	for e := range timeline.Entries(0) {
		turn++
		if f.Property == search.Starvation && turn == len(f.Schedule)+1 {
			rows = append(rows, []string{"loop:"})
		}
		isShown := turn <= firstShown || turn > len(path.Schedule)-lastShown
		switch {
		case isShown:
			lane := slices.Index(lanes, uint8(e.Program))
			rows = append(rows, laneRow(turn, lane, r.describeTurn(timeline, e)))
		case turn == firstShown+1:
			rows = append(rows, []string{"..."})
		}
	}
	if turn > 0 {
		table := output.Table{Indent: "  ", Gap: 3}
		table.Write(w, rows)
	}
}

// laneRow returns a turn's row: its number, an empty cell for each lane before its own, and the text.
func laneRow(turn, lane int, text string) []string {
	row := make([]string, 1+lane)
	row[0] = strconv.Itoa(turn)
	return append(row, text)
}

// describeTurn returns the instruction as it is written, and what it has done.
func (r searchReport) describeTurn(timeline *debugger.Timeline, e debugger.Entry) string {
	const mostColumns = 48
	source := r.system.Members[e.Program].Source
	text := picture.Clip(source.Written(e.Index), mostColumns)
	if effect := timeline.Tell(e); effect != "" {
		text += "   " + effect
	}
	return text
}
