package tui

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/samples"
)

// A screen drives the app as Bubble Tea would, with no terminal.
type screen struct {
	testing.TB
	app     *app
	msgs    chan tea.Msg
	hasQuit bool
}

// blankScreen returns a screen with no mode yet. It keeps progress only in a folder that the options name.
func blankScreen(t testing.TB, o Options) *screen {
	o.Fresh = o.Work == ""
	noEnvironment := func(string) string { return "" }
	s := &screen{TB: t, app: newApp(o, noEnvironment), msgs: make(chan tea.Msg)}
	t.Cleanup(func() {
		s.app.player.Farewell()
		s.app.desk.Close()
	})
	return s
}

func newScreen(t testing.TB, o Options, programs ...Program) *screen {
	s := blankScreen(t, o)
	read := func() ([]Program, error) { return programs, nil }
	s.exec(s.app.do(s.app.start(preparer(read, o))))
	return s.size(80, 24)
}

func program(t testing.TB, content string) Program {
	t.Helper()
	s, isSample := samples.Find(content)
	if !isSample {
		s.Content = content
	}
	source, err := notation.Parse(s.Text, notation.Options{Dialect: s.Dialect})
	if err != nil {
		t.Fatal(err)
	}
	return Program{Source: source, Dialect: s.Dialect, Sample: isSample}
}

// debugging opens a sample, a program's text or, for "", the picker. Two with " vs " between are compared.
func debugging(t testing.TB, o Options, what string) *screen {
	t.Helper()
	var programs []Program
	for text := range strings.SplitSeq(what, " vs ") {
		if text != "" {
			programs = append(programs, program(t, text))
		}
	}
	return newScreen(t, o, programs...)
}

func (s *screen) exec(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	go func() {
		select {
		case s.msgs <- cmd():
		case <-s.Context().Done():
		}
	}()
}

func (s *screen) update(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			s.exec(cmd)
		}
	case tea.QuitMsg:
		s.hasQuit = true
	default:
		_, cmd := s.app.Update(msg)
		s.exec(cmd)
	}
}

func (s *screen) await(what string, done func() bool) *screen {
	s.Helper()
	for deadline := time.After(time.Minute); !done(); {
		select {
		case msg := <-s.msgs:
			s.update(msg)
		case <-deadline:
			s.Fatalf("gave up waiting for %s:\n%s", what, s.text())
		}
	}
	return s
}

func (s *screen) send(msg tea.Msg) *screen {
	s.update(msg)
	return s.await("background work", func() bool { return s.app.stage.Busy == 0 })
}

func (s *screen) size(width, height int) *screen {
	return s.send(tea.WindowSizeMsg{Width: width, Height: height})
}

// keyNamed returns the key that Bubble Tea calls so.
func keyNamed(name string) tea.KeyMsg {
	name, alt := strings.CutPrefix(name, "alt+")
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		if k != tea.KeyRunes && k.String() == name {
			return tea.KeyMsg{Type: k, Alt: alt}
		}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name), Alt: alt}
}

// press presses named keys, and types other words.
func (s *screen) press(keys string) *screen {
	for word := range strings.FieldsSeq(keys) {
		s.send(keyNamed(word))
	}
	return s
}

func (s *screen) paste(text string) *screen {
	return s.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
}

// mouse uses a button on the first place that shows some text.
func (s *screen) mouse(button tea.MouseButton, on string) *screen {
	s.Helper()
	for y, row := range strings.Split(s.text(), "\n") {
		if before, _, ok := strings.Cut(row, on); ok {
			return s.send(tea.MouseMsg{X: ansi.StringWidth(before), Y: y, Button: button})
		}
	}
	s.Fatalf("no %q to point at:\n%s", on, s.text())
	return s
}

func (s *screen) text() string { return ansi.Strip(s.app.View()) }

func (s *screen) shows(texts ...string) *screen {
	s.Helper()
	for _, want := range texts {
		if !strings.Contains(s.text(), want) {
			s.Fatalf("the screen lacks %q:\n%s", want, s.text())
		}
	}
	return s
}

func (s *screen) lacks(unwanted string) *screen {
	s.Helper()
	if strings.Contains(s.text(), unwanted) {
		s.Fatalf("the screen shows %q:\n%s", unwanted, s.text())
	}
	return s
}

func (s *screen) comesToShow(want string) *screen {
	s.Helper()
	return s.await(want, func() bool { return strings.Contains(s.text(), want) })
}

func (s *screen) quits() *screen {
	s.Helper()
	return s.await("quitting", func() bool { return s.hasQuit })
}

// parting returns what krdbg prints once the screen is gone.
func (s *screen) parting() string {
	return s.app.terminal.rescue() + s.app.farewell()
}
