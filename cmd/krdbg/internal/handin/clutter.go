package handin

import (
	"strings"

	"krdbg/internal/lazy"
)

// clutter matches what systems and editors leave beside a file.
var clutter = lazy.Regexp(`(?i)^(?:__MACOSX|thumbs\.db|desktop\.ini|#.*#|~\$.*|.*~|.*\.(?:sw[op]|bak|orig))$`)

func isClutter(e entry) bool {
	// A student with a single name may be enrolled with a full stop for the other, and then a folder starts with that.
	isStudents := strings.HasPrefix(e.name, ". ") || e.list != nil && strings.Contains(e.name, "_assignsubmission_")
	isHidden := strings.HasPrefix(e.name, ".") && e.name != ".." && !isStudents
	return isHidden || clutter().MatchString(e.name)
}

// isIndex reports whether an entry may be the list of a course system's own.
func isIndex(e entry) bool { return e.list == nil && strings.EqualFold(e.name, "index.html") }
