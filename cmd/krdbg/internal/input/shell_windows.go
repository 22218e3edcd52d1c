package input

import (
	"strings"

	"golang.org/x/sys/windows"
)

func Arguments() []string {
	return commandWords(windows.UTF16PtrToString(windows.GetCommandLine()), func(word string) []string {
		words, err := windows.DecomposeCommandLine("krdbg " + word) // a first word has other rules
		if err != nil {
			return []string{word}
		}
		if len(words) == 2 && len(words[1]) > 2 && words[1][0] == '\'' && strings.HasSuffix(words[1], "'") { // in both kinds of quotes
			return []string{words[1][1 : len(words[1])-1]}
		}
		return words[1:]
	})[1:]
}
