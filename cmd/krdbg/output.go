package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/term"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

func noColor() bool { return os.Getenv("NO_COLOR") != "" }

// colourful reports whether standard output may have colour.
func colourful() bool {
	return !noColor() && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(os.Stdout.Fd()))
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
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

// writeTable lines cells up by the columns that they take on a screen, whatever their script.
func writeTable(w io.Writer, indent string, gap int, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i := range row {
			if row[i] = notation.Printable(row[i]); i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], ansi.StringWidth(row[i]))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			if line.WriteString(cell); i+1 < len(row) {
				line.WriteString(strings.Repeat(" ", widths[i]+gap-ansi.StringWidth(cell)))
			}
		}
		fmt.Fprintln(w, strings.TrimRight(indent+line.String(), " "))
	}
}

func count[N int | int64](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
