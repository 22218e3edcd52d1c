package command

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/term"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// terminalWidth returns 0 if standard output is no terminal.
func terminalWidth() int {
	width, _, _ := term.GetSize(int(os.Stdout.Fd()))
	return max(width, 0)
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(harmless{w})
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// harmless escapes the control codes that JSON allows in a string, since it may go to a terminal. Each write is a whole value.
type harmless struct{ io.Writer }

func (h harmless) Write(value []byte) (int, error) {
	isRaw := func(r rune) bool { return r >= 0x7f && notation.Printable(string(r)) != string(r) }
	var escaped []byte
	rest := value
	for i := bytes.IndexFunc(rest, isRaw); i >= 0; i = bytes.IndexFunc(rest, isRaw) {
		r, size := utf8.DecodeRune(rest[i:])
		escaped, rest = fmt.Appendf(append(escaped, rest[:i]...), `\u%04x`, r), rest[i+size:]
	}
	if escaped != nil {
		rest = append(escaped, rest...)
	}
	_, err := h.Writer.Write(rest)
	return len(value), err
}

// stateJSON is a state of a thread; without its successors, just what it does next.
type stateJSON struct {
	Kind   string     `json:"kind"`
	Action string     `json:"action,omitempty"`
	Value  *bool      `json:"value,omitempty"`
	True   *thread.ID `json:"true,omitempty"`
	False  *thread.ID `json:"false,omitempty"`
}

func nextJSON(s thread.State) stateJSON {
	if s.Kind == thread.Postconditional {
		return stateJSON{Kind: "action", Action: s.Action.String()}
	}
	if s.Kind == thread.SPlus || s.Kind == thread.SMinus {
		return stateJSON{Kind: "S", Value: new(s.Kind == thread.SPlus)}
	}
	return stateJSON{Kind: s.String()}
}

// causes are JSON's names for the causes of D.
var causes = map[model.Ending]string{model.JumpZero: "jump-zero", model.OffEnd: "off-end", model.DefaultRule: "default-rule", model.SilentCycle: "silent-cycle"}

func letters(replies debugger.Script) string { return replies.String() }

// repliesFlag returns the flag that gives some replies, or says that none is needed.
func repliesFlag(replies []bool) string {
	if len(replies) == 0 {
		return "no replies"
	}
	if len(replies) > mostListed {
		return fmt.Sprintf("%d replies that start %s... (--json has the whole route)", len(replies), letters(replies[:40]))
	}
	return "--replies " + letters(replies)
}

// mostListed is how many replies, actions or characters of one value are worth printing as text.
const mostListed = 400

// A table lines cells up by the columns that they take on a screen, whatever their script.
type table struct {
	indent string
	gap    int
	wrapAt int // the width at which the last column wraps, or 0
	widths []int
}

func writeTable(w io.Writer, indent string, gap int, rows [][]string) {
	(&table{indent: indent, gap: gap}).write(w, rows)
}

// write adds rows, in columns that are at least as wide as before.
func (t *table) write(w io.Writer, rows [][]string) {
	for _, row := range rows {
		for i := range row {
			if row[i] = notation.Printable(row[i]); i == len(t.widths) {
				t.widths = append(t.widths, 0)
			}
			t.widths[i] = max(t.widths[i], ansi.StringWidth(row[i]))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			if i+1 == len(row) {
				cell = t.wrapped(cell, ansi.StringWidth(t.indent+line.String()))
			}
			if line.WriteString(cell); i+1 < len(row) {
				line.WriteString(strings.Repeat(" ", t.widths[i]+t.gap-ansi.StringWidth(cell)))
			}
		}
		fmt.Fprintln(w, strings.TrimRight(t.indent+line.String(), " "))
	}
}

// wrapped keeps a cell that starts at a column under itself, if enough room is left there.
func (t *table) wrapped(cell string, column int) string {
	const leastRoom = 30
	if t.wrapAt-column < leastRoom {
		return cell
	}
	var lines []string
	for word := range strings.SplitSeq(cell, " ") {
		if last := len(lines) - 1; last >= 0 && column+ansi.StringWidth(lines[last]+" "+word) < t.wrapAt {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n"+strings.Repeat(" ", column))
}

func count[N int | int64](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
