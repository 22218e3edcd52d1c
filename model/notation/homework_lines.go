package notation

import (
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model"
)

// This file tells what one line at the top or the bottom of an answer may be.

type lineKind uint8

const (
	emptyLine    lineKind = iota // or a comment
	codeLine                     // surely
	headingLine                  // surely: Jane Doe, or Exercise 3
	proseLine                    // words that are hardly an action: Week three
	wordLine                     // one that may well be: jdoe
	questionLine                 // code that seems to be the question, or a heading with signs: Exercise 2: a;b;!
	oddLine                      // signs, but no action that belongs: #3
)

const (
	personalWords = `name|naam|nom|author|student|id|e-?mail|date|group|course`
	courseWords   = headingWords + `|answer|solution|week|lab|part|sheet|lecture`
)

var (
	rule          = lazy.Regexp("^(?:[\\s=_*~#-]{3,}|```\\w*|/\\*+|\\*+[/)]|\\(?\\d[\\d .()/-]*)$")
	ornament      = lazy.Regexp(`^(?:#{2,} +\pL\pL|(?:--+|/\*+|\(\*|\*+) *[\pL\d])`)
	personal      = lazy.Regexp(`(?i)^(?:` + personalWords + `)[\pL .]*:(?:\s|$)`)
	answerLabel   = lazy.Regexp(`(?i)^\s*(?:(?:` + headingWords + `|answer|solution|program) *[\w.]*:|\(?\d+[a-z]?[.):]) +`)
	doubtfulLabel = lazy.Regexp(`^(?:\p{Lu}[\p{Nd}']* *:?=(?:_?(?:spc|sc)\b)?|[\pL\d][\pL\d .]*: |\(?[a-z]\) |(?i:` + headingWords + `) +\d\w*[.)]? )`)
	questionLabel = lazy.Regexp(`(?i)^(?:exercise|question|problem|assignment|homework|task|opgave|aufgabe)\b`)
	solutionLabel = lazy.Regexp(`(?i)^(?:my )?(?:answer|solution) *\d*:(?:\s|$)`)
	filledIn      = lazy.Regexp(`(?i)^(?:` + personalWords + `|` + courseWords + `)[\pL ._]*= *[\pL\d][\pL\d .-]*$`)
	alias         = lazy.Regexp(`^\pL{3,}[\pL\d_]* *= *[\pL\d_']+$`)

	// codeSigns matches what a heading has no use for.
	codeSigns   = lazy.Regexp(`[{}=^∘◦∥⊴⊵⊲⊳◁▷\\|⟦$]|(?:^|;) *(?:[-+−–#!/"]|L ?\d+ *(?:;|$))|\pL\(|;$`)
	threadSigns = lazy.Regexp(`[=∘◦⊴⊵⊲⊳◁▷$]|<\||\|>|\so\s|\\[\[(a-z]`)
	namedCode   = lazy.Regexp(`^[^=;]*=[^=∘◦⊴⊲◁<]*;[^=∘◦⊴⊲◁<]*[#!^ω][^=∘◦⊴⊲◁<]*$`)

	numbered    = lazy.Regexp(`:$|^\d|^Q\d+[a-z]?$|\d{5}|@|(?i:\b(?:` + courseWords + `|group) *#?\d)`)
	fullName    = lazy.Regexp(`^\p{Lu}[\pL\pM.'’-]*,?(?: +[\pL\pM.'’-]+)* +\p{Lu}[\pL\pM.'’-]*$|^\p{Lo}[\p{Lo}\pM ]+$`)
	firstName   = lazy.Regexp(`^\p{Lu}[\p{Ll}\pM]+$`)
	fullStop    = lazy.Regexp(`^\p{Lu}\S*(?: +\S+){3}|^\p{Lu}\S* +\S.*[.?!,]$`)
	capitalised = lazy.Regexp(`^\p{Lu}\S* +\S`)
	plainAction = lazy.Regexp(`^\p{Ll}\S*$`)

	letter      = lazy.Regexp(`^[-+]?\p{Ll}$`)
	plainPieces = lazy.Regexp(`^[^\s\p{Lu}:;]*(?: *; *[^\s\p{Lu}:;]*)*$`)
	leadsOn     = lazy.Regexp(`(?:[;({=≡]|\{\*|\|\||∥)$`)
	followsOn   = lazy.Regexp(`^(?:[;)}=≡∥]|\*\}|\|\|)`)
	repeats     = lazy.Regexp(`(?:\\\\# ?\d+|\^w|ω)[.,]?$`)
)

// classify is for a line that is met on the way from the top, by 1, or from the bottom, by -1.
func (p *page) classify(i, by int) lineKind {
	whole := strings.TrimFunc(p.lines[i], showsNothing)
	code := codeOf(whole)
	switch {
	case rule().MatchString(whole) && (p.shape != DerivationShape || by > 0): // below a step, (3) cites a rule
		return headingLine
	case code == "":
		return emptyLine
	case len(code) > longestHeading:
		return codeLine
	case p.isSystem && programHeading().MatchString(code):
		return p.classifyProgramHeading(code, by)
	case p.shape == DerivationShape && by < 0:
		return p.classifyBelowDerivation(i, code)
	case filledIn().MatchString(code) && !leadsOn().MatchString(p.neighbour(i, -1)):
		return p.classifyFilledIn(code, by)
	case p.shape == ThreadShape:
		return p.classifyInThread(code, by)
	}
	return p.classifyByActions(i, by, code)
}

// classifyByActions is for a line whose form does not give it away, so that it matters whether its actions belong.
func (p *page) classifyByActions(i, by int, code string) lineKind {
	label := answerLabel().FindString(code)
	hasAction := p.hasAction(code[len(label):]) || p.isAction(code)
	isPersonal := personal().MatchString(code) && !strings.Contains(code, ";")
	if (isPersonal || !hasAction) && p.isSureHeading(i, code) {
		return headingLine
	}
	if by > 0 && p.mayBeQuestion(i, code, label) {
		return p.classifyQuestion(i, code, label)
	}
	if hasAction || letter().MatchString(code) || p.isJoined(i, by, code) {
		return codeLine
	}
	switch {
	case codeSigns().MatchString(code), strings.Contains(code, ";"):
		return oddLine
	case capitalised().MatchString(code):
		return proseLine
	}
	return wordLine
}

// isAboveHeading reports whether a lone action has what may be a heading below it. Words such as "first try" are an action too.
func (p *page) isAboveHeading(i int) bool {
	code := codeOf(p.lines[i])
	if p.shape != ProgramShape || strings.ContainsAny(code, ";{") || p.isSystem && programHeading().MatchString(code) {
		return false
	}
	const looks = 3
	for below := i + 1; below < min(len(p.lines), i+1+looks); below++ {
		kind := p.classify(below, 1)
		if kind != emptyLine {
			return kind != codeLine
		}
	}
	return false
}

// classifyProgramHeading doubts one such as "Program algebra: week 3", where the true ones have no capital.
func (p *page) classifyProgramHeading(code string, by int) lineKind {
	title := programHeading().FindString(code)
	if by < 0 || !strings.HasPrefix(code, "P") || p.hasAction(code[len(title):]) && strings.Contains(code, ";") {
		return codeLine
	}
	if strings.Count(p.text.Content, "\nprogram ") > 1 {
		return questionLine
	}
	return oddLine
}

// classifyBelowDerivation leaves it to the reader of derivations to pass prose over. It only doubts what that may take for a step.
func (p *page) classifyBelowDerivation(i int, code string) lineKind {
	_, citation := trailingCitation(code)
	if citation == code || strings.ContainsAny(code, "=≡") || p.hasAction(code) || p.isJoined(i, -1, code) {
		return codeLine
	}
	return oddLine
}

// classifyFilledIn is for a line such as Name = X, which is also an assignment and an equation.
func (p *page) classifyFilledIn(code string, by int) lineKind {
	name, _, _ := strings.Cut(code, "=")
	if by < 0 || p.shape != ThreadShape && strings.Count(p.text.Content, strings.TrimSpace(name)) > 1 {
		return oddLine
	}
	return questionLine
}

// classifyInThread passes over whatever has no part of an equation, since that can have no other meaning.
func (p *page) classifyInThread(code string, by int) lineKind {
	switch {
	case by > 0 && (!threadSigns().MatchString(code) || namedCode().MatchString(code)):
		return headingLine
	case by < 0 && !threadSigns().MatchString(code) && !strings.ContainsAny(code, `\{}`) && !programName().MatchString(code):
		return headingLine
	case by > 0 && alias().MatchString(code):
		return oddLine
	case by > 0 && questionLabel().MatchString(code):
		return questionLine
	}
	return codeLine
}

func (p *page) isSureHeading(i int, code string) bool {
	switch {
	case ornament().MatchString(code):
		return !strings.ContainsAny(code, ";=")
	case codeSigns().MatchString(code):
		return false
	case personal().MatchString(code):
		return true
	case firstName().MatchString(code):
		standsApart := i+1 < len(p.lines) && strings.TrimSpace(p.lines[i+1]) == "" && p.neighbour(i, 1) != ""
		above := p.neighbour(i, -1)
		isAskedFor := personal().MatchString(above) && strings.HasSuffix(above, ":")
		return !p.isWordy && (standsApart || isAskedFor) || heading().MatchString(code)
	}
	return !slices.ContainsFunc(strings.Split(code, ";"), func(piece string) bool { return !p.isWords(strings.TrimSpace(piece)) })
}

// isWords reports whether a text is surely a name, a number, a heading or a sentence.
func (p *page) isWords(text string) bool {
	if heading().MatchString(text) || numbered().MatchString(text) || personal().MatchString(text) {
		return true
	}
	return !p.isWordy && (fullName().MatchString(text) || fullStop().MatchString(text))
}

// isJoined reports whether a line is tied to the code further in, as by a semicolon.
func (p *page) isJoined(i, by int, code string) bool {
	upper, lower := code, p.neighbour(i, 1)
	if by < 0 {
		upper, lower = p.neighbour(i, -1), code
	}
	isTied := leadsOn().MatchString(upper) || followsOn().MatchString(lower)
	// A heading may end in a semicolon too.
	return isTied && (plainPieces().MatchString(code) || codeSigns().MatchString(strings.TrimSuffix(code, ";")))
}

// mayBeQuestion reports whether a line of code may be the question, with the answer below it.
func (p *page) mayBeQuestion(i int, code, label string) bool {
	next := p.neighbour(i, 1)
	if next == "" || leadsOn().MatchString(code) || followsOn().MatchString(next) {
		return false
	}
	isAsked := questionLabel().MatchString(code) || questionLabel().MatchString(p.neighbour(i, -1)) && strings.Contains(code, ";")
	isSentence := sentence().MatchString(code[len(label):])
	return isAsked || isSentence || solutionLabel().MatchString(next) || p.shape == ProgramShape && repeats().MatchString(code) && p.hasCodeBelow(i)
}

func (p *page) hasCodeBelow(i int) bool {
	return slices.ContainsFunc(p.lines[i+1:], func(line string) bool {
		code := codeOf(line)
		return !rule().MatchString(code) && (codeSigns().MatchString(code) || p.hasAction(code))
	})
}

func (p *page) classifyQuestion(i int, code, label string) lineKind {
	isAsked := questionLabel().MatchString(code)
	switch {
	case isAsked && solutionLabel().MatchString(p.neighbour(i, 1)):
		return headingLine
	case p.shape == DerivationShape: // which may well start with the question
		return oddLine
	case isAsked, isClosed(code[len(label):]):
		return questionLine
	}
	return oddLine
}

// isClosed reports whether a line is a program of its own, which never comes to what follows it.
func isClosed(code string) bool {
	s, err := Parse(Text{Content: code}, Options{Most: 10_000})
	if err != nil || s.System != nil || s.Higher != nil {
		return false
	}
	flow := s.Program.Flow()
	for i := range s.Program.Len() {
		runsOff := s.Program.EndingAt(i) == model.NoEnding && max(s.Program.Next(i, true), s.Program.Next(i, false)) == s.Program.Len()
		if runsOff && flow.Reaches(i) {
			return false
		}
	}
	return true
}
