package desk

import (
	"os"
	"strings"

	"krdbg/model/notation"
	"krdbg/tui/internal/document"
)

// Farewell returns what to print once the screen is gone.
func (d *Desk) Farewell() string {
	if d.Close(); d.stage.Doc == nil {
		return ""
	}
	var copies []string
	for _, o := range d.outings {
		if o.watcher != nil {
			o.watcher.Close()
		}
		if text, err := document.Read(o.path); o.isCopy && o.answered && err == nil && text.Content == o.before {
			_ = os.Remove(o.path)
		} else if o.isCopy {
			copies = append(copies, "The copy that your editor got is still in "+notation.Printable(o.path)+"\n")
		}
	}
	words := strings.Join(copies, "")
	if s := d.stage.Session; s != nil && s.Timeline.IsMeddled() {
		words += "This run has an action of your own, so no command replays it.\n"
	} else if command := d.replayCommand(); command != "" {
		words += "To replay this run:\n  " + command + "\n"
	}
	return words
}
