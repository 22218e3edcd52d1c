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
		cmds := make([]tea.Cmd, len(r))
		for i, part := range r {
			cmds[i] = a.do(part)
		}
		return tea.Batch(cmds...)
	case mode.Say:
		a.notify(canvas.Strong, string(r))
	case mode.Complain:
		a.notify(canvas.Alarm, string(r))
	case mode.Switch:
		a.stage.Front = r.To
	case mode.Ask:
		a.stage.Prompt = r.Prompt
	case mode.Pass:
		return a.do(a.sharedKey(tea.KeyMsg(r)))
	case mode.DeskRequest:
		a.terminal.unsaved.Store(new(a.desk.Unsaved()))
		return a.do(a.desk.Do(r))
	case mode.Replay:
		var cmds []tea.Cmd
		for _, msg := range r {
			cmds = append(cmds, a.press(msg))
		}
		return tea.Batch(cmds...)
	case mode.Exit:
		a.leaving = true
		return tea.Quit
	case mode.Background:
		return a.background(r)
	case mode.Await:
		return func() tea.Msg { return guarded(r) }
	case mode.Later:
		return tea.Tick(r.Delay, func(time.Time) tea.Msg { return r.Then })
	case mode.Execute:
		return a.terminal.lend(a.terminal.host(r.Command), func(err error) tea.Msg {
			return mode.Then(func() mode.Request { return r.Then(err) })
		})
	}
	return nil
}

// notify shows a notice. An error that no key has yet dismissed stays in front of it.
func (a *app) notify(ink canvas.Ink, text string) {
	if a.notice.Ink != canvas.Alarm {
		a.notice = canvas.NewSpan(ink, text)
	} else if !strings.Contains(a.notice.Text, text) {
		a.notice = canvas.NewSpan(canvas.Alarm, a.notice.Text+" "+text)
	}
}

// patience is how long Update waits for a job before it goes on without it.
// Most jobs are done by then, so that nothing flickers and no key overtakes them.
const patience = 50 * time.Millisecond

// guarded runs a job, and hands its panic on to Update. Only there does one leave the terminal sound, and stay on it to be read.
func guarded(job func() mode.Then) (then mode.Then) {
	fault := panics.Try(func() { then = job() })
	if fault != nil {
		return func() mode.Request { panic(fault.AsError()) }
	}
	return then
}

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
	return tea.Batch(a.spinner.Tick, func() tea.Msg {
		then := <-done
		return mode.Then(func() mode.Request {
			a.stage.Busy--
			return then
		})
	})
}
