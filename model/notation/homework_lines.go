package notation

import (
	"slices"
	"strings"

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

// classify is for the line at an index, which is met on the way down from the top, or up from the bottom.
func (p *page) classify(i int, inwards direction) lineKind {
	whole := strings.TrimFunc(p.lines[i], isBlank)
	code := codeOf(whole)
	isBelowDerivation := p.shape == DerivationShape && inwards == up
	switch {
	case divider().MatchString(whole) && !isBelowDerivation: // below a step, (3) cites a rule
		return headingLine
	case code == "":
		return emptyLine
	case len(code) > longestHeading:
		return codeLine
	case p.headsProgram(code):
		return p.classifyProgramHeading(code, inwards)
	case isBelowDerivation:
		return p.classifyBelowDerivation(i, code)
	case filledIn().MatchString(code) && !leadsOn().MatchString(p.neighbour(i, up)):
		return p.classifyFilledIn(code, inwards)
	case p.shape == ThreadShape && inwards == down:
		return classifyAboveThread(code)
	case p.shape == ThreadShape:
		return classifyBelowThread(code)
	}
	return p.classifyByActions(i, code, inwards)
}

// headsProgram reports whether a line starts with the heading of a system's part.
func (p *page) headsProgram(code string) bool {
	return p.isSystem && programHeading().MatchString(code)
}

// isAboveHeading reports whether a lone action has what may be a heading below it.
// Words such as "first try" are an action too.
func (p *page) isAboveHeading(i int) bool {
	code := codeOf(p.lines[i])
	if p.shape != ProgramShape || strings.ContainsAny(code, ";{") || p.headsProgram(code) {
		return false
	}
	const reach = 3 // in lines
	for below := i + 1; below <= i+reach && p.hasLine(below); below++ {
		if kind := p.classify(below, down); kind != emptyLine {
			return kind != codeLine
		}
	}
	return false
}

// classifyProgramHeading doubts one such as "Program algebra: week 3", where the true ones have no capital.
func (p *page) classifyProgramHeading(code string, inwards direction) lineKind {
	if inwards == up || !strings.HasPrefix(code, "P") {
		return codeLine
	}
	title := programHeading().FindString(code)
	if p.hasAction(code[len(title):]) && strings.Contains(code, ";") {
		return codeLine
	}
	if strings.Count(p.text.Content, "\nprogram ") > 1 { // it is a system without this one
		return questionLine
	}
	return oddLine
}

// classifyBelowDerivation leaves it to the reader of derivations to pass prose over.
// It only doubts what that may take for a step.
func (p *page) classifyBelowDerivation(i int, code string) lineKind {
	_, citation := trailingCitation(code)
	if citation == code || strings.ContainsAny(code, "=≡") || p.hasAction(code) || p.isJoined(i, code, up) {
		return codeLine
	}
	return oddLine
}

// classifyFilledIn is for a line such as Name = X, which is also an assignment and an equation.
func (p *page) classifyFilledIn(code string, inwards direction) lineKind {
	name, _, _ := strings.Cut(code, "=")
	isUsedElsewhere := strings.Count(p.text.Content, strings.TrimSpace(name)) > 1
	if inwards == up || isUsedElsewhere && p.shape != ThreadShape {
		return oddLine
	}
	return questionLine
}

// classifyAboveThread passes over whatever has no part of an equation, since that can have no other meaning.
func classifyAboveThread(code string) lineKind {
	switch {
	case !threadSigns().MatchString(code), programEquation().MatchString(code):
		return headingLine
	case wordEquation().MatchString(code):
		return oddLine
	case questionLabel().MatchString(code):
		return questionLine
	}
	return codeLine
}

// classifyBelowThread also keeps what may be the end of an equation: some LaTeX, or a name.
func classifyBelowThread(code string) lineKind {
	if threadSigns().MatchString(code) || strings.ContainsAny(code, `\{}`) || programName().MatchString(code) {
		return codeLine
	}
	return headingLine
}

// classifyByActions is for a line whose form does not give it away, so that it matters whether its actions belong.
func (p *page) classifyByActions(i int, code string, inwards direction) lineKind {
	unlabelled := code[len(answerLabel().FindString(code)):]
	hasAction := p.hasAction(unlabelled) || p.isAction(code)
	isPersonal := personalLabel().MatchString(code) && !strings.Contains(code, ";")
	switch {
	case (isPersonal || !hasAction) && p.isSureHeading(i, code):
		return headingLine
	case inwards == down && p.mayBeQuestion(i, code, unlabelled):
		return p.classifyQuestion(i, code, unlabelled)
	case hasAction, oneLetterAction().MatchString(code), p.isJoined(i, code, inwards):
		return codeLine
	case codeSigns().MatchString(code), strings.Contains(code, ";"):
		return oddLine
	case capitalisedWords().MatchString(code):
		return proseLine
	}
	return wordLine
}

func (p *page) isSureHeading(i int, code string) bool {
	switch {
	case ornament().MatchString(code):
		return !strings.ContainsAny(code, ";=")
	case codeSigns().MatchString(code):
		return false
	case personalLabel().MatchString(code):
		return true
	case firstName().MatchString(code):
		return heading().MatchString(code) || !p.namesMayBeCode && p.standsLikeName(i)
	}
	for piece := range strings.SplitSeq(code, ";") {
		if !p.isSurelyWords(strings.TrimSpace(piece)) {
			return false
		}
	}
	return true
}

// standsLikeName reports whether an empty line sets a line apart from the code below, or "Name:" stands above it.
func (p *page) standsLikeName(i int) bool {
	standsApart := p.hasLine(i+1) && strings.TrimSpace(p.lines[i+1]) == "" && p.neighbour(i, down) != ""
	above := p.neighbour(i, up)
	isAskedFor := personalLabel().MatchString(above) && strings.HasSuffix(above, ":")
	return standsApart || isAskedFor
}

// isSurelyWords reports whether a text is a name, a number, a heading or a sentence.
func (p *page) isSurelyWords(text string) bool {
	if heading().MatchString(text) || titleOrID().MatchString(text) || personalLabel().MatchString(text) {
		return true
	}
	return !p.namesMayBeCode && (fullName().MatchString(text) || sureSentence().MatchString(text))
}

// isJoined reports whether a line is tied to the code further in, as by a semicolon.
func (p *page) isJoined(i int, code string, inwards direction) bool {
	upper, lower := code, p.neighbour(i, inwards)
	if inwards == up {
		upper, lower = lower, upper
	}
	if !leadsOn().MatchString(upper) && !followsOn().MatchString(lower) {
		return false
	}
	// A heading may end in a semicolon too, so the line must look like code without that.
	return plainSequence().MatchString(code) || codeSigns().MatchString(strings.TrimSuffix(code, ";"))
}

// mayBeQuestion reports whether a line of code may be the question, with the answer below it.
func (p *page) mayBeQuestion(i int, code, unlabelled string) bool {
	below := p.neighbour(i, down)
	switch {
	case below == "", leadsOn().MatchString(code), followsOn().MatchString(below):
		return false
	case questionLabel().MatchString(code), sentence().MatchString(unlabelled), solutionLabel().MatchString(below):
		return true
	case questionLabel().MatchString(p.neighbour(i, up)) && strings.Contains(code, ";"):
		return true
	}
	// Nothing after a repetition is ever reached, so code below one is likely to be another program.
	return p.shape == ProgramShape && endsInRepetition().MatchString(code) && p.hasCodeBelow(i)
}

func (p *page) hasCodeBelow(i int) bool {
	return slices.ContainsFunc(p.lines[i+1:], func(line string) bool {
		code := codeOf(line)
		return !divider().MatchString(code) && (codeSigns().MatchString(code) || p.hasAction(code))
	})
}

// classifyQuestion is for a line that may be the question.
func (p *page) classifyQuestion(i int, code, unlabelled string) lineKind {
	isAsked := questionLabel().MatchString(code)
	switch {
	case isAsked && solutionLabel().MatchString(p.neighbour(i, down)):
		return headingLine
	case p.shape == DerivationShape: // which may well start with the question
		return oddLine
	case isAsked, isClosed(unlabelled):
		return questionLine
	}
	return oddLine
}

// isClosed reports whether a line is a program of its own, which never comes to what follows it.
func isClosed(code string) bool {
	const mostInstructions = 10_000
	s, err := Parse(Text{Content: code}, Options{Most: mostInstructions})
	if err != nil || s.System != nil || s.Higher != nil {
		return false
	}
	// The flow keeps just one route to D, which may end at a #0 although another runs off the end.
	flow := s.Program.Flow()
	for i := range s.Program.Len() {
		if flow.Reaches(i) && mayRunOff(s.Program, i) {
			return false
		}
	}
	return true
}

// mayRunOff reports whether some reply takes the instruction at index i past the program's end.
func mayRunOff(p model.Program, i int) bool {
	if p.EndingAt(i) != model.NoEnding {
		return false
	}
	return p.Next(i, true) == p.Len() || p.Next(i, false) == p.Len()
}
