package output

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/model/step"
)

const (
	// MostListed is how many replies, actions or characters of one value are worth printing as text.
	MostListed = 400
	// keptOfLong is how many replies or turns are printed where there are more than that.
	keptOfLong = 40
)

// Letters returns replies as --replies takes them, such as "TFT".
func Letters(replies step.Script) string { return replies.String() }

// RepliesFlag returns the flag that gives some replies, or says that none is needed.
func RepliesFlag(replies []bool) string {
	switch {
	case len(replies) == 0:
		return "no replies"
	case len(replies) > MostListed:
		start := Letters(replies[:keptOfLong])
		return fmt.Sprintf("%d replies that start %s... (--json has the whole route)", len(replies), start)
	}
	return "--replies " + Letters(replies)
}

// Shortened returns the text of some turns or replies, or only its start if it is long.
func Shortened(text string) string {
	if len(text) > MostListed {
		return text[:keptOfLong] + "... (--json has it whole)"
	}
	return text
}

// Quoted returns what a program has printed as a quoted string, cut short if it is long.
func Quoted(printed string) string {
	const mostBytes = 60
	if len(printed) > mostBytes {
		start := strings.ToValidUTF8(printed[:mostBytes], "") // the cut may fall inside a character
		return strconv.Quote(start) + "..."
	}
	return strconv.Quote(printed)
}
