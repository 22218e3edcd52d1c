package handin

import (
	"strings"

	"krdbg/internal/lazy"
)

// leftover matches the names of what systems and editors leave beside a file.
var leftover = lazy.Regexp(`(?i)^(?:__MACOSX|thumbs\.db|desktop\.ini|#.*#|~\$.*|.*~|.*\.(?:sw[op]|bak|orig))$`)

func (e entry) isLeftover() bool { return leftover().MatchString(e.name) }

// isClutter reports whether an entry in a folder is nobody's answer.
func (e entry) isClutter() bool { return e.isHidden() || e.isLeftover() }

func (e entry) isHidden() bool {
	if !strings.HasPrefix(e.name, ".") || e.name == ".." {
		return false
	}
	// A student who has only one name may be enrolled with "." as the other. Their folder then starts with it.
	isMoodleFolder := e.isFolder() && strings.Contains(e.name, "_assignsubmission_")
	return !strings.HasPrefix(e.name, ". ") && !isMoodleFolder
}

// isIndex reports whether an entry may be the list of files that a course system adds.
func (e entry) isIndex() bool { return !e.isFolder() && strings.EqualFold(e.name, "index.html") }
