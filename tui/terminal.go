package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"golang.org/x/term"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
)

// ErrNoTerminal says that there is no terminal to draw on or to read keys from.
var ErrNoTerminal = errors.New("the debugger needs a terminal; without one, use `krdbg run`")

// A Signalled is the error with which the screen closes after a signal to end.
type Signalled struct{ Signal syscall.Signal }

func (s Signalled) Error() string { return "ended by a signal: " + s.Signal.String() }

// A terminal is the one owner of the keyboard and of signals.
type terminal struct {
	keyboard *os.File
	unsaved  atomic.Pointer[[]document.Unsaved] // for rescue, even if Update is stuck
	guest    atomic.Pointer[os.Process]         // that has the terminal just now
	away     atomic.Bool                        // whether the terminal is given up
	typing   atomic.Bool                        // whether keys are text
}

// openKeyboard reads keys from the terminal itself, if the program came on standard input.
func openKeyboard() (*os.File, error) {
	switch {
	case !term.IsTerminal(int(os.Stdout.Fd())):
		return nil, ErrNoTerminal
	case os.Getenv("TERM") == "dumb":
		return nil, fmt.Errorf("%w\nTERM=dumb says that this one cannot move its cursor", ErrNoTerminal)
	case term.IsTerminal(int(os.Stdin.Fd())):
		return os.Stdin, nil
	}
	for _, name := range []string{"/dev/tty", "CONIN$"} {
		if f, err := os.OpenFile(name, os.O_RDWR, 0); err == nil {
			return f, nil
		}
	}
	return nil, ErrNoTerminal
}

// abilities says whether the environment allows UTF-8, and the symbols that we draw with.
func abilities(env func(string) string) (utf8, symbols bool) {
	name, locale := env("TERM"), strings.ToLower(cmp.Or(env("LC_ALL"), env("LC_CTYPE"), env("LANG")))
	old := canvas.IsVT(name)
	utf8 = strings.Contains(locale, "utf") || locale == "" && !old
	// The Linux console's fonts lack them, and where they count as wide no frame would be straight.
	symbols = utf8 && !old && name != "linux" && ansi.StringWidth("─") == 1
	return utf8, symbols
}

// grace is how long the screen gets to close by itself after a signal.
const grace = time.Second

// run shows a model until it quits or a signal comes. It reports whether the model has come to rest.
func (t *terminal) run(model tea.Model) (atRest bool, err error) {
	modes, err := t.claim()
	if err != nil {
		return false, err
	}
	signals := make(chan os.Signal, 8)
	signal.Notify(signals, append(jobSignals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)...)
	defer signal.Stop(signals)
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	var program *tea.Program
	program = tea.NewProgram(model, tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion(),
		tea.WithInput(t.input(func(msg tea.Msg) { program.Send(msg) })), tea.WithFilter(t.filter()))
	// Windows' older console would print our sequences from before and after Bubble Tea's time.
	restore, _ := termenv.EnableVirtualTerminalProcessing(termenv.DefaultOutput())
	defer func() { _ = restore() }()
	// A terminal may count other widths than we do. Unwrapped, that spoils one line and not the screen.
	fmt.Print(ansi.ResetModeAutoWrap)
	ended := make(chan error, 1)
	go func() {
		_, err := program.Run()
		ended <- err
	}()
	var signalled error
	words, atRest := "", true
	for deadline := (<-chan time.Time)(nil); atRest; {
		select {
		case err = <-ended:
			if err != nil && !errors.Is(err, tea.ErrProgramKilled) { // Bubble Tea has failed to start, and does not tidy up then
				t.restore(modes)
			}
			fmt.Print(ansi.SetModeAutoWrap, t.rescue())
			return true, cmp.Or(signalled, err)
		case <-deadline:
			words, atRest = t.rescue(), false
		case s := <-signals:
			if l, isJob := t.job(s); isJob {
				if l != nil && signalled == nil {
					go program.Send(l)
				}
				continue
			}
			guest := t.guest.Load()
			if guest != nil && (s == syscall.SIGINT || s == syscall.SIGQUIT) {
				continue // typed at the guest
			} else if guest != nil {
				_ = guest.Signal(s)
			}
			if stop(); deadline == nil {
				number, _ := s.(syscall.Signal)
				deadline, signalled = time.After(grace), Signalled{number}
			}
		}
	}
	t.restore(modes)
	fmt.Print(words)
	return false, signalled
}

// claim returns the terminal's modes. A job in the background first waits for the foreground, with nothing changed yet.
func (t *terminal) claim() (*term.State, error) {
	keyboard := int(t.keyboard.Fd())
	modes, err := term.GetState(keyboard)
	if err == nil && !t.inForeground() {
		err = term.Restore(keyboard, modes) // the system stops such a job here, or refuses one that no shell is left to wake
	}
	if err != nil {
		return nil, fmt.Errorf("the terminal cannot be used: %w\nStart krdbg in the foreground", err)
	}
	return modes, nil
}

// restore undoes all that Bubble Tea may have done, for when it cannot.
func (t *terminal) restore(modes *term.State) {
	if !t.inForeground() {
		return
	}
	_ = term.Restore(int(t.keyboard.Fd()), modes)
	fmt.Print(ansi.ResetModeMouseButtonEvent, ansi.ResetModeMouseExtSgr, ansi.ResetModeBracketedPaste)
	fmt.Print(ansi.ResetModeAltScreenSaveCursor, ansi.ShowCursor, ansi.SetModeAutoWrap)
}

func (t *terminal) rescue() string {
	unsaved := t.unsaved.Load()
	if unsaved == nil {
		return ""
	}
	return desk.Rescue(*unsaved)
}
