package load

import (
	"regexp"
	"runtime"
	"strings"
)

var (
	plainWord        = regexp.MustCompile(`^[\w./:=,-]+$`)
	plainWindowsWord = regexp.MustCompile(`^[\w./\\:=-]+$`)
	beforeQuote      = regexp.MustCompile(`(\\*)("|$)`)
)

// Command joins words into a command line for the user's shell.
func Command(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		switch quoted[i] = word; {
		case runtime.GOOS == "windows" && !plainWindowsWord.MatchString(word):
			quoted[i] = `"` + strings.ReplaceAll(beforeQuote.ReplaceAllString(word, "$1$1$2"), `"`, `\"`) + `"`
		case runtime.GOOS != "windows" && !plainWord.MatchString(word):
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
