package desk

import (
	"os"
	"path/filepath"
	"strings"

	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
)

// Rescue keeps a copy of each text with unsaved edits, and returns what to print about that. The list may be nil.
func Rescue(all *[]document.Unsaved) (words string) {
	for i := 0; all != nil && i < len(*all); i++ {
		words += rescue((*all)[i])
	}
	return words
}

func rescue(unsaved document.Unsaved) string {
	path, err := unsaved.Rescue()
	if err == nil {
		return "Your unsaved edits are in " + notation.Printable(path) + "\n"
	}
	var words strings.Builder
	for row := range strings.SplitSeq("Your unsaved edits:\n"+unsaved.Content, "\n") {
		words.WriteString(notation.Printable(row) + "\n")
	}
	return words.String()
}

// offerRescued asks what is to become of edits to this file that a signal or a crash left behind.
func (d *Desk) offerRescued(s *sheet) mode.Request {
	doc := s.Document
	file, saved := doc.File(), doc.Saved()
	if file == "" {
		return nil
	}
	return mode.Background(func() mode.Then {
		rescued, ok := document.Rescued(file, saved)
		return func() mode.Request {
			if !ok || !d.isOpen(doc) || d.stage.Prompt != nil {
				return nil
			}
			return mode.All{
				mode.Say("Unsaved edits to " + filepath.Base(file) + " were rescued on " + rescued.Made.Format("2 Jan at 15:04") + ", in " + rescued.Path + "."),
				prompt.Choose("Take them?",
					prompt.Choice{Key: "y", Does: "take", Then: func() mode.Request {
						s.taken = append(s.taken, rescued.Path)
						return d.replaceContent(doc, rescued.Content, "The rescued edits are in, but not yet saved: ctrl+s saves.")
					}},
					prompt.Choice{Key: "n", Does: "not now"},
					prompt.Choice{Key: "d", Does: "delete them", Then: func() mode.Request {
						_ = os.Remove(rescued.Path)
						return nil
					}}),
			}
		}
	})
}
