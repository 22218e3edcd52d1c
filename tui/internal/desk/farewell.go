package desk

import (
	"strings"

	"krdbg/internal/words"
)

// Farewell closes the desk, and returns what to print once the screen is gone.
func (d *Desk) Farewell() string {
	d.Close()
	var farewell strings.Builder
	for _, unsaved := range d.unsavedDerivations() {
		farewell.WriteString("// Not all of these steps are saved. From a file, `krdbg derive` goes on with them.\n")
		farewell.WriteString(Printable(unsaved.Content))
	}
	farewell.WriteString(d.tellSetAside())
	for _, e := range d.externalEdits {
		if copyIsLeft := e.finish(); copyIsLeft {
			farewell.WriteString("The copy that your editor got is still in " + words.Printable(e.path) + "\n")
		}
	}
	if d.stage.Doc != nil && !d.stage.InLesson {
		farewell.WriteString(d.howToReplay())
	}
	return farewell.String()
}

func (d *Desk) howToReplay() string {
	if s := d.stage.Session; s != nil && s.Timeline.IsMeddled() {
		return "This run has an action of your own, so no command replays it.\n"
	}
	command := d.replayCommand()
	if command == "" {
		return ""
	}
	return "To replay this run:\n  " + command + "\n"
}
