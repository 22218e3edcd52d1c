package input

import "krdbg/internal/lazy"

// Only Windows needs this file. It is built everywhere, so that it is tested everywhere.

// The kinds of word on a Windows command line.
const (
	// singleQuoted may follow a flag, as in --state='s="a b"'. Its group is what stands between the quotes.
	singleQuoted = `(?:--?[\w-]+=)?'(.*?)'(?:\s|$)`
	// quotedFolder ends in a backslash that the tab key has added, and that Windows would take for an escape.
	quotedFolder = `"([^";=]*[^";=\\]\\)"(?:\s|$)`
	otherWord    = `(?:\\[\\"]|"(?:\\[\\"]|[^"])*"?|\S)+`
)

var commandWord = lazy.Regexp(singleQuoted + "|" + quotedFolder + "|" + otherWord)

// commandWords splits a command line into arguments. cmd.exe leaves single quotes in the line, so they are removed
// here. Plain is called for each word that is neither in single quotes nor a quoted folder.
func commandWords(line string, plain func(word string) []string) []string {
	var all []string
	for _, match := range commandWord().FindAllStringSubmatchIndex(line, -1) {
		start, end := match[0], match[1]
		quotedStart, quotedEnd := match[2], match[3]
		folderStart, folderEnd := match[4], match[5]
		switch {
		case quotedStart >= 0:
			flag := line[start : quotedStart-len("'")]
			all = append(all, flag+line[quotedStart:quotedEnd])
		case folderStart >= 0:
			all = append(all, line[folderStart:folderEnd])
		default:
			all = append(all, plain(line[start:end])...)
		}
	}
	return all
}
