package tui

import (
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/sourcegraph/conc/panics"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
)

// do carries out a request, and returns what of it Bubble Tea must do.
func (a *app) do(r mode.Request) tea.Cmd {
	switch r := r.(type) {
	case mode.Then:
		if r != nil {
			return a.do(r())
		}
	case mode.All:
		return a.doEach(r)
	case mode.Say:
		a.notify(canvas.Strong, string(r))
	case mode.Complain:
		a.notify(canvas.Alarm, string(r))
	case mode.Switch:
		a.stage.Front = r.To
	case mode.Ask:
		a.stage.Prompt = r.Prompt
	case mode.Pass:
		return a.do(a.pressPassed(tea.KeyMsg(r)))
	case mode.Replay:
		return a.pressEach(r)
	case mode.DeskRequest:
		a.noteUnsaved() // the desk may get stuck on a file, and this key's edit must not be lost with it
		return a.do(a.desk.Do(r))
	case mode.Exit:
		a.exiting = true
		return tea.Quit
	case mode.Background:
		return a.background(r)
	case mode.Await:
		return func() tea.Msg { return guarded(r) }
	case mode.Later:
		return tea.Tick(r.Delay, func(time.Time) tea.Msg { return r.Then })
	case mode.Execute:
		return a.execute(r)
	}
	return nil
}

func (a *app) doEach(all mode.All) tea.Cmd {
	cmds := make([]tea.Cmd, len(all))
	for i, r := range all {
		cmds[i] = a.do(r)
	}
	return tea.Batch(cmds...)
}

// notify shows a notice. An error that no key has yet dismissed stays in front of it.
func (a *app) notify(ink canvas.Ink, text string) {
	switch {
	case a.notice.Ink != canvas.Alarm:
		a.notice = canvas.NewSpan(ink, text)
	case !strings.Contains(a.notice.Text, text):
		a.notice = canvas.NewSpan(canvas.Alarm, a.notice.Text+" "+text)
	}
}

func (a *app) execute(r mode.Execute) tea.Cmd {
	run := func() error { return a.terminal.runChild(r.Command) }
	ended := func(err error) tea.Msg {
		return mode.Then(func() mode.Request { return r.Then(err) })
	}
	return a.terminal.lend(run, ended)
}

// patience is how long Update waits for a job before it goes on without it.
// Most jobs are done by then, so that nothing flickers and no key overtakes them.
const patience = 50 * time.Millisecond

// background runs a job on another goroutine, and what it returns on this one.
func (a *app) background(job mode.Background) tea.Cmd {
	done := make(chan mode.Then, 1)
	go func() { done <- guarded(job) }()
	select {
	case then := <-done:
		return a.do(then)
	case <-time.After(patience):
	}

	a.stage.Busy++
	await := func() tea.Msg {
		then := <-done
		return mode.Then(func() mode.Request {
			a.stage.Busy--
			return then
		})
	}
	return tea.Batch(a.spinner.Tick, await)
}

// guarded runs a job, and hands its panic on to Update.
// Only a panic there leaves the terminal sound, and stays on it to be read.
func guarded(job func() mode.Then) mode.Then {
	var then mode.Then
	recovered := panics.Try(func() { then = job() })
	if recovered != nil {
		return func() mode.Request { panic(recovered.AsError()) }
	}
	return then
}
