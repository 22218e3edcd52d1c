package notation

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// This file is about how programs come out when they are copied from a paper.

// plainLetters turns mathematical letters and ligatures into the letters that they are.
func plainLetters(word string) string {
	if !strings.ContainsFunc(word, isStyled) {
		return strings.ReplaceAll(word, "’", "'")
	}
	var plain strings.Builder
	for _, r := range word {
		if isStyled(r) {
			plain.WriteString(norm.NFKC.String(string(r)))
		} else {
			plain.WriteRune(r)
		}
	}
	return plainLetters(plain.String())
}

func isStyled(r rune) bool {
	return (0x1d400 <= r && r <= 0x1d7ff || r == 'ℎ' || 'ﬀ' <= r && r <= 'ﬆ') && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// omegas are the ways in which the exponent of repetition is copied.
var omegas = []string{"ω", "𝜔", "𝛚", "𝝎", "𝞈", "𝟂"}

// beforeOmega returns a word without the ω that raises it, as in aω. A Greek word keeps its own.
func beforeOmega(word string) (string, bool) {
	for _, omega := range omegas {
		if rest, ok := strings.CutSuffix(word, omega); ok {
			last, _ := utf8.DecodeLastRuneInString(plainLetters(strings.TrimRightFunc(rest, unicode.IsMark)))
			return rest, !unicode.Is(unicode.Greek, last) && last != '_'
		}
	}
	return word, false
}

const raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"

// raised reads a number in raised digits, or gives -1.
func (s *scanner) raised() int64 {
	n := int64(-1)
	for s.peek() > unicode.MaxASCII && strings.ContainsRune(raisedDigits, s.peek()) {
		before, _, _ := strings.Cut(raisedDigits, string(s.next()))
		n = min(10*max(n, 0)+int64(utf8.RuneCountInString(before)), MaxCounter)
	}
	return n
}

// An enclosure is the brackets of thread extraction. In a copy of a PDF, ⟦ and ⟧ come out as J and K.
var enclosures = [][2]*regexp.Regexp{
	{regexp.MustCompile(`\A[|∣]`), regexp.MustCompile(`[|∣] *_?(pgla)?[ ,.]*\z`)},
	{regexp.MustCompile(`\A(?:⟦|\[\[)`), regexp.MustCompile(`(?:⟧|\]\]) *_?(?:K_? ?r)?[ ,.]*\z`)},
	{regexp.MustCompile(`\AJ`), regexp.MustCompile(`KK ?r[ ,.]*\z`)},
}

// bare blanks out the brackets round a whole program, so that offsets stay as they are. It reports whether they say PGLA.
func (t Text) bare() (inside Text, isPGLA bool) {
	s := scanner{Text: t}
	s.skipLines()
	if !strings.ContainsRune("|∣⟦[J", s.peek()) {
		return t, false
	}
	code := s.rest()
	for { // without the comments at its end
		code = strings.TrimRightFunc(code, unicode.IsSpace)
		last := code[strings.LastIndexByte(code, '\n')+1:]
		at := CommentIn(last)
		if code = code[:len(code)-len(last)+at]; at == len(last) {
			break
		}
	}
	from := max(len(code)-40, 0)
	for _, e := range enclosures {
		if opening, closing := len(e[0].FindString(code)), e[1].FindStringIndex(code[from:]); opening > 0 && closing != nil && from+closing[0] >= opening {
			end := from + closing[0]
			t.Content = t.Content[:s.pos] + strings.Repeat(" ", opening) + code[opening:end] + strings.Repeat(" ", len(code)-end) + s.rest()[len(code):]
			return t, strings.Contains(code[end:], "pgla")
		}
	}
	return t, false
}

// atSentenceEnd reports whether all that is left is the comma or full stop after a formula.
func (s *scanner) atSentenceEnd() bool {
	if r := s.peek(); r != '.' && r != ',' {
		return false
	}
	ahead := scanner{Text: s.Text, pos: s.pos + 1}
	ahead.skipLines()
	return ahead.peek() == endOfText
}

// loneOmega reads an ω that has a line to itself, where a copy often puts an exponent. It reports whether there is one.
func (p *parser) loneOmega() bool {
	start := p.pos
	if p.peek() <= unicode.MaxASCII || !p.accept(omegas...) {
		return false
	}
	p.skip()
	switch r := p.peek(); {
	case r != '\n' && r != ';' && r != ')' && r != endOfText && !p.atSentenceEnd():
	case p.last == separatorToken:
		if p.bareGroup != (group{}) || strings.HasPrefix(strings.TrimSpace(p.rest()), "(") {
			p.warn(start, "this ω is read as an action", "If it is the exponent of a bracket, write ^ω straight after that.")
		}
	case p.last == lineEndToken && p.lastItem >= 0:
		if p.last = itemToken; p.bareGroup != (group{}) && p.bareGroup.first != p.lastItem {
			p.fail(start, "this ω may repeat the last instruction, or the bracket at "+p.where(p.bareGroup.offset-1), "Write ^ω straight after what it repeats.")
		}
		p.recover(p.repetition(p.lastItem, start))
		return true
	}
	p.pos = start
	return false
}
