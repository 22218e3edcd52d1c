package input

import (
	"strings"

	"golang.org/x/sys/windows"
)

// Arguments returns the arguments of the process, without its name. Single quotes work as they do in a Unix shell.
func Arguments() []string {
	line := windows.UTF16PtrToString(windows.GetCommandLine())
	return commandWords(line, plainWord)[1:]
}

// plainWord returns the arguments that Windows makes of a word. A word such as "'a b'" loses both kinds of quotes.
func plainWord(word string) []string {
	all, err := windows.DecomposeCommandLine("krdbg " + word) // a first word has other rules
	if err != nil {
		return []string{word}
	}
	parts := all[1:]
	if len(parts) == 1 && isInSingleQuotes(parts[0]) {
		quoted := parts[0]
		return []string{quoted[1 : len(quoted)-1]}
	}
	return parts
}

func isInSingleQuotes(word string) bool {
	return len(word) > len("''") && strings.HasPrefix(word, "'") && strings.HasSuffix(word, "'")
}

// ForShell returns the help's examples with double quotes for single ones. Only those keep ^, < and | from cmd.exe, and
// PowerShell takes them too.
func ForShell(examples string) string {
	return strings.ReplaceAll(examples, "'", `"`)
}
