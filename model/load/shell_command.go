package load

import (
	"runtime"
	"strings"

	"krdbg/internal/lazy"
)

var (
	plainWord              = lazy.Regexp(`^[\w./:=,-]+$`)
	plainWindowsWord       = lazy.Regexp(`^[\w./\\:=-]+$`)
	backslashesBeforeQuote = lazy.Regexp(`(\\*)("|$)`)
)

// Command joins words into a command line, quoting each as the shell of this operating system needs.
func Command(words ...string) string {
	quote := quoteForUnix
	if runtime.GOOS == "windows" {
		quote = quoteForWindows
	}
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = quote(word)
	}
	return strings.Join(quoted, " ")
}

func quoteForUnix(word string) string {
	if plainWord().MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

func quoteForWindows(word string) string {
	if plainWindowsWord().MatchString(word) {
		return word
	}
	// Backslashes escape only before a quote, the closing one included, and so only those are doubled.
	word = backslashesBeforeQuote().ReplaceAllString(word, "$1$1$2")
	word = strings.ReplaceAll(word, `"`, `\"`)
	return `"` + word + `"`
}
