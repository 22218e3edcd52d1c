package tui

import (
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/sourcegraph/conc/panics"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
)

// do carries out a request. It returns a command for whatever part must be left to Bubble Tea, or nil.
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
	case mode.Hush:
		a.notice = canvas.Span{}
	case mode.Switch:
		a.stage.Front = r.To
	case mode.Ask:
		a.stage.Prompt = r.Prompt
	case mode.Pass:
		return a.do(a.pressPassed(tea.KeyMsg(r)))
	case mode.Replay:
		return a.pressEach(r)
	case mode.DeskRequest:
		a.publishUnsaved() // the desk may get stuck on a file, and this key's edit must not be lost with it
		return a.do(a.desk.Do(r))
	case mode.ShowCourse:
		return a.do(a.player.ShowCourse())
	case mode.Exit:
		a.exiting = true
		return tea.Quit
	case mode.Background:
		return a.background(r)
	case mode.Await:
		return func() tea.Msg { return catchPanic(r) }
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

// notify shows a notice. If an error is still showing, the text is added after it instead of replacing it.
func (a *app) notify(ink canvas.Ink, text string) {
	switch {
	case a.notice.Ink != canvas.Alarm:
		a.notice = canvas.NewSpan(ink, text)
	case !strings.Contains(a.notice.Text, text):
		a.notice = canvas.NewSpan(canvas.Alarm, a.notice.Text+" "+text)
	}
}

// execute lends the terminal to the request's command, and goes on with its Then when that has ended.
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

// background runs a job on another goroutine, and then carries out the job's result on this one. It waits for a quick
// job. For a slow one it starts the spinner, and returns a command that delivers the result.
func (a *app) background(job mode.Background) tea.Cmd {
	done := make(chan mode.Then, 1)
	go func() { done <- catchPanic(job) }()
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

// catchPanic runs a job and returns its result. If the job panics, it returns a Then that panics again, inside Update.
// Only after a panic there is the terminal restored, with the message left on it to be read.
func catchPanic(job func() mode.Then) mode.Then {
	var then mode.Then
	recovered := panics.Try(func() { then = job() })
	if recovered != nil {
		return func() mode.Request { panic(recovered.AsError()) }
	}
	return then
}
