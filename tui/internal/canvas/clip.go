package canvas

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
	"krdbg/model/picture"
)

// Clip shortens a user's text to a width in cells. Its running time depends on that width, and not on the text's
// length.
func Clip(text string, width int) string {
	if len(text) <= width && isPlain(text) {
		return text
	}
	return picture.Clip(text, width)
}

// ClipName shortens a name in its middle, since names that start alike often end differently.
func ClipName(name string, width int) string {
	const leastWidth = 5 // with room for both a start and an end
	if short := Clip(name, width); short == name || width < leastWidth {
		return short
	}

	// The name's end gets a third of the width. Only its last bytes are looked at, as it may be huge.
	tail := name[max(len(name)-utf8.UTFMax*width, 0):]
	tail = words.Printable(strings.ToValidUTF8(tail, ""))
	tail = ansi.TruncateLeft(tail, measure(tail)-width/3, "")
	return Clip(name, width-measure(tail)) + tail
}
