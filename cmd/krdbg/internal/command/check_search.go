package command

import (
	"context"
	"fmt"
	"sync/atomic"

	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/search"
)

// checkSchedules is check for a system, or for a program with a property.
func (c *checkCommand) checkSchedules(system *load.System) error {
	r, err := searchWithProgress(c.cmd.Context(), system, c.searchOptions(system))
	if err != nil {
		return err
	}
	for _, doubt := range system.Doubts(r.Result, r.options) {
		c.console().Warnf("%s", words.Printable(doubt))
	}
	if err := c.writeSearch(r); err != nil {
		return err
	}
	return c.verdict(r)
}

func (c *checkCommand) searchOptions(system *load.System) search.Options {
	const mostOutcomes = 20 // how many the text lists; JSON lists more
	options := load.Options(system.Flags.With(c.reader.Asked.Flags))
	options.First = c.first
	if !c.asJSON {
		options.Listed = mostOutcomes
	}
	return options
}

func (c *checkCommand) writeSearch(r searchReport) error {
	switch {
	case c.asJSON:
		r.writeJSON(c.stdout())
		return nil
	case c.picture.IsChosen():
		return c.console().DrawGraph(c.picture, r.graph(), r.countTurns)
	}
	return r.writeText(c.stdout())
}

// verdict returns errNo if the search has found anything, and nil if it is complete and has not. An incomplete search
// gives a warning if it has a finding, and otherwise an error.
func (c *checkCommand) verdict(r searchReport) error {
	found := len(r.Findings) > 0
	switch {
	case r.Complete() && found:
		return errNo
	case r.Complete():
		return nil
	case found:
		cause, mend := r.whyIncomplete()
		c.console().Warnf("%s", words.Printable(cause+". "+mend))
		return errNo
	}
	return fault.New(r.whyIncomplete())
}

// A searchReport is a search that has ended, with the system and the options that printing it needs.
type searchReport struct {
	*search.Result
	system  *load.System
	options search.Options
}

// searchWithProgress searches a system. On a terminal, a long search shows its progress and each finding as it comes.
func searchWithProgress(ctx context.Context, system *load.System, options search.Options) (searchReport, error) {
	memory.Limit(search.UsualBytes)

	var visited atomic.Int64
	progress := output.Progress{Status: func() string { return words.Count(visited.Load(), "configuration") }}
	options.Progress = func(n int) { visited.Store(int64(n)) }
	options.Found = func(f search.Finding) {
		const format = "%s (%.40s) is found, %s. The search goes on."
		progress.Tell(fmt.Sprintf(format, tell.Title(f.Property), f.Subject, system.After(f.Path)))
	}

	r := searchReport{system: system, options: options}
	var err error
	progress.During(ctx, func(ctx context.Context) { r.Result, err = system.Search(ctx, options) })
	return r, err
}

// whyIncomplete says why a search is not complete, and what to do about that.
func (r searchReport) whyIncomplete() (cause, mend string) {
	visited := words.Count(r.States, "configuration")
	mend = load.Advice(r.Result)
	switch r.Halt {
	case search.ListLimit:
		cause = fmt.Sprintf("only %d of the %d outcomes are listed: %s", len(r.Outcomes), r.OutcomeCount, r.GaveUp)
	case search.FoundFirst:
		cause = "the search stopped at its first finding, after " + visited
	default:
		cause = fmt.Sprintf("the search gave up after %s: %s", visited, r.GaveUp)
		mend = "So what it has not found may still happen. " + mend
	}
	return cause, mend
}

// schedule returns a path's turns as --schedule takes them.
func (r searchReport) schedule(p search.Path) string {
	return p.Schedule.Format(len(r.system.Members))
}
