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
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"golang.org/x/term"

	"krdbg/internal/fault"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
)

// ErrNoTerminal says that there is no terminal to draw on or to read keys from.
var ErrNoTerminal = errors.New("the debugger needs a terminal; without one, use `krdbg run`")

// A terminal is the one owner of the keyboard and of signals.
// What it shares with Update is atomic, so that it can end the program even if Update is stuck.
type terminal struct {
	keyboard *os.File
	unsaved  atomic.Pointer[[]document.Unsaved] // the texts to rescue
	typing   atomic.Bool                        // whether keys are text
	lent     atomic.Bool                        // whether something else has the terminal
	child    atomic.Pointer[os.Process]         // the process that has the terminal, or had it a moment ago
}

// openKeyboard returns standard input or, if the program came on that, the terminal itself.
func openKeyboard() (*os.File, error) {
	switch {
	case !term.IsTerminal(int(os.Stdout.Fd())):
		return nil, ErrNoTerminal
	case os.Getenv("TERM") == "dumb":
		return nil, fault.Wrap(ErrNoTerminal, "TERM=dumb says that this one cannot move its cursor")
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

// textSupport reports whether the environment allows UTF-8, and whether it allows the symbols that we draw with.
func textSupport(env func(string) string) (utf8, symbols bool) {
	name := env("TERM")
	isVT := canvas.IsVT(name)
	locale := strings.ToLower(cmp.Or(env("LC_ALL"), env("LC_CTYPE"), env("LANG")))
	utf8 = strings.Contains(locale, "utf") || locale == "" && !isVT
	// The Linux console's fonts lack the symbols, and where they count as wide no frame would be straight.
	symbols = utf8 && !isVT && name != "linux" && ansi.StringWidth("─") == 1
	return utf8, symbols
}

// grace is how long the screen gets to close by itself after a signal.
const grace = time.Second

// run shows a model until it quits or a signal ends it. Either way it rescues unsaved edits, and restores the terminal.
// It reports whether the model has come to rest; if not, its Update may still be running.
func (t *terminal) run(model tea.Model) (atRest bool, err error) {
	modes, err := t.claim()
	if err != nil {
		return false, err
	}
	signals := catchSignals()
	defer signal.Stop(signals)
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	program := t.newProgram(ctx, model)

	// Windows' older console would print our sequences from before and after Bubble Tea's time.
	restoreConsole, _ := termenv.EnableVirtualTerminalProcessing(termenv.DefaultOutput())
	defer func() { _ = restoreConsole() }()
	// A terminal may count other widths than we do. With wrapping off, that spoils one line and not the screen.
	fmt.Print(ansi.ResetModeAutoWrap)

	ended := make(chan error, 1)
	go func() {
		_, err := program.Run()
		ended <- err
	}()

	var signalled error           // set by the first signal to end
	var deadline <-chan time.Time // is set by that signal, and until then never comes
	for {
		select {
		case err := <-ended:
			t.closeAfter(err, modes)
			return true, cmp.Or(signalled, err)
		case <-deadline:
			t.closeByForce(modes)
			return false, signalled
		case s := <-signals:
			l, ends := t.handleSignal(s)
			switch {
			case signalled != nil: // the screen is closing already
			case ends:
				stop()
				signalled = signalledBy(s)
				deadline = time.After(grace)
			case l != nil:
				go program.Send(l) // which blocks while Update is stuck
			}
		}
	}
}

func (t *terminal) newProgram(ctx context.Context, model tea.Model) *tea.Program {
	var program *tea.Program
	send := func(msg tea.Msg) { program.Send(msg) }
	program = tea.NewProgram(model,
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
		tea.WithInput(t.input(send)),
		tea.WithFilter(t.filter()),
	)
	return program
}

// closeAfter tidies up once Bubble Tea has ended, with or without an error: it rescues unsaved edits, and resets what
// Bubble Tea has not.
func (t *terminal) closeAfter(err error, modes *term.State) {
	if err != nil && !errors.Is(err, tea.ErrProgramKilled) { // it has failed to start, and does not tidy up then
		t.restore(modes)
	}
	report := t.rescue()
	fmt.Print(ansi.SetModeAutoWrap, report)
}

// closeByForce rescues unsaved edits and restores the terminal, when Bubble Tea does not end. The edits come first,
// since writing to the terminal may block.
func (t *terminal) closeByForce(modes *term.State) {
	report := t.rescue()
	t.restore(modes)
	fmt.Print(report)
}

// rescue keeps a copy of each unsaved text, and returns what to print about that.
func (t *terminal) rescue() string {
	unsaved := t.unsaved.Load()
	if unsaved == nil {
		return ""
	}
	return desk.Rescue(*unsaved)
}

// claim returns the terminal's modes, to be restored later. If krdbg was started in the background, it first waits for
// the foreground, with nothing changed yet.
func (t *terminal) claim() (*term.State, error) {
	keyboard := int(t.keyboard.Fd())
	modes, err := term.GetState(keyboard)
	if err == nil && !t.inForeground() {
		// The system stops a job that sets the modes from the background, or refuses if no shell is left to wake it.
		err = term.Restore(keyboard, modes)
	}
	if err != nil {
		return nil, fault.Wrap(fmt.Errorf("the terminal cannot be used: %w", err), "Start krdbg in the foreground")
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
