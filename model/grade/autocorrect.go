package grade

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

var (
	straightQuotes = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'")

	anyWord         = lazy.Regexp(`[\pL\d_]+`)
	capitalAtStart  = lazy.Regexp(`^[-+−–(\s]*(\p{Lu}[\p{Ll}\d_]*)(?:\P{L}|$)`) // its group is the word
	needsItsCapital = lazy.Regexp(`^(?:Console|L\d*)$`)
)

// blameWordProcessor returns the reason for a failed answer. If the answer is right once curly quotes and automatic
// capitals are undone, it puts that cause before the reason. Otherwise it returns the reason unchanged.
func blameWordProcessor(text notation.Text, reason string, mark readingMarker) string {
	isRight := func(content string) bool {
		if content == text.Content {
			return false
		}
		mended := text
		mended.Content = content
		m, _ := mark(mended)
		return m.Verdict == OK
	}

	straight := straightQuotes.Replace(text.Content)
	small, line := lowerLineStarts(text.Content)
	both, _ := lowerLineStarts(straight)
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

// lowerLineStarts lowers the capital that starts each line, unless the word needs it or also has it in the middle of a
// line. It also returns the number of the first line that it has changed, or 0.
func lowerLineStarts(content string) (mended string, firstChanged int) {
	lines := strings.Split(content, "\n")
	meant := midLineWords(lines)
	for i, line := range lines {
		match := capitalAtStart().FindStringSubmatchIndex(line)
		if match == nil {
			continue
		}
		start, end := match[2], match[3]
		if word := line[start:end]; meant[word] || needsItsCapital().MatchString(word) {
			continue
		}

		capital, size := utf8.DecodeRuneInString(line[start:])
		lines[i] = line[:start] + string(unicode.ToLower(capital)) + line[start+size:]
		if firstChanged == 0 {
			firstChanged = i + 1
		}
	}
	return strings.Join(lines, "\n"), firstChanged
}

// midLineWords returns a set that has every word with a capital that stands after the first word of a line. It may have
// words with no capital too.
func midLineWords(lines []string) map[string]bool {
	within := map[string]bool{}
	for _, line := range lines {
		first := anyWord().FindStringIndex(line)
		if first == nil {
			continue
		}
		rest := line[first[1]:]
		if !strings.ContainsFunc(rest, unicode.IsUpper) {
			continue
		}
		for _, word := range anyWord().FindAllString(rest, -1) {
			within[word] = true
		}
	}
	return within
}
