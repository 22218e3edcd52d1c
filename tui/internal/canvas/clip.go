package canvas

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/model/picture"
)

// Clip shortens the user's text to a width, however long it is, in time for that width.
func Clip(s string, width int) string {
	if len(s) <= width && isPlain(s) {
		return s
	}
	return picture.Clip(s, width)
}

// ClipName shortens a name in its middle, since names that start alike often end differently.
func ClipName(s string, width int) string {
	if short := Clip(s, width); short == s || width < 5 {
		return short
	}
	tail := strings.ToValidUTF8(s[max(len(s)-4*width, 0):], "")
	tail = ansi.TruncateLeft(notation.Printable(tail), measure(notation.Printable(tail))-width/3, "")
	return Clip(s, width-measure(tail)) + tail
}
