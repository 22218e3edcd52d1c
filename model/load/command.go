package load

import (
	"regexp"
	"strings"
)

var plainWord = regexp.MustCompile(`^[\w./:=,-]+$`)

// Command joins words into a command line for the user's shell.
func Command(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		if quoted[i] = word; !plainWord.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
