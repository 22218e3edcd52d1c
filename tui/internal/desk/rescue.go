package desk

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"krdbg/internal/words"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

// Rescue keeps a copy of each text, and returns what to print about that.
// It needs no desk, and so works even while the goroutine that has the desk is stuck.
func Rescue(all []document.Unsaved) string {
	var report strings.Builder
	for _, unsaved := range all {
		report.WriteString(rescue(unsaved))
	}
	return report.String()
}

// rescue keeps a copy of one text, and returns a line that says where. If no copy can be kept, it returns the text
// itself as a last resort.
func rescue(unsaved document.Unsaved) string {
	path, err := unsaved.Rescue()
	if err == nil {
		return "Your unsaved edits are in " + words.Printable(path) + "\n"
	}
	return "Your unsaved edits:\n" + Printable(unsaved.Content)
}

// Printable returns a user's text as whole lines that are safe to print.
func Printable(text string) string {
	var lines strings.Builder
	for line := range strings.Lines(text) {
		lines.WriteString(words.Printable(strings.TrimSuffix(line, "\n")) + "\n")
	}
	return lines.String()
}

// offerRescued looks for edits to a file that a signal or a crash has left behind, and asks what is to become of them.
func (d *Desk) offerRescued(s *sheet) mode.Request {
	file := s.File()
	saved := s.Saved()
	if file == "" {
		return nil
	}
	return mode.Background(func() mode.Then {
		rescued, found := document.Rescued(file, saved)
		return func() mode.Request {
			if !found || !d.isOpen(s.Document) || d.stage.Prompt != nil {
				return nil
			}
			return d.askAboutRescued(s, filepath.Base(file), rescued)
		}
	})
}

func (d *Desk) askAboutRescued(s *sheet, name string, rescued document.Copy) mode.Request {
	take := func() mode.Request {
		const news = "The rescued edits are in, but not yet saved: ctrl+s saves."
		s.rescued = append(s.rescued, rescued.Path)
		return d.replaceContent(s.Document, rescued.Content, news)
	}
	remove := func() mode.Request {
		_ = os.Remove(rescued.Path)
		return nil
	}
	when := rescued.Made.Format("2 Jan at 15:04")
	return mode.All{
		mode.Say(fmt.Sprintf("Unsaved edits to %s were rescued on %s, in %s.", name, when, rescued.Path)),
		prompt.Choose("Take them?",
			prompt.Choice{Key: "y", Does: "take", Then: take},
			prompt.Choice{Key: "n", Does: "not now"},
			prompt.Choice{Key: "d", Does: "delete them", Then: remove},
		),
	}
}
