package output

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

// TerminalWidth returns 0 if standard output is no terminal.
func TerminalWidth() int {
	width, _, _ := term.GetSize(int(os.Stdout.Fd()))
	return max(width, 0)
}

func WriteJSON[T any](w io.Writer, value T) error {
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

// ThreadStateJSON is a state of a thread; without its successors, just what it does next.
type ThreadStateJSON struct {
	Kind   string     `json:"kind"`
	Action string     `json:"action,omitempty"`
	Value  *bool      `json:"value,omitempty"`
	True   *thread.ID `json:"true,omitempty"`
	False  *thread.ID `json:"false,omitempty"`
}

func NextJSON(s thread.State) ThreadStateJSON {
	if s.Kind == thread.Postconditional {
		return ThreadStateJSON{Kind: "action", Action: s.Action.String()}
	}
	if s.Kind == thread.SPlus || s.Kind == thread.SMinus {
		return ThreadStateJSON{Kind: "S", Value: new(s.Kind == thread.SPlus)}
	}
	return ThreadStateJSON{Kind: s.String()}
}

// causes are JSON's names for the causes of D.
var causes = map[model.Ending]string{model.JumpZero: "jump-zero", model.OffEnd: "off-end", model.DefaultRule: "default-rule", model.SilentCycle: "silent-cycle"}

// CauseJSON returns JSON's name for a cause of D, or "" for any other ending.
func CauseJSON(e model.Ending) string { return causes[e] }

func Letters(replies debugger.Script) string { return replies.String() }

// RepliesFlag returns the flag that gives some replies, or says that none is needed.
func RepliesFlag(replies []bool) string {
	if len(replies) == 0 {
		return "no replies"
	}
	if len(replies) > MostListed {
		return fmt.Sprintf("%d replies that start %s... (--json has the whole route)", len(replies), Letters(replies[:40]))
	}
	return "--replies " + Letters(replies)
}

// MostListed is how many replies, actions or characters of one value are worth printing as text.
const MostListed = 400

// A Table lines cells up by the columns that they take on a screen, whatever their script.
type Table struct {
	Indent string
	Gap    int
	WrapAt int // the width at which the last column wraps, or 0
	widths []int
}

func WriteTable(w io.Writer, indent string, gap int, rows [][]string) {
	(&Table{Indent: indent, Gap: gap}).Write(w, rows)
}

// Write adds rows, in columns that are at least as wide as before.
func (t *Table) Write(w io.Writer, rows [][]string) {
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
				cell = t.wrapped(cell, ansi.StringWidth(t.Indent+line.String()))
			}
			if line.WriteString(cell); i+1 < len(row) {
				line.WriteString(strings.Repeat(" ", t.widths[i]+t.Gap-ansi.StringWidth(cell)))
			}
		}
		fmt.Fprintln(w, strings.TrimRight(t.Indent+line.String(), " "))
	}
}

// wrapped keeps a cell that starts at a column under itself, if enough room is left there.
func (t *Table) wrapped(cell string, column int) string {
	const leastRoom = 30
	if t.WrapAt-column < leastRoom {
		return cell
	}
	var lines []string
	for word := range strings.SplitSeq(cell, " ") {
		if last := len(lines) - 1; last >= 0 && column+ansi.StringWidth(lines[last]+" "+word) < t.WrapAt {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n"+strings.Repeat(" ", column))
}
