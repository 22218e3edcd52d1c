package notation

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/internal/lazy"
	"krdbg/model/service"
)

// This file finds what people write above and below an answer. Since nearly any line can be read as
// an action, and a verdict rests on it, a line that may be either is kept apart as doubtful.

// A Trimmed is a text without its headings. Lines keep their numbers.
type Trimmed struct {
	Text     Text
	Headings []int // the numbers of their lines
	Doubt    int   // the first line that may be a heading or an action, or 0
	Bare     Text  // without such lines too
}

type lineKind uint8

const (
	blankLine lineKind = iota
	commentLine
	codeLine
	headingLine
	doubtfulLine
)

var (
	ornament    = lazy.Regexp("^(?:[\\s=_*~#-]{3,}$|```|#{2,} +\\pL\\pL|(?:--+|/\\*+|\\(\\*|\\*+) *[\\pL\\d]|/\\*+$|\\*+[/)]$|\\(?\\d[\\d .()/-]*$)")
	personal    = lazy.Regexp(`(?i)^(?:name|naam|nom|author|student|id|e-?mail|date|group|course)[\pL .]*:\s`)
	answerLabel = lazy.Regexp(`(?i)^\s*(?:(?:` + headingWords + `|answer|solution|program) *[\w.]*:|\(?\d+[a-z]?[.):]) +`)
	codeLike    = lazy.Regexp(`[;{}=^∘∥]|\|\||^[-+−–#!(\\/|$⟦*"]|^L ?\d+$`)
	headingLike = lazy.Regexp(`:$|^\d|\d{5}|@|^[\p{Lu}\p{Lo}]\S* +\S`)
	plainAction = lazy.Regexp(`^\p{Ll}\S*$`)
)

// Trim takes off the names, numbers and headings at the top of a text and, if it is no derivation, at its bottom.
// Known reports whether an action belongs to the exercise; those that services answer always do.
func (t Text) Trim(known func(model.Action) bool, bottom bool) Trimmed {
	r := trimmer{known: known, isSystem: t.headed() != nil, hasSemicolons: strings.Contains(t.Content, ";")}
	r.sure = strings.Split(t.Content, "\n")
	r.bare = slices.Clone(r.sure)
	first := r.trimFrom(0, 1)
	if first < len(r.sure) {
		if r.unlabel(first); bottom {
			r.trimFrom(len(r.sure)-1, -1)
		}
	}
	r.Text, r.Bare = t, t
	r.Text.Content, r.Bare.Content = strings.Join(r.sure, "\n"), strings.Join(r.bare, "\n")
	return r.Trimmed
}

type trimmer struct {
	Trimmed
	known                   func(model.Action) bool
	isSystem, hasSemicolons bool
	sure, bare              []string
}

// trimFrom goes inwards from one end, and returns the index of the first line of code.
func (r *trimmer) trimFrom(i, by int) int {
	var doubtful []int
	for ; 0 <= i && i < len(r.sure); i += by {
		kind := r.classify(r.sure[i])
		if kind == codeLine || kind == doubtfulLine && by < 0 && isPlainAction(r.sure[i]) { // a last instruction needs no semicolon
			break
		} else if kind == doubtfulLine || kind == headingLine {
			doubtful, r.bare[i] = append(doubtful, i), ""
		}
		// What lies beyond a heading is one too, and so is a name that stands apart.
		if kind == headingLine || kind == blankLine && by > 0 && r.hasSemicolons && !slices.ContainsFunc(doubtful, func(k int) bool { return isPlainAction(r.sure[k]) }) {
			for _, k := range doubtful {
				r.sure[k], r.Headings = "", append(r.Headings, k+1)
			}
			doubtful = nil
		}
	}
	if r.Doubt == 0 && len(doubtful) > 0 {
		r.Doubt = doubtful[0] + 1
	}
	return i
}

func (r *trimmer) classify(line string) lineKind {
	const longest = 300
	whole := strings.TrimFunc(line, func(c rune) bool { return isSpace(c) || isInvisible(c) })
	if len(whole) > longest {
		return map[bool]lineKind{true: commentLine, false: codeLine}[commentMark(whole) > 0]
	}
	code := strings.TrimSpace(whole[:CommentIn(whole)])
	switch label := answerLabel().FindString(code); {
	case whole == "":
		return blankLine
	case ornament().MatchString(whole):
		return headingLine
	case code == "":
		return commentLine
	case r.isAction(code), r.isSystem && programHeading().MatchString(code):
		return codeLine
	case personal().MatchString(code), isSentence(code[len(label):]):
		return headingLine
	case codeLike().MatchString(code[len(label):]), label != "" && r.isAction(code[len(label):]):
		return codeLine
	case heading().MatchString(code), headingLike().MatchString(code):
		return headingLine
	case !r.hasSemicolons && isPlainAction(code):
		return codeLine
	}
	return doubtfulLine
}

func isSentence(text string) bool {
	words := strings.Fields(text)
	return len(words) > 2 && sentence().MatchString(text) && !codeLike().MatchString(words[0]) && !codeLike().MatchString(words[1])
}

func isPlainAction(line string) bool {
	return plainAction().MatchString(strings.TrimSpace(line[:CommentIn(line)]))
}

// isAction reports whether a line starts with an action that is surely meant as one.
func (r *trimmer) isAction(code string) bool {
	first, _, _ := strings.Cut(code, ";")
	a, ok := ParseAction(first)
	if !ok {
		return false
	}
	served, _ := service.Check(a.String())
	return r.known(a) || served
}

// unlabel takes "Answer:" off the first line of code. The X = of X = a;b may be an action's.
func (r *trimmer) unlabel(i int) {
	blank := func(line string, n int) string {
		return strings.Repeat(" ", utf8.RuneCountInString(line[:n])) + line[n:]
	}
	line := r.sure[i]
	if !r.isSystem {
		line = blank(line, len(answerLabel().FindString(line)))
	}
	r.sure[i], r.bare[i] = line, line
	code := strings.TrimLeft(line, " \t")
	if name := programName().FindString(code); strings.Contains(name, "=") && strings.Contains(code, ";") {
		r.bare[i], r.Doubt = blank(line, len(line)-len(code)+len(name)), cmp.Or(r.Doubt, i+1)
	}
}

// Equations returns the text from its first line that may be an equation of a specification. The question may stand above that.
func (t Text) Equations() Text {
	lines := strings.Split(t.Content, "\n")
	for i, line := range lines {
		if code := line[:CommentIn(line)]; equationStart().MatchString(strings.TrimSpace(code)) && (!strings.Contains(code, ";") || strings.ContainsAny(code, `"\`) && !strings.Contains(code, "#")) {
			t.Content = strings.Repeat("\n", i) + strings.Join(lines[i:], "\n")
			break
		}
	}
	return t
}
