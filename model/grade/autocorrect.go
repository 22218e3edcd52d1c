package grade

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

// This file undoes what a word processor does as one types, to see whether that is all that is wrong with an answer.

// withWordProcessor puts that cause before a reason, if the answer is right without it.
func withWordProcessor(text notation.Text, reason string, read reader) string {
	isRight := func(content string) bool {
		if content == text.Content {
			return false
		}
		mended := text
		mended.Content = content
		m, _ := read(mended)
		return m.Verdict == OK
	}
	straight := straightQuotes.Replace(text.Content)
	small, line := withSmallLetters(text.Content)
	both, _ := withSmallLetters(straight)
	capital := fmt.Sprintf("the capital first letter of line %d", line)
	var cause string
	switch {
	case isRight(straight):
		cause = "its curly quotes"
	case isRight(small):
		cause = capital
	case both != straight && both != small && isRight(both):
		cause = "its curly quotes and " + capital
	default:
		return reason
	}
	return "it would be right but for " + cause + ", which a word processor may have put there: " + reason
}

var (
	straightQuotes = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'")
	firstWord      = lazy.Regexp(`^[-+−–(\s]*(\p{Lu}[\p{Ll}\d_]*)(?:\P{L}|$)`)
	trueCapital    = lazy.Regexp(`^(?:Console|L\d*)$`)
	word           = lazy.Regexp(`[\pL\d_]+`)
)

// withSmallLetters lowers the capital that starts a line, unless that word has it within a line too. It returns the first such line.
func withSmallLetters(content string) (mended string, first int) {
	lines := strings.Split(content, "\n")
	within := map[string]bool{}
	for _, line := range lines {
		if start := word().FindStringIndex(line); start != nil && strings.ContainsFunc(line[start[1]:], unicode.IsUpper) {
			for _, w := range word().FindAllString(line[start[1]:], -1) {
				within[w] = true
			}
		}
	}
	for i, line := range lines {
		at := firstWord().FindStringSubmatchIndex(line)
		if at == nil || within[line[at[2]:at[3]]] || trueCapital().MatchString(line[at[2]:at[3]]) {
			continue
		}
		capital, size := utf8.DecodeRuneInString(line[at[2]:])
		lines[i] = line[:at[2]] + string(unicode.ToLower(capital)) + line[at[2]+size:]
		if first == 0 {
			first = i + 1
		}
	}
	return strings.Join(lines, "\n"), first
}
