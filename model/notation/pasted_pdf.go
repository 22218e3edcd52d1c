package notation

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
)

// This file is about how programs come out when they are copied from a paper.

// plainLetters turns mathematical letters and ligatures into the letters that they are, and a curly prime into '.
func plainLetters(word string) string {
	if strings.ContainsFunc(word, isStyled) {
		var plain strings.Builder
		for _, r := range word {
			if isStyled(r) {
				plain.WriteString(norm.NFKC.String(string(r)))
			} else {
				plain.WriteRune(r)
			}
		}
		word = plain.String()
	}
	return strings.ReplaceAll(word, "’", "'")
}

func isStyled(r rune) bool {
	isMathematical := 0x1d400 <= r && r <= 0x1d7ff || r == 'ℎ' // the italic h stands apart from its alphabet
	isLigature := 'ﬀ' <= r && r <= 'ﬆ'
	return (isMathematical || isLigature) && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// omegas are the ways in which the exponent of repetition is copied.
var omegas = []string{"ω", "𝜔", "𝛚", "𝝎", "𝞈", "𝟂"}

// cutOmega returns a word without its final ω, and whether that ω is an exponent, as in aω. It is not one after a Greek
// letter, or in a_ω.
func cutOmega(word string) (stem string, raised bool) {
	for _, omega := range omegas {
		if stem, ok := strings.CutSuffix(word, omega); ok {
			unaccented := strings.TrimRightFunc(stem, unicode.IsMark)
			last, _ := utf8.DecodeLastRuneInString(plainLetters(unaccented))
			return stem, !unicode.Is(unicode.Greek, last) && last != '_'
		}
	}
	return word, false
}

const raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"

func isRaisedDigit(r rune) bool { return r > unicode.MaxASCII && strings.ContainsRune(raisedDigits, r) }

// raisedNumber reads a number in superscript digits. A number above MaxCounter is read as MaxCounter.
func (s *scanner) raisedNumber() int64 {
	var n int64
	for isRaisedDigit(s.peek()) {
		smaller, _, _ := strings.Cut(raisedDigits, string(s.next()))
		digit := int64(utf8.RuneCountInString(smaller))
		n = min(10*n+digit, MaxCounter)
	}
	return n
}

// extractionBrackets are those of thread extraction, which may stand round a whole program.
var extractionBrackets = []struct{ opening, closing func() *regexp.Regexp }{
	{lazy.Regexp(`\A[|∣]`), lazy.Regexp(`[|∣] *_?(pgla)?[ ,.]*\z`)},
	{lazy.Regexp(`\A(?:⟦|\[\[)`), lazy.Regexp(`(?:⟧|\]\]) *_?(?:K_? ?r)?[ ,.]*\z`)},
	{lazy.Regexp(`\AJ`), lazy.Regexp(`KK ?r[ ,.]*\z`)}, // in a copy of a PDF, ⟦ and ⟧ come out as J and K
}

// withoutExtractionBrackets returns t with any extraction brackets turned into spaces, so that offsets stay as they
// are. isPGLA is whether they have the subscript pgla.
func (t Text) withoutExtractionBrackets() (inside Text, isPGLA bool) {
	s := scanner{Text: t}
	s.skipEmptyLines()
	if !strings.ContainsRune("|∣⟦[J", s.peek()) {
		return t, false
	}
	code := withoutFinalComments(s.rest())
	above, below := t.Content[:s.pos], s.rest()[len(code):]

	const longestClosing = 40
	tail := max(len(code)-longestClosing, 0)
	for _, brackets := range extractionBrackets {
		opening := brackets.opening().FindString(code)
		closing := brackets.closing().FindString(code[tail:])
		start, end := len(opening), len(code)-len(closing)
		if opening == "" || closing == "" || end < start {
			continue
		}
		t.Content = above + spaces(len(opening)) + code[start:end] + spaces(len(closing)) + below
		return t, strings.Contains(closing, "pgla")
	}
	return t, false
}

// withoutFinalComments cuts off all the comments and blanks in which a text ends.
func withoutFinalComments(text string) string {
	for {
		text = strings.TrimRightFunc(text, unicode.IsSpace)
		line := lastLine(text)
		comment := line[CommentIn(line):]
		if comment == "" {
			return text
		}
		text = text[:len(text)-len(comment)]
	}
}

// atSentenceEnd reports whether all that is left is the comma or full stop after a formula.
func (s *scanner) atSentenceEnd() bool {
	if r := s.peek(); r != '.' && r != ',' {
		return false
	}
	ahead := scanner{Text: s.Text, pos: s.pos + 1}
	ahead.skipEmptyLines()
	return ahead.peek() == endOfText
}

// acceptLoneOmega reads an ω that has a line to itself, where a copy from a PDF often puts an exponent, and repeats the
// last item. It reports whether it did. Any other ω is left, to be read as an action.
func (p *parser) acceptLoneOmega() bool {
	start := p.pos
	if p.peek() <= unicode.MaxASCII || !p.accept(omegas...) {
		return false
	}
	p.skipBlanksAndComment()
	isAlone := endsInstruction(p.peek()) || p.peek() == ')' || p.atSentenceEnd()

	if isAlone && p.last == lineEndToken && p.lastItem != noItem {
		p.repeatLastItem(start)
		return true
	}
	if isAlone && p.last == separatorToken {
		bracketFollows := strings.HasPrefix(strings.TrimSpace(p.rest()), "(")
		if p.hasBareGroup || bracketFollows {
			p.warn(start, "this ω is read as an action",
				"If it is the exponent of a bracket, write ^ω straight after that.")
		}
	}
	p.pos = start
	return false
}

// repeatLastItem repeats the last item, since the ω at offset omega is its exponent. It reports an error if the ω may
// belong to an earlier bracket instead.
func (p *parser) repeatLastItem(omega int) {
	p.last = itemToken
	if p.hasBareGroup && p.bareGroup.first != p.lastItem {
		cause := "this ω may repeat the last instruction, or the bracket at " + p.lineAndColumn(p.bareGroup.offset)
		p.fail(omega, cause, "Write ^ω straight after what it repeats.")
	}
	p.recoverFrom(p.repetition(p.lastItem, omega))
}
